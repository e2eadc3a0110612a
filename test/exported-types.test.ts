import ts from 'typescript';
import { expect, test } from 'vitest';
import { unexportedTypes } from '../scripts/structure/types.mjs';

const shared = 'export interface Shown {} export interface Kept {}';

/** The faults of a library `high` with this index, beside a library `low` that exports `Shown` and not `Kept`. */
function faults(index: string, standsAlone = false): string[] {
  const files = {
    '/low/src/types.ts': shared,
    '/low/src/index.ts': "export type { Shown } from './types';",
    '/high/src/own.ts': 'interface Own {} export class Thing { constructor(own: Own) {} }',
    '/high/src/index.ts': `import type { Shown, Kept } from '../../low/src/types'; interface Own {} ${index}`,
  };
  const options = { noLib: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: () => true,
    fileExists: (path) => path in files,
    getSourceFile: (path, version) => ts.createSourceFile(path, files[path], version, true),
  };
  const libraries = ['low', 'high'].map((name) => {
    return { name, folder: `/${name}`, index: `/${name}/src/index.ts`, standsAlone };
  });
  return unexportedTypes(ts.createProgram(Object.keys(files), options, host), libraries);
}

test.each([
  'export function f(own: Own): void {}',
  'export function f(): { list: readonly Own[] } {}',
  'export function f<T extends Own>(value: T): void {}',
  'export const f: (own: Own) => void = () => {};',
  'export const f = (own: Own): void => {};',
  'export interface f extends Own {}',
  'export type f = Own | string;',
  'export class f { method(own: Own): void {} }',
])('the type that %j mentions must be exported', (index) => {
  expect(faults(index)).toEqual(['high does not export Own, which f mentions']);
  expect(faults(`${index} export type { Own };`)).toEqual([]);
});

test.each([
  'export function f<T>(value: T): T { const own: Own = {}; return value; }',
  'export function f(a: string): void; export function f(a: string | Own): void {}',
  'export class f { private own: Own; #other: Own; }',
  'export interface f {\n/** @internal */\nown: Own }',
])('%j shows no type to its users', (index) => {
  expect(faults(index)).toEqual([]);
});

test('a constructor counts only if its class is exported as a value', () => {
  expect(faults("export type { Thing } from './own';")).toEqual([]);
  expect(faults("export { Thing } from './own';")).toEqual(['high does not export Own, which Thing mentions']);
});

test("another library's type comes from that library, unless this one stands alone", () => {
  const index = 'export function f(a: Shown, b: Kept): void {}';
  expect(faults(index)).toEqual(['low does not export Kept, which f mentions']);
  expect(faults(index, true)).toEqual(
    ['Shown', 'Kept'].map((name) => `high does not export ${name}, which f mentions`),
  );
});
