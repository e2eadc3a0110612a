import { Scanner } from '@modlift/polynomial';
import { parseCharacteristic } from '../characteristic';
import { readEquations, refuseEmpty } from '../equations';
import { parseExtension, requestedGenerator } from '../field';
import { located } from '../located';
import { listedNames, namesWithRoles } from '../parameters';
import type { Declaration } from '../ring';
import { checkEquationCount } from '../size';
import type { Range, Request, System } from '../system';
import { readVariables } from '../variables';
import { Names } from './names';
import { splitEquations } from './split';

/** Reads equations that stand alone. No equation reaches beyond one of the entries, and the entries are all there is. */
export async function readPlain(
  text: string,
  entries: readonly Range[],
  request: Request,
  given?: Declaration,
): Promise<System> {
  const declaration = given ?? readHeader(text, entries[0]);
  const declared = declaration.variables ?? request.variables ?? request.ring;
  const generator = declaration.extension?.generator.name ?? requestedGenerator(request);
  // As in Singular, a minimal polynomial makes the generator of a parameter.
  const parameters = declaration.parameters?.filter((name) => name !== generator) ?? [];
  const scanner = request.isTranslating
    ? (await import('../translate/equations')).scannerFor(text, declaration, request)
    : new Scanner(text, 'plain', 0, 0);
  const unit = request.imaginary ? [request.imaginary] : [];
  const names = declared
    ? undefined
    : new Names(scanner, request, generator, [...parameters, ...namesWithRoles(request), ...unit]);
  const equations: Range[] = [];
  for (const entry of entries) {
    for (const equation of splitEquations(scanner, entry, names)) checkEquationCount(equations.push(equation));
  }
  // An empty list in a known ring is the zero ideal, while an empty file is a mistake.
  if (equations.length === 0 && !(declared && (entries.length === 0 || /^[^\S\r\n\u2028\u2029]*[[{]/m.test(text))))
    refuseEmpty();
  if (!names) return readEquations(text, equations, { ...declaration, parameters }, request);
  scanner.seek(text.length, text.length);
  const { variables: found, warnings } = names.resolve(equations);
  // Where the input has no order of its own, the unknowns are in that of their list.
  const first = listedNames(request, 'unknowns').filter((name) => request.hasMoreInput || found.includes(name));
  const variables = [...new Set([...first, ...found])].filter((name) => !parameters.includes(name));
  return {
    ...(await readEquations(text, equations, { ...declaration, variables, parameters, isInferred: true }, request)),
    warnings,
  };
}

const ownHeader =
  /^[#%] ring: (?:Q|GF\((\d+)(?:\^\d+)?\))(?:\(((?:[^()\n]|\([^()\n]*\)){1,99999})\))?\[(.*)\], order (\S+?)(?:, minimal polynomial (\S+))?[ \t]*$/dm;

/** The ring in the comments at the top of our own text and LaTeX, and of a basis that msolve printed. */
export function readHeader(text: string, entry?: Range): Declaration {
  const first = new Scanner(text, 'plain', entry?.start, entry?.end);
  const comments = first.kind === 'end' ? text : text.slice(0, first.start);
  const variablesAt = (match: RegExpExecArray, group: number): string[] => {
    const [start, end] = match.indices?.[group] ?? [0, 0];
    return located(text, start, () => readVariables(new Scanner(text, 'plain', start, end)));
  };
  const own = ownHeader.exec(comments);
  if (own) {
    const [, characteristic = '0', adjoined, , order, minimal] = own;
    const extension = minimal === undefined ? undefined : located(text, own.index, () => parseExtension(minimal));
    const at = { variables: own.index, characteristic: own.index, order: own.index };
    return {
      characteristic: parseCharacteristic(characteristic),
      variables: variablesAt(own, 3),
      parameters: adjoined === undefined || extension ? undefined : variablesAt(own, 2),
      order,
      extension,
      at,
    };
  }
  const field = /^#field characteristic: *(\d+)/m.exec(comments);
  const list = /^#variable order: *(.*)/dm.exec(comments);
  if (!field || !list) return {};
  const order = /^#monomial order: *graded reverse lex/m.test(comments) ? 'dp' : undefined;
  const at = { characteristic: field.index, variables: list.index };
  return { characteristic: parseCharacteristic(field[1]), variables: variablesAt(list, 1), order, at };
}
