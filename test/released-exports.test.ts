import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { beforeAll, describe, expect, test } from 'vitest';
import { declarationsOf, exportsOf, membersOf } from './released/declarations.mjs';
import { releases, rowsOf, textOf } from './released/releases';

const root = fileURLToPath(new URL('..', import.meta.url));
const programName = (release) => `signatures-${release}.ts`;
let declarations: ReturnType<typeof declarationsOf>;
let program: ts.Program;

beforeAll(() => {
  declarations = declarationsOf(root);
  const programs = releases.map((release) => [programName(release), textOf(release, 'signatures.txt')]);
  program = declarations.compile(Object.fromEntries(programs));
});

function kindOf(value) {
  if (value === undefined) return 'missing';
  if (typeof value !== 'function') return 'constant';
  return /^class\b/.test(Function.prototype.toString.call(value)) ? 'class' : 'function';
}

describe.each(releases)('of the release %s', (release) => {
  const rows = rowsOf(release, 'exports.txt');

  test('every value is still exported, and is of the same kind', async () => {
    const faults = [];
    for (const [module, kind, name] of rows.filter(([, kind]) => kind !== 'type')) {
      const { path } = declarations.entries.find((entry) => entry.name === module);
      const found = kindOf((await import(`${path}.ts`))[name]);
      if (found !== kind) faults.push(`${name} of ${module} was a ${kind}, and is ${found}`);
    }
    expect(faults).toEqual([]);
  });

  test('every name is still declared with all its members, and none has become internal', () => {
    const exported = exportsOf(declarations, program);
    const faults = rows.flatMap(([module, , name, ...members]) => {
      const found = exported.find((one) => one.module === module && one.name === name);
      if (!found) return `${module} lacks ${name}`;
      const present = membersOf(declarations, program.getTypeChecker(), found.symbol);
      return members.filter((member) => !present.includes(member)).map((member) => `${module} lacks ${name}.${member}`);
    });
    expect(faults).toEqual([]);
  });

  test('every export is still assignable to its declaration', () => {
    const file = program.getSourceFile(join(root, programName(release)));
    const diagnostics = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    const faults = diagnostics.map(({ start, messageText }) => {
      const line = file.text.split('\n')[file.getLineAndCharacterOfPosition(start).line];
      return `${line.slice(0, 120)}\n${ts.flattenDiagnosticMessageText(messageText, '\n')}`;
    });
    expect(faults).toEqual([]);
  });
});
