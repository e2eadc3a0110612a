import { existsSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { afterAll, expect, test } from 'vitest';

const root = fileURLToPath(new URL('..', import.meta.url));
const under = (folder) =>
  (existsSync(join(root, folder)) ? readdirSync(join(root, folder)) : []).map((name) => `${folder}/${name}`);
const folders = ['.', 'bench', 'examples', ...under('packages'), ...under('apps')];
const pages = [...folders.map((folder) => `${folder}/README.md`), ...under('docs'), 'CONTRIBUTING.md'].filter(
  (page) => page.endsWith('.md') && existsSync(join(root, page)),
);

function blocksOf(page) {
  const text = readFileSync(join(root, page), 'utf8');
  return [...text.matchAll(/^ *```(?:ts|typescript) *\r?\n(.*?)^ *```/gms)].map(({ 1: code, index }) => ({
    place: `${page}:${text.slice(0, index).split('\n').length}`,
    code,
  }));
}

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
async function run(code) {
  const file = join(scratch, `${count++}.ts`);
  writeFileSync(file, withAssertions(code));
  await import(file);
}

test.each(pages.flatMap(blocksOf).map(({ place, code }) => [place, code]))('the sample at %s runs', (_, code) =>
  run(code),
);

test('a sample that states a wrong value fails', async () => {
  await run('[1n,\n  2]; // => [1n, 2]');
  await expect(run('1 + 1; // => 3')).rejects.toThrow(/expected 2/);
  await expect(run('const a = 1; // => 1')).rejects.toThrow(/does not follow/);
});
