// What a reader finds in a tarball: keywords, an install line, the licence, the changelog, and links that lead somewhere.
import assert from 'node:assert/strict';
import { mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { root } from '../workspace.mjs';
import { shell } from './shell.mjs';

async function unpack({ tarball, folder }) {
  const place = `${folder}-contents`;
  mkdirSync(place, { recursive: true });
  await shell(place, ['tar', '-xzf', tarball, '--strip-components=1']);
  const paths = readdirSync(place, { recursive: true }).map((path) => path.replaceAll('\\', '/'));
  return { paths, read: (path) => readFileSync(join(place, path), 'utf8') };
}

function brokenLinks({ paths, read }, page) {
  const text = read(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  return [...text.matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)]
    .filter(([, target]) => !paths.includes(posix.join(posix.dirname(page), target).replace(/\/$/, '')))
    .map(([, target]) => `${page} links to ${target}, which is not in the tarball`);
}

function* faultsOf(contents, manual) {
  const { paths, read } = contents;
  const { name, version, keywords = [], files } = JSON.parse(read('package.json'));
  if (keywords.length < 3) yield 'it needs three keywords or more';
  if (!paths.includes('LICENSE') || read('LICENSE') !== readFileSync(join(root, 'LICENSE'), 'utf8'))
    yield "it lacks the project's LICENSE";
  // The first `changeset version` writes the changelog.
  const hasEntry = paths.includes('CHANGELOG.md') && read('CHANGELOG.md').includes(`\n## ${version}\n`);
  if (version === '0.0.0' ? !files.includes('CHANGELOG.md') : !hasEntry) yield `it lacks a changelog for ${version}`;
  const readme = read('README.md');
  if (!new RegExp(`^npm install (--[\\w-]+ )*${name}( |$)`, 'm').test(readme)) yield 'README.md has no install line';
  for (const page of paths.filter((path) => path.endsWith('.md'))) yield* brokenLinks(contents, page);
  for (const [, page] of readme.matchAll(/`(docs\/[^`]+)`/g)) {
    if (!manual.paths.includes(page)) yield `README.md names ${page}, which is not in the tarball of modlift`;
  }
}

/** Checks the tarballs, each a `{ name, tarball, folder }`. */
export async function checkContents(packages) {
  const unpacked = new Map();
  for (const entry of packages) unpacked.set(entry.name, await unpack(entry));
  const manual = unpacked.get('modlift');
  const faults = [...unpacked].flatMap(([name, contents]) =>
    [...faultsOf(contents, manual)].map((fault) => `${name}: ${fault}`),
  );
  assert(faults.length === 0, faults.join('\n'));
}
