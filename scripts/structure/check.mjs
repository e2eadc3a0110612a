// The first part of `npm run structure`. The order of the packages is that of the table in docs/packages.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { members, root } from '../workspace.mjs';
import { faultsOf } from './rules.mjs';
import { unexportedTypes } from './types.mjs';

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

const libraries = workspace
  .filter(({ manifest }) => manifest.exports)
  .map(({ manifest: { name }, folder }) => {
    const path = join(root, folder).replaceAll('\\', '/');
    return { name, folder: path, index: `${path}/src/index.ts`, standsAlone: name === 'modlift' };
  });
const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, root);
const program = ts.createProgram(
  libraries.map(({ index }) => index),
  options,
);

for (const fault of [...faultsOf(workspace, order), ...unexportedTypes(program, libraries)]) {
  console.error(fault);
  process.exitCode = 1;
}
