import { expect, test } from 'vitest';
import { faultsOf } from '../scripts/structure/rules.mjs';

const order = ['@modlift/low', '@modlift/f4', '@modlift/threads', '@modlift/high', '@modlift/cli'];

/** The faults of a workspace in which one member has these dependencies and this source. */
function faults(name, dependencies, text, { range = 'workspace:^', file = 'a.ts' } = {}) {
  const members = order.map((other) => {
    const folder = other.replace('@modlift', other.endsWith('cli') ? 'apps' : 'packages');
    if (other !== `@modlift/${name}`) return { folder, manifest: { name: other }, sources: [] };
    const manifest = { name: other, dependencies: Object.fromEntries(dependencies.map((one) => [one, range])) };
    return { folder, manifest, sources: [{ path: `${folder}/src/${file}`, text }] };
  });
  return [...faultsOf(members, order)];
}

test.each([
  ['high', ['@modlift/low'], "import { a } from '@modlift/low'; import './b'; // import 'node:fs'"],
  ['threads', ['piscina'], "import 'node:os'; import 'piscina';"],
])('%s may depend on %j', (name, dependencies, text) => {
  expect(faults(name, dependencies, text)).toEqual([]);
});

test.each([
  ['low', ['@modlift/high'], '', /is not above/],
  ['low', ['left-pad'], '', /core package/],
  ['low', [], "import 'node:fs';", /browser/],
  ['low', [], "await import('fs');", /browser/],
  ['high', ['@modlift/threads'], "export * from '@modlift/threads';", /browser/],
  ['high', [], "import type { A } from '@modlift/low';", /not a declared/],
  ['high', [], "import '../../low/src/a';", /outside the package/],
  ['high', ['@modlift/low'], "import '@modlift/low/src/a';", /index/],
  ['cli', ['@modlift/f4'], "import '@modlift/f4';", /no algebra/],
])('%s with %j and the source %j is refused', (name, dependencies, text, fault) => {
  expect(faults(name, dependencies, text)).toEqual([expect.stringMatching(fault)]);
});

test("only a package that depends on a sibling's exact version may import its internal entry point", () => {
  const use = ['high', ['@modlift/low'], "import '@modlift/low/internal';"] as const;
  expect(faults(...use, { range: 'workspace:*' })).toEqual([]);
  expect(faults(...use, { range: 'workspace:^' })).toEqual([expect.stringContaining('workspace:*')]);
});

test.each([
  ['internal.ts', '', /go together/],
  ['index.ts', "/** @internal */ export { a } from './a';", /belongs in internal.ts/],
])('%s with the source %j is refused', (file, text, fault) => {
  expect(faults('low', [], text, { file })).toEqual([expect.stringMatching(fault)]);
});

test('a kernel may import the shared arithmetic of a declared dependency, and nothing else may', () => {
  const faultsIn = (part, specifier, dependencies = { '@modlift/number-theory': 'workspace:^' }) => {
    const sources = [{ path: `packages/high/${part}/a.ts`, text: `import '@modlift/number-theory${specifier}';` }];
    const low = { folder: 'packages/number-theory', manifest: { name: '@modlift/number-theory' }, sources: [] };
    const high = { folder: 'packages/high', manifest: { name: '@modlift/high', dependencies }, sources };
    return [...faultsOf([low, high], [low.manifest.name, high.manifest.name])].join();
  };
  expect(faultsIn('assembly', '/assembly/word')).toBe('');
  expect(faultsIn('assembly', '/assembly/word', {})).toMatch(/not a declared/);
  expect(faultsIn('assembly', '/assembly/index')).toMatch(/kernels share/);
  expect(faultsIn('src', '/assembly/word')).toMatch(/index/);
});

test('the table of packages must list each one, and no other', () => {
  const member = { folder: 'packages/new', manifest: { name: '@modlift/new' }, sources: [] };
  expect([...faultsOf([member], ['@modlift/old'])].join()).toMatch(/no package @modlift\/old.*not in the table/);
});
