import { createReadStream, readFileSync, statSync } from 'node:fs';
import { checkSize } from '@modlift/formats/internal';
import { InputError } from '@modlift/polynomial';
import { describeRefusal, Failure, fileFailure, warn } from './failure';

/** Gives the bytes of a file, or of stdin for `-`, to a reader. Shows its warnings, and names the file in a refusal. */
export async function readFile<R extends { readonly warnings: readonly string[] }>(
  file: string,
  reader: (bytes: Uint8Array) => Promise<R>,
): Promise<R> {
  const source = file === '-' ? 'stdin' : file;
  try {
    const result = await reader(await readBytes(file));
    for (const warning of result.warnings) warn(warning);
    return result;
  } catch (error) {
    if (error instanceof InputError) throw new Failure(2, describeRefusal(error, source));
    throw fileFailure(`read ${source}`, error);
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
