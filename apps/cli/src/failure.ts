import type { InputError } from '@modlift/polynomial';

/** A failure that is no fault of ours, with the exit status that it calls for. */
export class Failure extends Error {
  constructor(
    readonly status: 2 | 3 | 130 | 143,
    message: string,
  ) {
    super(message);
  }
}

export function outOfMemory(cause: string, { heap = false } = {}): Failure {
  const more = heap ? 'NODE_OPTIONS=--max-old-space-size=MEGABYTES allows a larger heap. ' : '';
  const advice = 'Fewer --threads need less, and so does --order grevlex. With --checkpoint, finished primes are kept';
  return new Failure(3, `out of memory (${cause}). ${more}${advice}`);
}

/** A URL in the wrong place on the command line is echoed as an unknown option or a missing file. */
export function hidePasswords(text: string): string {
  return text.replace(/(rediss?:\/*).*@/gi, '$1***@');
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
  if (name === 'CommanderError') return { status: (error as { exitCode: number }).exitCode === 0 ? 0 : 2 };
  // By name, since an error may have crossed from a thread.
  if (name === 'InputError') return { status: 2, text: describeRefusal(error as InputError) };
  if (name === 'CheckpointError' || name === 'ClusterError')
    return { status: code === 'disk-full' ? 3 : 2, text: message };
  const exhausted = /allocation failed|allocate|out of memory|Invalid string length|BigInt (?:size|too big)/i;
  if (
    name === 'OutOfMemoryError' ||
    code === 'ERR_WORKER_OUT_OF_MEMORY' ||
    (name === 'RangeError' && exhausted.test(message))
  ) {
    return explain(outOfMemory(message, { heap: code === 'ERR_WORKER_OUT_OF_MEMORY' }));
  }
  return { status: 1, text: `internal error. Please report it with the input.\n${stack}` };
}

/** Tells the user why the program stops, and gives the exit status. */
export async function reportFailure(error: unknown): Promise<number> {
  const { status, text } = explain(error);
  process.stderr.on('error', () => {});
  await new Promise((done) =>
    process.stderr.write(text === undefined ? '' : `modlift: ${hidePasswords(text)}\n`, done),
  );
  return status;
}
