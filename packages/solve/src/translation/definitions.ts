// The polynomial equations that roots, absolute values and angles satisfy. They have other zeros too: see `conditions.ts`.
import { type Rational, rational } from '@modlift/number-theory';
import { type Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Auxiliary, Quotient, Translation } from '@modlift/polynomial/internal';
import type { Poly, Problem, Ring } from '../problem';
import { partsOf } from './parts';

function unitCircle(ring: Ring, cos: number, sin: number): Poly {
  const square = (variable: number): Poly => ring.power(ring.variable(variable), 2);
  return ring.subtract(ring.add(square(cos), square(sin)), ring.constant(ring.field.one));
}

/** (cos + i·sin)^parts = −1, on the unit circle. */
function partOfTurn(ring: Ring, cos: number, sin: number, parts: number): Poly[] {
  const [re, im] = partsOf(ring, [{ coefficient: rational(1n), monomial: [parts] }], [{ re: cos, im: sin }]);
  return [unitCircle(ring, cos, sin), ring.add(re, ring.constant(ring.field.one)), im];
}

export function definitionOf({ ring, auxiliaries }: Problem, auxiliary: Auxiliary<Rational>): Poly[] {
  if (!('argument' in auxiliary)) {
    const cos = auxiliaries.find(({ kind }) => kind === 'cos')?.variable as number;
    return auxiliary.kind === 'sin' ? partOfTurn(ring, cos, auxiliary.variable, auxiliary.parts) : [];
  }
  const [value, { numerator, denominator }] = [ring.variable(auxiliary.variable), auxiliary.argument];
  if (auxiliary.kind !== 'abs') {
    return [ring.subtract(ring.multiply(ring.power(value, auxiliary.index), denominator), numerator)];
  }
  return [ring.subtract(ring.power(ring.multiply(value, denominator), 2), ring.power(numerator, 2))];
}

export function definitionsOf(problem: Problem): Poly[] {
  return [
    ...problem.unknowns.flatMap((unknown) =>
      'cos' in unknown ? [unitCircle(problem.ring, unknown.cos, unknown.sin)] : [],
    ),
    ...problem.auxiliaries.flatMap((auxiliary) => definitionOf(problem, auxiliary)),
  ];
}

/** The problem in which the variables mean what the translation says. `down` takes its polynomials to Q. */
export function translated<T>(plain: Problem, translation: Translation<T>, down: (f: Polynomial<T>) => Poly): Problem {
  const names = [...plain.ring.variables];
  for (const { variable, text } of translation.auxiliaries) names[variable] = text;
  for (const unknown of translation.unknowns) {
    if ('cos' in unknown) [names[unknown.cos], names[unknown.sin]] = [`cos(${unknown.name})`, `sin(${unknown.name})`];
  }
  const ring = new PolynomialRing(plain.ring.field, names);
  const lower = ({ numerator, denominator }: Quotient<T>): Quotient<Rational> => ({
    numerator: ring.fromTerms(down(numerator)),
    denominator: ring.fromTerms(down(denominator)),
  });
  const problem: Problem = {
    ...plain,
    ring,
    unknowns: [...translation.unknowns, ...(plain.generator === undefined ? [] : [plain.unknowns[plain.generator]])],
    auxiliaries: translation.auxiliaries.map((one) =>
      'argument' in one ? { ...one, argument: lower(one.argument) } : one,
    ),
    inequalities: translation.inequalities.map((one) => ({ ...one, value: lower(one.value) })),
  };
  return { ...problem, equations: [...plain.equations, ...definitionsOf(problem)] };
}
