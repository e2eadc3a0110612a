import { closeSync, openSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { digest } from './digest';
import { CheckpointError } from './error';
import { flushFile, flushFolder } from './flush';

const FORMAT = 'modlift checkpoint';
const VERSION = 1;
const FILE = 'checkpoint.json';

export interface Manifest {
  /** The digest of the input. */
  readonly input: string;
  readonly seed: string;
}

/** The fields of a JSON object, and none if the text is not one. */
export function fieldsOf(text: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(text) };
  } catch {
    return {};
  }
}

/** Undefined if no checkpoint has been begun in the folder. */
export function readManifest(folder: string): Manifest | undefined {
  const path = join(folder, FILE);
  let text: string;
  try {
    text = readFileSync(path, 'utf8');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
    throw error;
  }
  const { format, version, input, seed, checksum } = fieldsOf(text);
  if (format === FORMAT && typeof version === 'number' && version > VERSION) {
    const message = `the checkpoint ${folder} has version ${version}, and needs a later release: this one reads version ${VERSION}`;
    throw new CheckpointError('version', message);
  }
  if (typeof input === 'string' && typeof seed === 'string' && checksum === digest([format, version, input, seed])) {
    return { input, seed };
  }
  const advice = 'If it is a checkpoint of this input, delete that one file, and the stored primes will be used';
  throw new CheckpointError('damaged', `${path} is damaged, or is not modlift's. ${advice}`);
}

/** The file appears whole or not at all. */
export function writeManifest(folder: string, { input, seed }: Manifest): void {
  const fields = { format: FORMAT, version: VERSION, input, seed, checksum: digest([FORMAT, VERSION, input, seed]) };
  const draft = join(folder, `${FILE}.tmp`);
  const descriptor = openSync(draft, 'w');
  try {
    try {
      writeFileSync(descriptor, `${JSON.stringify(fields, null, 2)}\n`);
      flushFile(descriptor);
    } finally {
      closeSync(descriptor);
    }
    renameSync(draft, join(folder, FILE));
    flushFolder(folder);
  } finally {
    rmSync(draft, { force: true });
  }
}
