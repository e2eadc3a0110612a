// The first part of `npm run structure`. The order of the packages is that of the table in docs/packages.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { members, root } from '../workspace.mjs';
import { faultsOf } from './rules.mjs';

const read = (path) => readFileSync(join(root, path), 'utf8');

function sourcesOf(folder) {
  if (!existsSync(join(root, folder))) return [];
  return readdirSync(join(root, folder), { recursive: true })
    .filter((file) => file.endsWith('.ts'))
    .map((file) => `${folder}/${file.replaceAll('\\', '/')}`)
    .map((path) => ({ path, text: read(path) }));
}

const order = [...read('docs/packages.md').matchAll(/^\| \[`([^`]+)`\]/gm)].map(([, name]) => name);
const workspace = members().map((member) => ({
  ...member,
  sources: ['src', 'assembly'].flatMap((part) => sourcesOf(`${member.folder}/${part}`)),
}));
for (const fault of faultsOf(workspace, order)) {
  console.error(fault);
  process.exitCode = 1;
}
