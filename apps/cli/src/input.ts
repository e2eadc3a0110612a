import { createReadStream, readFileSync, statSync } from 'node:fs';
import type { Input } from '@modlift/formats';
import { checkSize } from '@modlift/formats/internal';
import { InputError } from '@modlift/polynomial';
import { describeRefusal, Failure, fileFailure } from './failure';

/** Where an input comes from. */
export interface Source {
  load(): Promise<Input>;
  /** The failure for an error that was met in loading or reading it, which says where. */
  blame(error: unknown): unknown;
}

/** A file, or stdin for `-`. The advice is for the case that it cannot be read. */
export function fileSource(file: string, advice?: string): Source {
  const name = file === '-' ? 'stdin' : file;
  // A pipe can be read only once.
  let bytes: Promise<Uint8Array> | undefined;
  return {
    load() {
      bytes ??= readBytes(file);
      return bytes;
    },
    blame(error) {
      if (error instanceof InputError) return new Failure(2, describeRefusal(error, name));
      const failure = fileFailure(`read ${name}`, error);
      return advice && failure instanceof Failure ? new Failure(2, `${failure.message}. ${advice}`) : failure;
    },
  };
}

/** Gives an input to a reader, and names its source in a refusal. */
export async function readFrom<R>(source: Source, reader: (input: Input) => Promise<R>): Promise<R> {
  try {
    return await reader(await source.load());
  } catch (error) {
    throw source.blame(error);
  }
}

async function readBytes(file: string): Promise<Uint8Array> {
  const stats = file === '-' ? undefined : statSync(file);
  if (stats?.isFile()) {
    checkSize(stats.size);
    return readFileSync(file);
  }
  if (!stats && process.stdin.isTTY) process.stderr.write('Type the equations, then Ctrl-D (Ctrl-Z on Windows).\n');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of stats ? createReadStream(file, { highWaterMark: 1 << 20 }) : process.stdin) {
    size += chunk.length;
    checkSize(size);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}
