import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const here = fileURLToPath(new URL('.', import.meta.url));

/** The names of the recorded releases. */
export const releases = readdirSync(here, { withFileTypes: true }).flatMap((entry) =>
  entry.isDirectory() ? entry.name : [],
);

export const pathOf = (release, ...names) => join(here, release, ...names);

export const textOf = (release, name) => readFileSync(pathOf(release, name), 'utf8');

/** The words of each line of a recorded file. */
export const rowsOf = (release, name) =>
  textOf(release, name)
    .trim()
    .split('\n')
    .map((line) => line.split(' '));
