import { existsSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { buildManual } from '../manual/build.mjs';

/** Builds the manual of a repository with these files, and gives a reader of its pages. */
function manualOf(files) {
  const root = mkdtempSync(join(tmpdir(), 'modlift-manual-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  buildManual(root, join(root, 'dist'));
  return (path) => readFileSync(join(root, 'dist/manual', path), 'utf8');
}

test('each page under docs is built, linked or not, and links lead from page to page', () => {
  const read = manualOf({
    'README.md': '[one](docs/one.md#what-it-means)',
    'docs/one.md': '# One\n\n## What "it" means\n\n[back](../README.md)',
    'docs/two.md': '# Two',
  });
  expect(read('index.html')).toContain('<a href="docs/one.html#what-it-means">one</a>');
  expect(read('docs/one.html')).toContain('<h2 id="what-it-means">');
  expect(read('docs/one.html')).toContain('<a href="../index.html">back</a>');
  expect(read('docs/two.html')).toContain('<title>Two · modlift manual</title>');
});

test('a link to what is missing or not published keeps its words, and markup stays text', () => {
  const read = manualOf({
    'README.md': '',
    'docs/one.md': '[gone](gone.md), [code](../main.ts), <b>bold</b>',
    'main.ts': '',
  });
  expect(read('docs/one.html')).toContain('<p>gone, code, &lt;b&gt;bold&lt;/b&gt;</p>');
});

test('each page that the built playground links to is there', () => {
  const built = (path) => new URL(`../dist/${path}`, import.meta.url);
  const links = ['index.html', 'page.js'].flatMap((file) =>
    readFileSync(built(file), 'utf8').match(/manual\/[\w/-]+\.html/g),
  );
  expect(links).toContain('manual/docs/certainty.html');
  expect(links.filter((link) => !existsSync(built(link)))).toEqual([]);
});
