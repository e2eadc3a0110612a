import type { DivisionOptions } from '@modlift/f4';
import { Run, type RunOptions } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Polynomial, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { gradingOf, isGraded, packOver, residuesOf } from '@modlift/polynomial/internal';
import { batchesOf, firstRemainder, STAGE } from './batches';
import { type IntegerRows, integerRows } from './integer-rows';
import type { NonzeroRemainder } from './multipliers';
import { normalFormTask, planTask, quickPlanTask, rationalTask, residueTask } from './tasks';

/** What is to be divided, and by what. */
export interface DivisionProblem<T> {
  /** No element may be zero. The elements need not be monic or reduced. */
  readonly basis: readonly Polynomial<T>[];
  readonly dividends?: readonly Polynomial<T>[];
  /** Also divide the S-polynomials that the criteria leave. If none has a remainder, the basis is a Gröbner basis. */
  readonly pairs?: boolean;
}

function checkProblem<T>({ ordering }: PolynomialRing<T>, { basis }: DivisionProblem<T>): void {
  if (ordering.kind !== 'global') throw new RangeError(`expected a global ordering, got ${ordering.name}`);
  if (basis.some((g) => g.length === 0)) throw new RangeError('expected a basis without zeros');
}

async function divideByMatrices(
  rows: IntegerRows,
  options: Pick<DivisionOptions, 'pairs' | 'truncation'>,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const { ordering, basisCount } = rows;
  const divisions = await run.execute(STAGE, planTask, rows.support, { ordering, basisCount, ...options });
  return firstRemainder(run, rationalTask, { ...rows, divisions }, batchesOf(divisions, run));
}

/** From so many terms on, dividends tend to share most columns of a matrix. It is planned for this long for each term. */
const MANY_TERMS = 2 ** 14;
const TERM_MILLISECONDS = 0.04;
const MOST_MILLISECONDS = 5000;

/** Whether long dividends reduce to zero in matrices that are not much larger than they are. False proves nothing. */
async function vanishInSmallMatrices(rows: IntegerRows, run: Run): Promise<boolean> {
  const { ordering, basisCount, support } = rows;
  const terms = support.lengths.subarray(basisCount).reduce((sum, length) => sum + length, 0);
  if (terms < MANY_TERMS) return false;
  const request = { ordering, basisCount, milliseconds: Math.min(TERM_MILLISECONDS * terms, MOST_MILLISECONDS) };
  const divisions = await run.execute(STAGE, quickPlanTask, support, request);
  return !!divisions && !(await firstRemainder(run, rationalTask, { ...rows, divisions }, batchesOf(divisions, run)));
}

/**
 * Divides over a prime field. The result means what that of `findRemainderOverRationals` does.
 * @throws RangeError if the ordering is not global or the basis has a zero, the signal's reason, and OutOfMemoryError.
 */
export function findRemainderOverPrimeField(
  ring: PolynomialRing<number>,
  problem: DivisionProblem<number>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  return findRemainderOverFiniteField(ring, problem, options);
}

export async function findRemainderOverFiniteField<R extends Residue>(
  ring: PolynomialRing<R>,
  problem: DivisionProblem<R>,
  options: RunOptions,
): Promise<NonzeroRemainder | undefined> {
  checkProblem(ring, problem);
  const run = Run.of(options);
  const { basis, dividends = [], pairs = false } = problem;
  const field = residuesOf(ring.field);
  const { support, residues } = packOver(
    field,
    [...basis.map((g) => ring.monic(g)), ...dividends],
    ring.variables.length,
  );
  const request = { ordering: ring.ordering.name, basisCount: basis.length, pairs };
  const divisions = await run.execute(STAGE, planTask, support, request);
  const rows = { divisions, basisCount: basis.length, prime: field.modulus, residues };
  return firstRemainder(run, residueTask, rows, batchesOf(divisions, run));
}

/**
 * Divides exactly over Q, on the workers (Idrees, Pfister, Steidel 2011, Remark 2.3). Nothing is left to chance.
 * Undefined proves that everything reduces to zero, so that the dividends lie in the ideal of the basis. Any other
 * result names something that has a remainder: if the basis is a Gröbner basis, that dividend is not in the ideal.
 * @throws RangeError if the ordering is not global or the basis has a zero, the signal's reason, and OutOfMemoryError.
 */
export async function findRemainderOverRationals(
  ring: PolynomialRing<Rational>,
  problem: DivisionProblem<Rational>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  checkProblem(ring, problem);
  const run = Run.of(options);
  const { basis, dividends = [], pairs = false } = problem;
  const weights = gradingOf(ring.ordering);
  const degree = basis.reduce((most, g) => Math.max(most, totalDegree(g, weights)), 0);
  const keepsDegrees =
    isGraded(ring.ordering) || basis.every((g) => totalDegree([g[0]], weights) === totalDegree(g, weights));
  // A matrix suits dividends of about the degree of the basis. For the others it would be huge, and its chains long.
  const isNear = dividends.map((f) => keepsDegrees && totalDegree(f, weights) <= 1.5 * degree + 2);
  const only = (near: boolean): Polynomial<Rational>[] => dividends.map((f, i) => (isNear[i] === near ? f : []));
  if (pairs || isNear.includes(true)) {
    const remainder = await divideByMatrices(integerRows(ring, basis, only(true)), { pairs }, run);
    if (remainder) return remainder;
  }
  const far = [...dividends.keys()].filter((index) => !isNear[index]);
  if (far.length === 0) return undefined;
  const rows = integerRows(ring, basis, only(false));
  if (!keepsDegrees && (await vanishInSmallMatrices(rows, run))) return undefined;
  return firstRemainder(run, normalFormTask, rows, far);
}

/** Divides over Q with all pairs, in a local degree ordering and modulo the monomials from a degree on. */
export async function findTruncatedRemainder(
  ring: PolynomialRing<Rational>,
  { basis, dividends = [] }: DivisionProblem<Rational>,
  truncation: number,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  return divideByMatrices(integerRows(ring, basis, dividends), { pairs: true, truncation }, run);
}
