import {
  accessSync,
  chmodSync,
  closeSync,
  constants,
  openSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { Failure, fileFailure } from './failure';

export interface Output {
  /** Writes a whole result. The signal can stop it between chunks. */
  write(chunks: Iterable<string>, signal?: AbortSignal): Promise<void>;
}

/**
 * The place for a result: a file, or stdout if there is none or it is `-`.
 * @throws Failure at once if the file cannot be written, so that no work is lost.
 */
export function openOutput(file: string | undefined): Output {
  const isStdout = file === undefined || file === '-' || file === '/dev/stdout';
  const failure = (error: unknown): unknown => fileFailure(`write ${isStdout ? 'to stdout' : file}`, error);
  let write: Output['write'];
  try {
    write = isStdout ? (chunks, signal) => pump(chunks, signal, toStdout) : fileWriter(file);
  } catch (error) {
    throw failure(error);
  }
  return {
    write: (chunks, signal) =>
      write(chunks, signal).catch((error) => {
        // The reader has seen enough, as `head` has.
        if (error?.code !== 'EPIPE') throw failure(error);
      }),
  };
}

function toStdout(text: string): Promise<void> {
  return new Promise((resolve, reject) => process.stdout.write(text, (error) => (error ? reject(error) : resolve())));
}

function fileWriter(file: string): Output['write'] {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory() || /(?:^|[/\\])$/.test(file)) throw new Failure(2, `cannot write "${file}": it is a folder`);
  if (stats) accessSync(file, constants.W_OK);
  // A device or a pipe cannot be replaced.
  if (stats && !stats.isFile()) return (chunks, signal) => toFile(openSync(file, 'w'), chunks, signal);
  const target = stats ? realpathSync(file) : file;
  accessSync(dirname(target), constants.W_OK);
  return async (chunks, signal) => {
    const draft = join(dirname(target), `.modlift-${process.pid}-${Date.now()}.tmp`);
    const discard = (): void => rmSync(draft, { force: true });
    const descriptor = openSync(draft, 'wx', stats?.mode);
    process.on('exit', discard);
    try {
      await toFile(descriptor, chunks, signal);
      if (stats) chmodSync(draft, stats.mode);
      renameSync(draft, target);
    } finally {
      process.off('exit', discard);
      discard();
    }
  };
}

async function toFile(descriptor: number, chunks: Iterable<string>, signal?: AbortSignal): Promise<void> {
  try {
    await pump(chunks, signal, (text) => writeFileSync(descriptor, text));
  } finally {
    closeSync(descriptor);
  }
}

/** Longer strings would each take fresh memory from the system. */
const batchLength = 1 << 15;
const turnMilliseconds = 20;

/** Passes the chunks on in batches, and lets signals and timers in between them. */
async function pump(
  chunks: Iterable<string>,
  signal: AbortSignal | undefined,
  send: (text: string) => unknown,
): Promise<void> {
  let batch = '';
  let lastTurn = performance.now();
  for (const chunk of chunks) {
    batch += chunk;
    if (batch.length < batchLength) continue;
    await send(batch);
    batch = '';
    if (performance.now() - lastTurn < turnMilliseconds) continue;
    await new Promise(setImmediate);
    signal?.throwIfAborted();
    lastTurn = performance.now();
  }
  await send(batch);
}
