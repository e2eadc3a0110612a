// A task that no worker serves would run in the calling thread.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { members, root } from '../scripts/workspace.mjs';

/** The names that a package's sources give their tasks and algorithms, such as 'primdec/factor'. */
function definedIn(folder) {
  const prefix = folder.split('/')[1];
  return readdirSync(join(root, folder, 'src'), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .flatMap(
      (file) =>
        readFileSync(join(root, folder, 'src', file), 'utf8').match(/(?<=(?:name: |\(\s*)')[\w-]+\/[\w-]+(?=')/g) ?? [],
    )
    .filter((name) => name.startsWith(`${prefix}/`));
}

const isServed = (tasks, name) => tasks.some((task) => task.name === name || task.name.startsWith(`${name}/`));
const { tasks: all } = await import('modlift/internal');
const defining = members().filter(({ folder }) => folder.startsWith('packages/') && definedIn(folder).length > 0);

test('the search finds the tasks', () => {
  expect(defining.flatMap(({ folder }) => definedIn(folder))).toEqual(
    expect.arrayContaining(['modular/lift', 'primdec/radical', 'curves/survey', 'modlift/factor']),
  );
});

test.each(defining.map(({ folder, manifest }) => [manifest.name, folder]))(
  'every task of %s is among its own, and among those of the front door',
  async (name, folder) => {
    const { tasks = all } = await import(join(root, folder, 'src/index.ts'));
    expect(
      definedIn(folder).filter((task) => !isServed(tasks, task) || !isServed(all, task)),
      name,
    ).toEqual([]);
  },
);
