import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build } from 'esbuild';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';
import { members } from '../scripts/workspace.mjs';
import { blocksOf, pages, read, root } from './pages';

/** Turns each `expression; // => literal` into an assertion. */
function withAssertions(code) {
  const source = ts.createSourceFile('sample.ts', code, ts.ScriptTarget.Latest, true);
  const edits = [];
  const visit = (node) => {
    const literal = ts.isExpressionStatement(node) && /^ *\/\/ =>(.*)/.exec(code.slice(node.end))?.[1];
    if (literal) edits.push({ node, literal });
    else ts.forEachChild(node, visit);
  };
  visit(source);
  if (edits.length !== code.split('// =>').length - 1) throw new Error('a "// =>" does not follow an expression');
  const checked = edits.reduceRight(
    (text, { node, literal }) =>
      `${text.slice(0, node.getStart())}sampleExpect(${node.expression.getText()}).toEqual(${literal}\n);${text.slice(node.end)}`,
    code,
  );
  return `import { expect as sampleExpect } from 'vitest'; ${checked}`;
}

// The samples must lie inside the project for their imports to resolve.
mkdirSync(join(root, 'test/.samples'), { recursive: true });
const scratch = mkdtempSync(join(root, 'test/.samples/run-'));
afterAll(() => rmSync(scratch, { recursive: true }));

let count = 0;

/** A sample that begins with a file's name is saved for the later ones of its page, bundled so that a thread can load it. */
async function run(code, page = 'own') {
  const folder = join(scratch, page.replace(/\W/g, '-'));
  mkdirSync(folder, { recursive: true });
  const name = /^\/\/ ([\w-]+\.m?js)\n/.exec(code)?.[1];
  if (name) {
    const options = {
      bundle: true,
      format: 'esm',
      platform: 'node',
      packages: 'external',
      tsconfig: join(root, 'tsconfig.json'),
    };
    await build({
      ...options,
      stdin: { contents: code, resolveDir: folder, loader: 'ts' },
      outfile: join(folder, name),
    });
    return;
  }
  const file = join(folder, `${count++}.ts`);
  writeFileSync(file, withAssertions(code));
  await import(file);
}

const samples = pages.flatMap(blocksOf).filter(({ kind }) => /^(ts|typescript|js)$/.test(kind));

test.each(samples.map((sample) => [sample.place, sample]))('the sample at %s runs', (_, { code, page }) =>
  run(code, page),
);

/** Each `@example expression // literal` in a library's source. */
function examplesOf({ folder, manifest }) {
  const files = readdirSync(join(root, folder, 'src'), { recursive: true }).filter((file) => file.endsWith('.ts'));
  const lines = files.flatMap((file) => [...read(`${folder}/src/${file}`).matchAll(/@example (.*?) \/\/ (.*)/g)]);
  return lines.map(([, expression, literal]) => [expression, literal, manifest.name]);
}

test.each(members().flatMap(examplesOf))('the API example %s gives %s', async (expression, literal, name) => {
  const names = Object.keys(await import(join(root, 'packages', name.replace('@modlift/', ''), 'src/index.ts')));
  await run(`import { ${names} } from '${name}';\n${expression}; // => ${literal}`);
});

test.each(pages)('the links of %s lead to files', (page) => {
  const text = read(page).replace(/```[\s\S]*?```|`[^`\n]*`/g, '');
  const targets = [...text.matchAll(/\]\((?!\w+:)([^)#]+)[^)]*\)/g)].map(([, target]) => target);
  expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
});

/** The rows that have another number of cells than their table's head. A bar divides cells also inside backticks. */
function brokenRows(text) {
  const cellsOf = (row) => row.split(/(?<!\\)\|/).length;
  const tables = text.replace(/```[\s\S]*?```/g, '').match(/(?:^ *\|.*\n)+/gm) ?? [];
  return tables.flatMap((table) => {
    const [head, rule = '', ...rows] = table.trimEnd().split('\n');
    return /^[ |:-]+$/.test(rule) ? [rule, ...rows].filter((row) => cellsOf(row) !== cellsOf(head)) : [head];
  });
}

test.each(pages)('the tables of %s are whole', (page) => {
  expect(brokenRows(read(page))).toEqual([]);
});

test('a bar inside a cell, or a table without a head, is found', () => {
  const head = '| a | b |\n| --- | --- |\n';
  expect(brokenRows(`${head}| \`|x|\` | 1 |\n| \\|x\\| | 2 |\n\n| c | d |\n`)).toEqual(['| `|x|` | 1 |', '| c | d |']);
});

test('a sample that states a wrong value fails', async () => {
  await run('[1n,\n  2]; // => [1n, 2]');
  await expect(run('1 + 1; // => 3')).rejects.toThrow(/expected 2/);
  await expect(run('const a = 1; // => 1')).rejects.toThrow(/does not follow/);
});
