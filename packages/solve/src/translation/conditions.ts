// Which zeros of the translated system are solutions. Each value that matters becomes a variable, since the signs of a
// coordinate's parts are known exactly.
import { bitLength, type Rational } from '@modlift/number-theory';
import { PolynomialRing, totalDegree } from '@modlift/polynomial';
import type { Auxiliary, Quotient } from '@modlift/polynomial/internal';
import { auxiliaryNames, insertVariables } from '@modlift/primdec/internal';
import { type Coordinate, isReal, signOf } from '../coordinate';
import { type Listed, type Poly, type Problem, variablesOf } from '../problem';

/** An auxiliary or an inequality, with the variable that holds its argument or value. */
export type Condition = (Auxiliary<Rational> | { readonly kind: 'inequality'; readonly isStrict: boolean }) & {
  readonly watched: number;
};

export interface Conditioned extends Required<Omit<Listed, 'isOverReals'>> {
  readonly conditions: readonly Condition[];
  /** What each further variable stands for. */
  readonly values: readonly Quotient<Rational>[];
}

/** In [−π, π], to the accuracy of a double. Beside the negative axis, the exact sign of the imaginary part tells the side. */
function angleOf({ ball, im }: Coordinate): number {
  const excess = BigInt(Math.max(0, bitLength(ball.re) - 64, bitLength(ball.im) - 64));
  return (signOf(im) || 1) * Math.atan2(Math.abs(Number(ball.im >> excess)), Number(ball.re >> excess));
}

function holds(condition: Condition, coordinates: readonly Coordinate[]): boolean {
  const watched = coordinates[condition.watched];
  if (condition.kind === 'inequality') return isReal(watched) && signOf(watched.re) >= Number(condition.isStrict);
  const value = coordinates[condition.variable];
  switch (condition.kind) {
    case 'abs':
      return isReal(value) && signOf(value.re) >= 0;
    case 'real root':
      return isReal(value);
    case 'root':
      // The difference is a multiple of 2π.
      return Math.abs(condition.index * angleOf(value) - angleOf(watched)) < Math.PI;
    default:
      // The cosine and the sine at any other zero are not both within 1/parts² of these.
      return Math.abs(value.nearest.re - Math[condition.kind](Math.PI / condition.parts)) < 1 / condition.parts ** 2;
  }
}

/** What a user may wonder at, of a zero with real unknowns. */
function remarkOn(condition: Condition, coordinates: readonly Coordinate[], failed: readonly Condition[]): string[] {
  if (
    condition.kind !== 'root' ||
    totalDegree(condition.argument.numerator) + totalDegree(condition.argument.denominator) <= 0
  )
    return [];
  const [{ text, variable }, argument] = [condition, coordinates[condition.watched]];
  if (!isReal(argument) || signOf(argument.re) >= 0) return [];
  if (failed.length === 0)
    return [`at a real solution, ${text} is the principal root of a negative number, and is not real`];
  const wouldHold = failed.every(
    (one) => one.kind === 'root' && one.index % 2 === 1 && isReal(coordinates[one.variable]),
  );
  return wouldHold && isReal(coordinates[variable])
    ? [
        `${text} is the principal root, which is not real for a negative number: a real root, as cbrt(…) is, gives more solutions`,
      ]
    : [];
}

/** The variable that a quotient is, if it is one. */
function variableIn({ numerator, denominator }: Quotient<Rational>): number | undefined {
  const isOne = (f: Poly, degree: number): boolean =>
    f.length === 1 && totalDegree(f) === degree && f[0].coefficient.numerator === f[0].coefficient.denominator;
  return isOne(numerator, 1) && isOne(denominator, 0) ? numerator[0].monomial.indexOf(1) : undefined;
}

export function withConditions(problem: Problem): Conditioned {
  const count = problem.ring.variables.length;
  const values: Quotient<Rational>[] = [];
  const watch = (value: Quotient<Rational>): number => variableIn(value) ?? count + values.push(value) - 1;
  const conditions: Condition[] = [
    ...problem.auxiliaries.map((one) => ({
      ...one,
      watched: one.kind === 'root' ? watch(one.argument) : one.variable,
    })),
    ...problem.inequalities.map(({ value, isStrict }) => ({
      kind: 'inequality' as const,
      isStrict,
      watched: watch(value),
    })),
  ];
  const ring = new PolynomialRing(problem.ring.field, auxiliaryNames(count + values.length));
  const embed = (f: Poly): Poly => insertVariables(f, count, values.length);
  const watchers = values.map(({ numerator, denominator }, index) =>
    ring.subtract(ring.multiply(ring.variable(count + index), embed(denominator)), embed(numerator)),
  );
  const shown = problem.unknowns.flatMap(variablesOf);
  return {
    ring,
    equations: [...problem.equations.map(embed), ...watchers],
    denominators: problem.denominators.map(embed),
    unknowns: problem.unknowns,
    conditions,
    values,
    isKink: (coordinates) =>
      problem.auxiliaries.some((one) => 'argument' in one && coordinates[one.variable].exact?.numerator === 0n),
    accepts(coordinates, remarks) {
      const failed = conditions.filter((condition) => !holds(condition, coordinates));
      if (shown.every((variable) => isReal(coordinates[variable]))) {
        for (const remark of conditions.flatMap((one) => remarkOn(one, coordinates, failed))) remarks.add(remark);
      }
      return failed.length === 0;
    },
  };
}
