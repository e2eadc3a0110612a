import { Evaluator, InputError, type Polynomial, Scanner } from '@modlift/polynomial';
import { located } from './located';
import { type Declaration, declaredPart, loadRing } from './ring';
import type { Range, Request, System } from './system';

/** The system whose equations are these pieces of the text. */
export async function readEquations(
  text: string,
  ranges: Range[],
  declaration: Declaration,
  request: Request,
): Promise<System> {
  if (request.isTranslating) {
    return (await import('./translate/equations')).translateEquations(text, ranges, declaration, request);
  }
  const ring = await loadRing(text, declaration, request);
  const scanner = new Scanner(text, 'plain', 0, 0);
  const denominators: Polynomial<unknown>[] = [];
  const evaluator = new Evaluator(ring, scanner, request.denominators ? denominators : undefined);
  const polynomials = ranges.map(({ start, end }) => {
    scanner.seek(start, end);
    return located(text, start, () => evaluator.equation());
  });
  return { ring, polynomials, denominators, ...declaredPart(declaration, ring), warnings: [] };
}

/** @throws InputError for input without any polynomial. */
export function refuseEmpty(): never {
  throw new InputError('empty', 'the input is empty: it has no polynomial or equation');
}
