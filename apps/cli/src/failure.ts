import type { InputError } from '@modlift/polynomial';
import { CommanderError } from 'commander';
import { type Circumstances, remedies, type Shortage } from './shortage';

/** A failure that is no fault of ours, with the exit status that it calls for. */
export class Failure extends Error {
  /** The watchdog may break in between the report and the exit. */
  isReported = false;

  constructor(
    readonly status: 2 | 3 | 130 | 143,
    message: string,
  ) {
    super(message);
  }
}

export function outOfMemory(cause: string, shortage: Shortage, circumstances?: Circumstances): Failure {
  return new Failure(3, [`out of memory (${cause})`, ...remedies(shortage, circumstances)].join('. '));
}

/** By name, since an error may have crossed from a thread. */
function shortageOf({ name, code, message = '' }: NodeJS.ErrnoException): Shortage | undefined {
  if (code === 'ERR_WORKER_OUT_OF_MEMORY') return 'heap';
  if (name === 'OutOfMemoryError') return 'limit';
  if (name !== 'RangeError') return undefined;
  if (/allocation failed|allocate|out of memory/i.test(message)) return 'machine';
  return /Invalid string length|BigInt (?:size|too big)/i.test(message) ? 'limit' : undefined;
}

/** The failure for an error that comes of a lack of memory. Any other is left as it is. */
export function memoryFailure(error: unknown, circumstances?: Circumstances): unknown {
  const shortage = shortageOf((error ?? {}) as Error);
  if (!shortage) return error;
  const { message } = error as Error;
  // An error that names an option of Node has the cure, and other advice would distract from it.
  return outOfMemory(message, shortage, /--[a-z]/.test(message) ? undefined : circumstances);
}

/** A URL in the wrong place on the command line is echoed as an unknown option or a missing file. */
export function hidePasswords(text: string): string {
  return text.replace(/(rediss?:\/*).*@/gi, '$1***@');
}

/** An argument as a message shows it. A password is hidden before the cut, which would make it hard to see. */
export function quote(argument: string): string {
  const text = hidePasswords(argument);
  return JSON.stringify(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function warn(message: string): void {
  process.stderr.write(`modlift: warning: ${hidePasswords(message)}\n`);
}

const systemCauses: Record<string, string | undefined> = {
  ENOENT: 'no such file or folder',
  ENOTDIR: 'no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission denied',
  EPERM: 'permission denied',
  EROFS: 'the file system is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
};

/** The failure for an error of the file system, met while trying to do something such as `read x.txt`. */
export function fileFailure(action: string, error: unknown): unknown {
  const { code, syscall, message } = error as NodeJS.ErrnoException;
  if (code === undefined || (syscall === undefined && !systemCauses[code])) return error;
  return new Failure(
    /^E(?:NOSPC|DQUOT|FBIG)$/.test(code) ? 3 : 2,
    `cannot ${action}: ${systemCauses[code] ?? message}`,
  );
}

/** The text of a refusal: the place, the cause, and the line with a caret. */
export function describeRefusal({ message, line, excerpt }: InputError, source?: string): string {
  const place = source === undefined ? '' : `${source}${line === undefined ? ':' : ','} `;
  return place + message + (excerpt === undefined ? '' : `\n${excerpt.replace(/^/gm, '  | ')}`);
}

function explain(error: unknown): { status: number; text?: string } {
  if (error instanceof Failure) return { status: error.status, text: error.message };
  const { name, code = '', message = '', stack = String(error) } = (error ?? {}) as NodeJS.ErrnoException;
  if (error instanceof CommanderError) return { status: error.exitCode === 0 ? 0 : 2 };
  // By name, since an error may have crossed from a thread.
  if (name === 'InputError') return { status: 2, text: describeRefusal(error as InputError) };
  if (name === 'CheckpointError' || name === 'ClusterError')
    return { status: code === 'disk-full' ? 3 : 2, text: message };
  return { status: 1, text: `internal error. Please report it with the input.\n${stack}` };
}

/** Tells the user why the program stops, and gives the exit status. */
export async function reportFailure(error: unknown): Promise<number> {
  const { status, text } = explain(memoryFailure(error));
  if (error instanceof Failure) error.isReported = true;
  process.stderr.on('error', () => {});
  await new Promise((done) =>
    process.stderr.write(text === undefined ? '' : `modlift: ${hidePasswords(text)}\n`, done),
  );
  return status;
}
