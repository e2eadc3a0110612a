import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

export const imageFiles = (folder) =>
  readdirSync(folder).flatMap((name) => (name.endsWith('.images') ? join(folder, name) : []));

/** The primes of the whole image records, read as docs/checkpoints.md says. */
export function primesInFile(file) {
  const bytes = readFileSync(file);
  const primes = [];
  for (let start = 0; start + 12 < bytes.length; ) {
    const textEnd = start + 12 + bytes.readUInt32LE(start + 4);
    const end = textEnd + 4 * bytes.readUInt32LE(start + 8) + 32;
    const fields = end <= bytes.length ? JSON.parse(bytes.toString('utf8', start + 12, textEnd)) : {};
    if (fields.type === 'image') primes.push(fields.prime);
    start = end;
  }
  return primes;
}

export const storedPrimes = (folder) => imageFiles(folder).flatMap(primesInFile);
