// Roots of numbers may be related, as √2·√3 = √6 is. The definitions alone then allow signs with other solutions.
import { eliminate } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Auxiliary } from '@modlift/polynomial/internal';
import { associatedPrimes } from '@modlift/primdec';
import { withInverses } from '@modlift/primdec/internal';
import { listProblem } from '../listing';
import type { Poly, Problem } from '../problem';
import { definitionOf } from './definitions';

export function hasOnly(f: Poly, variables: readonly number[]): boolean {
  return f.every(({ monomial }) => monomial.every((exponent, variable) => !exponent || variables.includes(variable)));
}

/** The auxiliaries that depend on no unknown. */
export function constantsOf({ auxiliaries }: Problem): Auxiliary<Rational>[] {
  const constants: Auxiliary<Rational>[] = [];
  for (const one of auxiliaries) {
    const known = constants.map(({ variable }) => variable);
    if (!('argument' in one) || hasOnly([...one.argument.numerator, ...one.argument.denominator], known))
      constants.push(one);
  }
  return constants;
}

/** Whether there are conditions that the true constants do not settle. */
export function hasConditions(problem: Problem): boolean {
  return problem.inequalities.length > 0 || problem.auxiliaries.length > constantsOf(problem).length;
}

/** The problem with all relations among its constants as further equations. Undefined if it has no constants. */
export async function withTrueConstants(problem: Problem, run: Run): Promise<Problem | undefined> {
  const [{ ring }, auxiliaries] = [problem, constantsOf(problem)];
  if (auxiliaries.length === 0) return undefined;
  const own = auxiliaries.map(({ variable }) => variable);
  const others = ring.variables.flatMap((_, variable) => (own.includes(variable) ? [] : [ring.variable(variable)]));
  const denominators = problem.denominators.filter((d) => hasOnly(d, own));
  const definitions = [...auxiliaries.flatMap((one) => definitionOf(problem, one)), ...others];
  const { larger, equations, auxiliary } = withInverses(ring, definitions, denominators);
  const inverses = larger.variables.slice(0, auxiliary);
  const saturated = (await eliminate(larger, equations, inverses, run)).polynomials();
  const settings = { digits: 1, complex: false, closedForms: false };
  for (const { basis } of (await associatedPrimes(ring, saturated, run)).primes) {
    const point = {
      ...problem,
      equations: basis.polynomials(),
      denominators,
      unknowns: [],
      auxiliaries,
      inequalities: [],
    };
    if ((await listProblem(point, settings, run)).count === 0) continue;
    return { ...problem, equations: [...problem.equations, ...point.equations.filter((f) => hasOnly(f, own))] };
  }
  // One of the constants is undefined, and so is the whole system.
  return { ...problem, equations: [ring.constant(ring.field.one)] };
}
