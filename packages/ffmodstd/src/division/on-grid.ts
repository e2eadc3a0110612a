// Buchberger's criterion at so many points of the ground field that it holds for all.
import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import { type DegreeBounds, monomialsWithin } from '@modlift/interpolation/internal';
import { primeDomainOf } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import {
  evaluate,
  type FunctionField,
  type Polynomial,
  PolynomialRing,
  type RationalFunction,
} from '@modlift/polynomial';

type Problem<T> = Required<DivisionProblem<RationalFunction<T>>>;

/** A grid is moved this often to avoid the zeros of the denominators. */
const MOVES = 8;

/** Integer points at which no factor vanishes, and which determine a polynomial within the bounds. */
export function gridAvoiding<T>(
  ring: PolynomialRing<T>,
  factors: readonly Polynomial<T>[],
  bounds: DegreeBounds,
  run: Run,
): T[][] | undefined {
  const { field } = ring;
  if (field.characteristic > 0 && bounds.degrees.some((degree) => degree >= field.characteristic)) return undefined;
  const steps = monomialsWithin(bounds);
  for (let move = 0; move < MOVES; move++) {
    const corner = bounds.degrees.map(() => run.random.uint32() % 4 ** (move + 2));
    const grid = steps.map((step) => step.map((by, i) => field.fromRational(rational(BigInt(corner[i] + by)))));
    if (grid.every((point) => factors.every((f) => !field.isZero(evaluate(ring, f, point))))) return grid;
  }
  return undefined;
}

/**
 * Divides over the ground field at each point, with all pairs. Where a monic basis has no pole, division commutes with
 * evaluation. So a remainder at one point is one over the field, and if there is none, every remainder vanishes at the point.
 */
export async function findRemainderOnGrid<T>(
  ring: PolynomialRing<RationalFunction<T>>,
  { basis, dividends }: Problem<T>,
  grid: readonly (readonly T[])[],
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const { ring: parameters } = ring.field as FunctionField<T>;
  const { field } = parameters;
  const ground = new PolynomialRing(field, ring.variables, ring.ordering);
  let remainder: NonzeroRemainder | undefined;
  await run.map(grid, async (point) => {
    if (remainder) return;
    const specialized = (f: Polynomial<RationalFunction<T>>): Polynomial<T> =>
      f.flatMap(({ monomial, coefficient: { numerator, denominator } }) => {
        const coefficient = field.divide(
          evaluate(parameters, numerator, point),
          evaluate(parameters, denominator, point),
        );
        return field.isZero(coefficient) ? [] : [{ monomial, coefficient }];
      });
    const problem = { basis: basis.map(specialized), dividends: dividends.map(specialized), pairs: true };
    const found = await primeDomainOf(field).findNonzeroRemainder(ground, problem, run);
    remainder ??= found;
  });
  return remainder;
}
