// Compiling the program takes longer than solving a small system. So V8's bytecode for a bundle is kept in a folder
// beside it, in a file for each build of Node. The file ends with the source, of which V8 checks only the length.
import {
  accessSync,
  closeSync,
  constants,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { Script } from 'node:vm';

const cacheFolder = join(__dirname, 'cache');

/** Deno and Bun only imitate Node's compiler, and Windows has no owners and modes that tell who may write. */
const canCache = !process.versions.deno && !process.versions.bun && process.platform !== 'win32';

/** V8 refuses bytecode that was made under other flags, so the cache is made for a Node without any. */
const hasFlags = process.execArgv.length > 0 || Boolean(process.env.NODE_OPTIONS);

/** Whether nobody but this user can put a file into the cache. */
function isCacheOnlyOf(owner: number): boolean {
  const folder = lstatSync(cacheFolder);
  return folder.isDirectory() && folder.uid === owner && (folder.mode & (constants.S_IWGRP | constants.S_IWOTH)) === 0;
}

/** Other processes see the whole file or none, even after a power cut. */
function writeWhole(file: string, bytes: Uint8Array): void {
  const draft = `${file}.${Math.random().toString(36).slice(2)}`;
  try {
    writeFileSync(draft, bytes, { flag: 'wx', mode: 0o644, flush: true });
    renameSync(draft, file);
  } finally {
    rmSync(draft, { force: true });
  }
}

const OPENING = '(function (module, exports, require, __filename) {';
const CLOSING = '\n})';

/** A file as the text of a function. If strings were joined, V8 would copy them into its heap. */
function readWrapped(file: string): Buffer {
  const descriptor = openSync(file, 'r');
  try {
    const end = OPENING.length + fstatSync(descriptor).size;
    const text = Buffer.alloc(end + CLOSING.length);
    text.write(OPENING);
    for (let at = OPENING.length, count = 1; at < end && count > 0; at += count) {
      count = readSync(descriptor, text, at, end - at, null);
    }
    text.write(CLOSING, end);
    return text;
  } finally {
    closeSync(descriptor);
  }
}

/** A CommonJS file of this folder, in ASCII. Whatever goes wrong with its cache, it runs from its source. */
export class Bundle {
  private readonly file: string;
  private readonly cacheFile: string;
  private readonly source: Buffer;
  private bytecode: Buffer | undefined;
  private script: Script | undefined;

  constructor(name: string) {
    this.file = join(__dirname, name);
    this.cacheFile = join(
      cacheFolder,
      `${name}-${process.version}-${process.versions.v8}-${process.platform}-${process.arch}`,
    );
    this.source = readWrapped(this.file);
    this.bytecode = canCache ? this.readCache() : undefined;
  }

  /** Whether the cache is missing or stale, and this Node could make one. */
  get wantsCache(): boolean {
    return canCache && !hasFlags && !this.bytecode;
  }

  /** Runs the bundle, and gives its exports. */
  run(): Record<string, unknown> {
    const module = { exports: {} };
    this.script = this.compile(this.bytecode);
    this.script.runInThisContext()(module, module.exports, require, this.file);
    return module.exports;
  }

  /**
   * Keeps bytecode for later runs: of the functions that were called if the bundle has run, and otherwise of all.
   * No thread may run while all are compiled, since V8's flags are shared.
   */
  writeCache(): void {
    this.ifWritable(() => {
      this.bytecode = this.script?.createCachedData() ?? this.compileAll();
      writeWhole(this.cacheFile, Buffer.concat([this.bytecode, this.source]));
    });
  }

  /** Has another process write the cache, and takes what it has left. */
  delegateCache(runProcess: () => void): void {
    this.ifWritable(() => {
      runProcess();
      this.bytecode = this.readCache();
    });
  }

  /** Acts if a cache is wanted, and this user owns the bundle. */
  private ifWritable(write: () => void): void {
    if (!this.wantsCache) return;
    try {
      const owner = statSync(this.file).uid;
      if (owner !== process.geteuid?.()) return;
      mkdirSync(cacheFolder, { recursive: true, mode: 0o755 });
      accessSync(cacheFolder, constants.W_OK);
      if (isCacheOnlyOf(owner)) write();
    } catch {
      // The installation is read-only, or the disk is full.
    }
  }

  private readCache(): Buffer | undefined {
    try {
      if (!isCacheOnlyOf(statSync(this.file).uid)) return undefined;
      const bytes = readFileSync(this.cacheFile);
      const length = bytes.length - this.source.length;
      return length > 0 && this.source.equals(bytes.subarray(length)) ? bytes.subarray(0, length) : undefined;
    } catch {
      return undefined;
    }
  }

  private compile(cachedData?: Buffer): Script {
    return new Script(this.source.toString('latin1'), { filename: this.file, cachedData });
  }

  /** The bytecode of all functions, where V8 by itself compiles each at its first call. */
  private compileAll(): Buffer {
    const { setFlagsFromString } = require('node:v8') as typeof import('node:v8');
    let script: Script;
    setFlagsFromString('--no-lazy');
    try {
      script = this.compile();
    } finally {
      setFlagsFromString('--lazy');
    }
    return script.createCachedData();
  }
}
