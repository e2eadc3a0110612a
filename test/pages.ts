import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { members } from '../scripts/workspace.mjs';

export const root = fileURLToPath(new URL('..', import.meta.url));
export const read = (path) => readFileSync(join(root, path), 'utf8');

const folders = ['.', 'bench', 'examples', ...members().map(({ folder }) => folder)];

/** The manual, without the generated API reference. */
export const pages = [
  ...folders.map((folder) => `${folder}/README.md`),
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  'CONTRIBUTING.md',
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)));

/** The fenced blocks of a page. `kind` is all that follows the fence, such as `sh no-run`. */
export function blocksOf(page) {
  const text = read(page);
  return [...text.matchAll(/^( *)```(.*)\n([\s\S]*?)^ *```/gm)].map(({ 1: indent, 2: kind, 3: code, index }) => ({
    page,
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    kind: kind.trim(),
    code: code.replace(new RegExp(`^${indent}`, 'gm'), ''),
  }));
}
