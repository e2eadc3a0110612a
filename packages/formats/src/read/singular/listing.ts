import { type PolynomialRing, Scanner } from '@modlift/polynomial';
import { parameterNamesOf } from '@modlift/polynomial/internal';
import { optionName } from '../advice';
import { loadRing } from '../ring';
import type { Request, System } from '../system';
import { checkCount } from './limits';
import { ScriptExpressions } from './names';
import { Scope } from './scope';

/**
 * Reads an ideal as Singular prints it: lines such as `G[1]=x2-3y`, or short monomials between commas.
 * Undefined if the text is not that. The ring must be known, since `x2` could be a name.
 */
export async function readListing(text: string, request: Request): Promise<System | undefined> {
  const scanner = new Scanner(text, 'singular');
  const name = scanner.match(/(\w+)\[1\]=/y, scanner.start)?.[1];
  if (!request.ring && request.variables === undefined) {
    if (name !== '_') return undefined;
    const advice = `list the variables with ${optionName(request, 'variables')}`;
    scanner.refuse('variables', `Singular's output does not name its ring: ${advice}`);
  }
  if (name === undefined && !(request.ring && isShortList(text, request.ring))) return undefined;
  const ring = await loadRing(text, {}, request);
  if (name !== undefined && ring.variables.includes(`${name}[1]`)) return undefined;
  const values = new ScriptExpressions(ring, scanner, new Scope(scanner));
  const polynomials = [];
  const denominators = values.divisors(request);
  do {
    if (name !== undefined) {
      const label = `${name}[${polynomials.length + 1}]=`;
      if (!text.startsWith(label, scanner.start)) scanner.unexpected(label);
      scanner.seek(scanner.start + label.length);
    }
    const at = scanner.start;
    checkCount(scanner, 'generators in one ideal', polynomials.push(values.single(values.expression(), at)), at);
  } while (name === undefined ? scanner.accept(',') : scanner.kind !== 'end');
  if (scanner.kind !== 'end') scanner.unexpected('a comma');
  return { ring, polynomials, denominators, warnings: [] };
}

/** When all names are single letters, Singular prints short monomials and puts no blank within a line. */
function isShortList(text: string, { variables, field }: PolynomialRing<unknown>): boolean {
  // Only after a coefficient with parameters does it print a product's sign. Plain equations have that beside `1e5`.
  const pattern = field.parameters
    ? /^[-+*/()\w\s,]*(?!(?<=\d)e\d)[a-z][a-z\d][-+*/()\w\s,]*$/i
    : /^[-+/()\w\s,]*[a-z][a-z\d][-+/()\w\s,]*$/i;
  const areLetters = [...variables, ...parameterNamesOf(field)].every((name) => name.length === 1);
  return areLetters && pattern.test(text.slice(0, 2000)) && !/[^,\s]\s+\S|\^/.test(text);
}
