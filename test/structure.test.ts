import { expect, test } from 'vitest';
import { faultsOf } from '../scripts/structure/rules.mjs';

const order = ['@modlift/low', '@modlift/f4', '@modlift/threads', '@modlift/high', '@modlift/cli'];

/** The faults of a workspace in which one member has these dependencies and this source. */
function faults(name, dependencies, text) {
  const members = order.map((other) => {
    const folder = other.replace('@modlift', other.endsWith('cli') ? 'apps' : 'packages');
    if (other !== `@modlift/${name}`) return { folder, manifest: { name: other }, sources: [] };
    const manifest = { name: other, dependencies: Object.fromEntries(dependencies.map((one) => [one, '*'])) };
    return { folder, manifest, sources: [{ path: `${folder}/src/a.ts`, text }] };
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

test('the table of packages must list each one, and no other', () => {
  const member = { folder: 'packages/new', manifest: { name: '@modlift/new' }, sources: [] };
  expect([...faultsOf([member], ['@modlift/old'])].join()).toMatch(/no package @modlift\/old.*not in the table/);
});
