import { Scanner } from '@modlift/polynomial';
import { parseCharacteristic } from './characteristic';
import { readEquations, refuseEmpty } from './equations';
import { located } from './located';
import { splitAtCommas } from './plain/split';
import type { Request, System } from './system';
import { readVariables } from './variables';

/** Reads msolve's format: a line of variables, a line with the characteristic, and polynomials. Else undefined. */
export function readMsolve(text: string, request: Request): Promise<System> | undefined {
  const scanner = new Scanner(text);
  const first = scanner.start;
  do if (!scanner.accept('name')) break;
  while (scanner.accept(','));
  const { start, end, previousEnd, startsLine } = scanner;
  if (start === first || !startsLine || !scanner.match(/-?\d+[ \t]*(?:[\r\n#]|\/\/|$)/y, start)) return undefined;
  if (scanner.kind === '-') scanner.refuse('characteristic', 'expected 0 or a prime as the characteristic');
  const characteristic = parseCharacteristic(scanner.value);
  const variables = located(text, first, () => readVariables(new Scanner(text, 'plain', first, previousEnd)));
  const equations = splitAtCommas(scanner, { start: end, end: text.length });
  if (equations.length === 0) refuseEmpty();
  const at = { variables: first, characteristic: start };
  return readEquations(text, equations, { variables, characteristic, at }, request);
}
