// Puts the manual into the tarball of `modlift`. Its prepack script runs this with `add`, and its postpack with `remove`.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { root } from './workspace.mjs';

const target = join(root, 'packages/modlift');
const readme = join(target, 'README.md');
const folders = ['docs', 'examples'];

const rewrite = (file, change) => writeFileSync(file, change(readFileSync(file, 'utf8')));

/** A link to what stays behind in the repository, such as another package's README, keeps only its text. */
function unlinkOutside(page) {
  const isShipped = (path) => existsSync(path) && folders.some((folder) => path.startsWith(join(target, folder)));
  rewrite(page, (text) =>
    text.replace(/\[([^\]]*)\]\((\.\.\/[^)#]*)[^)]*\)/g, (link, label, path) =>
      isShipped(resolve(dirname(page), path)) ? link : label,
    ),
  );
}

function remove() {
  for (const folder of folders) rmSync(join(target, folder), { recursive: true, force: true });
  rewrite(readme, (text) => text.replace(/\]\((docs|examples)\//g, '](../../$1/'));
}

function add() {
  remove();
  for (const folder of folders) cpSync(join(root, folder), join(target, folder), { recursive: true });
  const pages = readdirSync(join(target, 'docs'), { recursive: true }).filter((name) => name.endsWith('.md'));
  for (const page of pages) unlinkOutside(join(target, 'docs', page));
  rewrite(readme, (text) => text.replace(/\]\(\.\.\/\.\.\/(docs|examples)\//g, ']($1/'));
}

({ add, remove })[process.argv[2]]();
