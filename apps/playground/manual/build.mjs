// The manual as pages beside the playground: the README, the pages under docs/, and all that their links lead to.
import { copyFileSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join, posix } from 'node:path';
import { escapeHtml, render } from './markdown.mjs';

/** These are the build's inputs in ../turbo.json, so that no cached build has a stale page. */
const PUBLISHED =
  /^(?:(?:README|CONTRIBUTING|(?:bench|(?:apps|packages)\/[\w-]+)\/README)\.md|docs\/.*\.(?:md|png|svg))$/;

const placeOf = (path) => posix.join('manual', path.replace(/README\.md$/, 'index.md').replace(/\.md$/, '.html'));

function pageOf({ title, html }, addressOf) {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'self'; style-src-attr 'unsafe-inline'; font-src 'self'; img-src 'self'; base-uri 'none'">
<title>${escapeHtml(title)} · modlift manual</title>
<link rel="icon" href="${addressOf('icon.svg')}">
<link rel="stylesheet" href="${addressOf('manual.css')}">
</head>
<body>
<header>
<img src="${addressOf('icon.svg')}" alt="" width="28" height="28">
<strong>modlift</strong>
<nav><a href="${addressOf(placeOf('README.md'))}#manual">Contents</a><a href="${addressOf('index.html')}">Playground</a></nav>
</header>
<article>
${html}</article>
</body>
</html>
`;
}

/** Writes the pages of the repository at `root` into the folder `manual` of the built playground. */
export function buildManual(root, dist) {
  const pages = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
  const paths = new Set(['README.md', ...pages.map((name) => `docs/${name}`)]);
  for (const path of paths) {
    const file = join(dist, placeOf(path));
    const fromHere = (place) => posix.relative(posix.dirname(placeOf(path)), place);
    const addressOf = (link) => {
      if (/^(?:https?:|#)/.test(link)) return link;
      const [name, anchor] = link.split('#');
      const target = posix.join(posix.dirname(path), name);
      if (!PUBLISHED.test(target) || !existsSync(join(root, target))) return undefined;
      paths.add(target);
      return fromHere(placeOf(target)) + (anchor ? `#${anchor}` : '');
    };
    mkdirSync(dirname(file), { recursive: true });
    if (!path.endsWith('.md')) copyFileSync(join(root, path), file);
    else writeFileSync(file, pageOf(render(readFileSync(join(root, path), 'utf8'), addressOf), fromHere));
  }
}
