// A problem in real variables alone. A variable that may not be real is split into its two parts.
import { PolynomialRing } from '@modlift/polynomial';
import { auxiliaryNames, withInverses } from '@modlift/primdec/internal';
import { addBalls } from '@modlift/univariate-q/internal';
import type { Coordinate } from '../coordinate';
import { ZERO } from '../decimal';
import { type Listed, type Poly, type Problem, variablesOf } from '../problem';
import { type Condition, withConditions } from '../translation/conditions';
import { constantsOf, hasOnly } from '../translation/constants';
import { type Parts, partsOf } from '../translation/parts';

export interface RealSystem extends Listed {
  /** Along a path of zeros on which each of these variables stays zero or stays not zero, `accepts` does not change. */
  readonly boundaries: readonly number[];
  /** The boundaries that are zero at no solution. */
  readonly open: readonly number[];
}

/** The variables that are real at every solution, for the sake of one condition. */
function realBy(condition: Condition): number[] {
  if (condition.kind !== 'root') return [condition.watched];
  const { numerator, denominator } = condition.argument;
  const terms = [...numerator, ...denominator];
  return hasOnly(terms, []) && terms.every(({ coefficient }) => coefficient.numerator > 0n) ? [condition.variable] : [];
}

/** All that a condition asks of a coordinate: its signs, and its rough size and direction. */
function joined(re: Coordinate, im: Coordinate | undefined): Coordinate {
  const ball = im ? addBalls(re.ball, { ...im.ball, re: 0n, im: im.ball.re }) : re.ball;
  return { re: re.re, im: im?.re ?? ZERO, nearest: { re: re.nearest.re, im: im?.nearest.re ?? 0 }, ball };
}

/** Its real solutions stand for those of the problem that are real, or with `complex` for all. Variables keep their indexes. */
export function realSystemOf(problem: Problem, complex: boolean): RealSystem {
  const { conditions, values, accepts, ...system } = withConditions(problem);
  const real = [...(complex ? [] : problem.unknowns.flatMap(variablesOf)), ...conditions.flatMap(realBy)];
  for (const [index, { numerator, denominator }] of values.entries()) {
    if (hasOnly([...numerator, ...denominator], real)) real.push(problem.ring.variables.length + index);
  }
  const { larger, equations } = withInverses(system.ring, system.equations, system.denominators, 'last');
  const areInversesReal = system.denominators.every((d) => hasOnly(d, real));
  let count = larger.variables.length;
  const parts = larger.variables.map((_, re): Parts => {
    const isReal = re < system.ring.variables.length ? real.includes(re) : areInversesReal;
    return isReal ? { re } : { re, im: count++ };
  });
  const ring = new PolynomialRing(larger.field, auxiliaryNames(count));
  const constants = constantsOf(problem).map(({ variable }) => variable);
  const boundaries = conditions
    .filter((one) => one.kind === 'inequality' || (one.kind !== 'real root' && !constants.includes(one.variable)))
    // The signs of a square root's own parts tell its branch, and cut simpler strata than those of its argument.
    .flatMap((one) => Object.values(parts[one.kind === 'root' && one.index === 2 ? one.variable : one.watched]));
  return {
    ring,
    equations: equations.flatMap((f): Poly[] => partsOf(ring, f, parts)),
    denominators: [],
    unknowns: complex ? [] : problem.unknowns,
    isOverReals: true,
    boundaries: [...new Set(boundaries)],
    open: conditions.flatMap((one) => (one.kind === 'inequality' && one.isStrict ? one.watched : [])),
    accepts: (coordinates, remarks) =>
      accepts(
        parts.map(({ re, im }) => joined(coordinates[re], im === undefined ? undefined : coordinates[im])),
        remarks,
      ),
  };
}
