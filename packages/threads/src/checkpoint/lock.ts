import { randomBytes } from 'node:crypto';
import { readdirSync, readFileSync, readlinkSync, rmSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { CheckpointError } from './error';
import { fieldsOf } from './manifest';

const LOCK_NAME = /^run-[0-9a-f]{16}\.lock$/;
const TOUCH_MILLISECONDS = 5000;

/** A run on another machine cannot be asked, and counts as dead once its lock has not been touched for this long. */
const STALE_MILLISECONDS = 60_000;

function attempt<T>(action: () => T): T | undefined {
  try {
    return action();
  } catch {
    return undefined;
  }
}

/** Process numbers mean the same to all who agree on this. */
function processSpace(): string {
  const boot = attempt(() => readFileSync('/proc/sys/kernel/random/boot_id', 'utf8').trim());
  return [hostname(), boot, attempt(() => readlinkSync('/proc/self/ns/pid'))].join(' ');
}

/** Tells a process from a later one with its number, and from its own zombie. Undefined where there is no /proc. */
function startOf(pid: number): string | undefined {
  const status = attempt(() => readFileSync(`/proc/${pid}/stat`, 'utf8'));
  const fields = status?.slice(status.lastIndexOf(')') + 2).split(' ');
  return fields?.[0] === 'Z' ? 'ended' : fields?.[19];
}

function isRunning(pid: number, start: unknown): boolean {
  try {
    process.kill(pid, 0);
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EPERM') return false;
  }
  return (startOf(pid) ?? start) === start;
}

/** A description of the live run that holds a lock, if there is one. */
function holderOf(path: string): string | undefined {
  const { pid, host, space, start } = fieldsOf(attempt(() => readFileSync(path, 'utf8')) ?? '');
  // The lock's writer died, or has yet to look for rivals, and will then find ours.
  if (typeof pid !== 'number') return undefined;
  if (space === processSpace()) return isRunning(pid, start) ? `process ${pid}` : undefined;
  const left = (attempt(() => statSync(path).mtimeMs) ?? 0) + STALE_MILLISECONDS - Date.now();
  if (left <= 0) return undefined;
  return `process ${pid} on ${host}. If that has ended, try again in ${Math.ceil(left / 1000)} s`;
}

/** Refuses a folder that a live run holds. Gives the other locks, which are dead. */
function requireFree(folder: string, own?: string): string[] {
  const locks = readdirSync(folder).filter((name) => LOCK_NAME.test(name) && name !== own);
  const paths = locks.map((name) => join(folder, name));
  const holder = paths.map(holderOf).find((found) => found);
  if (holder) throw new CheckpointError('in-use', `the checkpoint ${folder} is in use by ${holder}`);
  return paths;
}

/**
 * Takes a folder for this run, and gives the function that releases it. Each run writes a file of its own and then
 * looks for others, so of two that start together at least one gives way.
 */
export function lock(folder: string): () => void {
  requireFree(folder);
  const name = `run-${randomBytes(8).toString('hex')}.lock`;
  const path = join(folder, name);
  const timer = setInterval(() => attempt(() => utimesSync(path, new Date(), new Date())), TOUCH_MILLISECONDS).unref();
  const release = (): void => {
    clearInterval(timer);
    process.off('exit', release);
    attempt(() => rmSync(path, { force: true }));
  };
  process.on('exit', release);
  try {
    const { pid } = process;
    writeFileSync(path, JSON.stringify({ pid, host: hostname(), space: processSpace(), start: startOf(pid) }));
    for (const dead of requireFree(folder, name)) rmSync(dead, { force: true });
  } catch (error) {
    release();
    throw error;
  }
  return release;
}
