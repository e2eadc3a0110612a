import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import { countWithin } from '@modlift/interpolation/internal';
import type { Run } from '@modlift/modular';
import type { FunctionField, Polynomial, PolynomialRing, RationalFunction } from '@modlift/polynomial';
import { modulusOf } from '@modlift/polynomial/internal';
import { findRemainderOnGrid, gridAvoiding } from './on-grid';
import { type DivisionJob, divisionTask, estimateTask } from './tasks';

const STAGE = 'prove';

/** Costs in products of two terms of coefficients: of a point, of a term that is evaluated there, and of a product there. */
const POINT_COST = 20_000;
const TERM_COST = 10;
const PRODUCT_COST = 0.3;

/** A basis with fewer terms in all its coefficients is divided by at once. */
const FEW_TERMS = 2000;

/** A grid, if the degrees of the remainders are so low that it costs less than arithmetic with the fractions. */
async function cheapGrid<T>(field: FunctionField<T>, job: DivisionJob<T>, run: Run): Promise<T[][] | undefined> {
  const coefficients = job.basis.flat().map(({ coefficient }) => coefficient);
  const terms = coefficients.reduce((sum, { numerator }) => sum + numerator.length, 0);
  if (!job.pairs || terms < FEW_TERMS) return undefined;
  const { bounds, products, factors } = await run.execute(STAGE, estimateTask, job, null);
  const onGrid = countWithin(bounds) * (POINT_COST + TERM_COST * terms + PRODUCT_COST * products);
  if (onGrid > products * (1 + terms / coefficients.length) ** 2) return undefined;
  return gridAvoiding(field.ring, factors as readonly Polynomial<T>[], bounds, run);
}

/**
 * Exact division over a field of rational functions. The result means what that of `findRemainderOverRationals` does.
 * @throws RangeError if the ordering is not global or the basis has a zero.
 */
export async function findRemainderWithParameters<T>(
  ring: PolynomialRing<RationalFunction<T>>,
  { basis, dividends = [], pairs = false }: DivisionProblem<RationalFunction<T>>,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const { ordering } = ring;
  if (ordering.kind !== 'global') throw new RangeError(`expected a global ordering, got ${ordering.name}`);
  if (basis.some((g) => g.length === 0)) throw new RangeError('expected a basis without zeros');
  const field = ring.field as FunctionField<T>;
  const job: DivisionJob<T> = {
    modulus: modulusOf(field.ring.field),
    parameters: field.ring.variables,
    ordering: ordering.name,
    variableCount: ordering.variableCount,
    basis: basis.map((g) => [...ring.monic(g)]),
    dividends,
    pairs,
  };
  const grid = await cheapGrid(field, job, run);
  return grid ? findRemainderOnGrid(ring, job, grid, run) : run.execute(STAGE, divisionTask, job, null);
}
