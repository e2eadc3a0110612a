// The folder beside the program in which compiled code is kept, in files for each build of Node.
// What is read from it is run, so it must be the installation's owner's alone.
import type { SpawnSyncOptions } from 'node:child_process';
import {
  accessSync,
  constants,
  lstatSync,
  mkdirSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';

const folder = join(__dirname, 'cache');

/** Deno and Bun only imitate Node's compiler, and Windows has no owners and modes that tell who may write. */
const canCache = !process.versions.deno && !process.versions.bun && process.platform !== 'win32';

/** V8 refuses code that was made under other flags, so the cache is made for a Node without any. */
export const hasFlags: boolean = process.execArgv.length > 0 || Boolean(process.env.NODE_OPTIONS);

function pathOf(name: string): string {
  return join(folder, `${name}-${process.version}-${process.versions.v8}-${process.platform}-${process.arch}`);
}

/** Whether nobody but the program's owner can put a file into the folder. */
function isOwnersAlone(): boolean {
  const stats = lstatSync(folder);
  const isClosed = (stats.mode & (constants.S_IWGRP | constants.S_IWOTH)) === 0;
  return stats.isDirectory() && isClosed && stats.uid === statSync(__filename).uid;
}

export function readCached(name: string): Buffer | undefined {
  try {
    return canCache && isOwnersAlone() ? readFileSync(pathOf(name)) : undefined;
  } catch {
    return undefined;
  }
}

/** Other processes see the whole file or none, even after a power cut. */
export function writeCached(name: string, bytes: Uint8Array): void {
  const draft = `${pathOf(name)}.${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(draft, bytes, { flag: 'wx', mode: 0o644, flush: true });
    renameSync(draft, pathOf(name));
  } finally {
    rmSync(draft, { force: true });
  }
}

export function removeCached(name: string): void {
  rmSync(pathOf(name), { force: true });
}

/** Runs Node to its end, for a process that writes to the cache. False if it fails. */
export function runWriter(args: readonly string[], options: SpawnSyncOptions = {}): boolean {
  const { spawnSync } = require('node:child_process') as typeof import('node:child_process');
  return spawnSync(process.execPath, args, { ...options, timeout: 10_000 }).status === 0;
}

/** Acts if this Node can make a cache, and this user owns the program. */
export function ifWritable(write: () => void): void {
  try {
    if (!canCache || hasFlags || statSync(__filename).uid !== process.geteuid?.()) return;
    mkdirSync(folder, { recursive: true, mode: 0o755 });
    accessSync(folder, constants.W_OK);
    if (isOwnersAlone()) write();
  } catch {
    // The installation is read-only, or the disk is full.
  }
}
