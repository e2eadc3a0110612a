import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { program } from './program';

const folder = dirname(program);

/** The packages whose sources are in a command's chunk, or in the chunks that it imports at once. */
function packagesLoadedBy(command: string): string[] {
  const files = new Set(readdirSync(folder).filter((file) => file.startsWith(`${command}-`)));
  const packages: string[] = [];
  for (const file of files) {
    const text = readFileSync(join(folder, file), 'utf8');
    for (const [, chunk] of text.matchAll(/^(?:import|\} from).*"\.\/(chunk-\w+\.js)";$/gm)) files.add(chunk);
    for (const [, name] of text.matchAll(/^\/\/ .*packages\/([\w-]+)\/src\//gm)) packages.push(name);
  }
  return packages;
}

test.each([
  ['gb', 'modstd', ['curves', 'solve', 'cluster']],
  ['solve', 'solve', ['curves', 'cluster']],
  ['reconstruct', 'number-theory', ['modstd', 'formats']],
])('%s loads %s, and none of %j', (command, needed, others) => {
  const loaded = packagesLoadedBy(command);
  expect(loaded).toContain(needed);
  expect(others.filter((name) => loaded.includes(name))).toEqual([]);
});
