import { accessSync, closeSync, constants, openSync, realpathSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname } from 'node:path';
import { Draft } from './draft';
import { Failure, fileFailure } from './failure';
import { toStdout } from './standard-streams';

/** The pieces of a result. Bytes are UTF-8, and need only last until the next piece is asked for. */
export type Chunks = Iterable<string | Uint8Array>;

export interface Output {
  /** Writes a whole result. The signal can stop it between chunks. */
  write(chunks: Chunks, signal?: AbortSignal): Promise<void>;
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

function fileWriter(file: string): Output['write'] {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (stats?.isDirectory() || /(?:^|[/\\])$/.test(file)) throw new Failure(2, `cannot write "${file}": it is a folder`);
  if (stats) accessSync(file, constants.W_OK);
  // A device or a pipe cannot be replaced.
  if (stats && !stats.isFile()) return (chunks, signal) => toFile(openSync(file, 'w'), chunks, signal);
  const target = stats ? realpathSync(file) : file;
  try {
    accessSync(dirname(target), constants.W_OK);
  } catch (error) {
    // A file that exists can still be overwritten, from a draft in the temporary folder.
    if (!stats) throw error;
    accessSync(tmpdir(), constants.W_OK);
  }
  return async (chunks, signal) => {
    const draft = new Draft(file, target, stats?.mode);
    try {
      await pump(chunks, signal, (bytes) => draft.append(bytes));
      draft.deliver();
    } finally {
      draft.close();
    }
  };
}

async function toFile(descriptor: number, chunks: Chunks, signal?: AbortSignal): Promise<void> {
  try {
    await pump(chunks, signal, (bytes) => writeFileSync(descriptor, bytes));
  } finally {
    closeSync(descriptor);
  }
}

/** A file system writes and flushes whole megabytes much faster than smaller pieces. */
const batchBytes = 1 << 20;
const turnMilliseconds = 20;

function copyInto(bytes: Uint8Array, room: Uint8Array): { read: number; written: number } {
  const count = Math.min(bytes.length, room.length);
  room.set(bytes.subarray(0, count));
  return { read: count, written: count };
}

/** Joins short chunks and splits long ones, in one buffer. Each batch lasts until the next is asked for. */
function* batchesOf(chunks: Chunks): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  const batch = new Uint8Array(batchBytes);
  let length = 0;
  function* flush(): Generator<Uint8Array> {
    if (length > 0) yield batch.subarray(0, length);
    length = 0;
  }
  for (const chunk of chunks) {
    for (let start = 0; start < chunk.length; ) {
      const room = batch.subarray(length);
      const { read, written } =
        typeof chunk === 'string'
          ? encoder.encodeInto(chunk.slice(start), room)
          : copyInto(chunk.subarray(start), room);
      start += read;
      length += written;
      if (start < chunk.length) yield* flush();
    }
  }
  yield* flush();
}

/** Passes the chunks on in batches, and lets signals and timers in between them. */
async function pump(
  chunks: Chunks,
  signal: AbortSignal | undefined,
  send: (bytes: Uint8Array) => unknown,
): Promise<void> {
  let lastTurn = performance.now();
  for (const batch of batchesOf(chunks)) {
    await send(batch);
    if (performance.now() - lastTurn < turnMilliseconds) continue;
    await new Promise(setImmediate);
    signal?.throwIfAborted();
    lastTurn = performance.now();
  }
}
