import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { withCode } from '../packages/modlift/src/errors';
import { read, root } from './pages';

const { options } = ts.convertCompilerOptionsFromJson(JSON.parse(read('tsconfig.json')).compilerOptions, root);
const sources = ts.sys.readDirectory(root, ['.ts'], [], ['packages/*/src', 'apps/*/src']);
const program = ts.createProgram(sources, options);
const checker = program.getTypeChecker();

const literalsOf = (type: ts.Type): string[] =>
  (type.isUnion() ? type.types : [type]).flatMap((part) => (part.isStringLiteral() ? [part.value] : []));

function membersOf(name: string): string[] {
  const index = checker.getSymbolAtLocation(program.getSourceFile(join(root, 'packages/modlift/src/index.ts')));
  const alias = checker.getExportsOfModule(index).find((symbol) => symbol.name === name);
  return literalsOf(checker.getDeclaredTypeOfSymbol(checker.getAliasedSymbol(alias)));
}

/** The strings that an expression can be, as far as it spells them out. */
function spelledIn(node?: ts.Node): string[] {
  if (!node) return [];
  if (ts.isConditionalExpression(node)) return [node.whenTrue, node.whenFalse].flatMap(spelledIn);
  if (ts.isBinaryExpression(node)) return spelledIn(node.right);
  return ts.isStringLiteral(node) ? [node.text] : [];
}

/** The strings that a node gives to a parameter or a variable named `code`, or compares a `code` with. */
function codesOf(node: ts.Node): string[] {
  if (ts.isVariableDeclaration(node) || ts.isParameter(node) || ts.isPropertyAssignment(node)) {
    return node.name.getText() === 'code' ? spelledIn(node.initializer) : [];
  }
  if (ts.isBinaryExpression(node) && /(?:^|\.)code$/.test(node.left.getText())) {
    // Of Node's codes, only this one is passed on to a caller.
    return spelledIn(node.right).filter((code) => code === 'ERR_WORKER_OUT_OF_MEMORY');
  }
  if (!ts.isCallExpression(node) && !ts.isNewExpression(node)) return [];
  if (!node.arguments?.some((argument) => spelledIn(argument).length > 0)) return [];
  const { parameters, declaration } = checker.getResolvedSignature(node);
  if (declaration?.getSourceFile().isDeclarationFile) return [];
  return spelledIn(node.arguments[parameters.findIndex(({ name }) => name === 'code')]);
}

const typed = [...membersOf('InputErrorCode'), ...membersOf('RunErrorCode')].sort();

test('the types list the codes that the sources use, and no others', () => {
  const used = new Set<string>();
  const visit = (node: ts.Node): void => {
    for (const code of codesOf(node)) if (code) used.add(code);
    ts.forEachChild(node, visit);
  };
  for (const path of sources) visit(program.getSourceFile(path));
  expect([...used].sort()).toEqual(typed);
});

test('the manual gives the cause of each code, once', () => {
  const cells = read('docs/errors.md').match(/^\| `(?!code`)[^|]*/gm);
  expect(cells.flatMap((cell) => cell.match(/[\w-]+/g)).sort()).toEqual(typed);
});

test.each([
  [new RangeError('Array buffer allocation failed'), 'out-of-memory'],
  [Object.assign(new Error('too large'), { name: 'OutOfMemoryError' }), 'out-of-memory'],
  [new RangeError('Maximum BigInt size exceeded'), 'bigint-limit'],
  [Object.assign(new RangeError('out of memory'), { code: 'own' }), 'own'],
  [new RangeError('division by zero'), undefined],
])('%s gets the code %s', (error, code) => {
  expect((withCode(error) as { code?: string }).code).toBe(code);
});
