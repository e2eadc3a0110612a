import type { Division } from '@modlift/f4';
import { Run, type RunOptions } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Polynomial, type PolynomialRing, packPolynomials, type Support, totalDegree } from '@modlift/polynomial';
import { gradingOf, isGraded } from '@modlift/polynomial/internal';
import { batchesOf, firstRemainder, STAGE } from './batches';
import { integerRows } from './integer-rows';
import type { NonzeroRemainder } from './multipliers';
import { normalFormTask, planTask, rationalTask, residueTask } from './tasks';

/** What is to be divided, and by what. */
export interface DivisionProblem<T> {
  /** None of them zero. They need not be monic or reduced. */
  readonly basis: readonly Polynomial<T>[];
  readonly dividends?: readonly Polynomial<T>[];
  /** Also divide the S-polynomials that the criteria leave. If none has a remainder, the basis is a Gröbner basis. */
  readonly pairs?: boolean;
}

function checkProblem<T>({ ordering }: PolynomialRing<T>, { basis }: DivisionProblem<T>): void {
  if (ordering.kind !== 'global') throw new RangeError(`expected a global ordering, got ${ordering.name}`);
  if (basis.some((g) => g.length === 0)) throw new RangeError('expected a basis without zeros');
}

function plan<T>(
  ring: PolynomialRing<T>,
  support: Support,
  problem: DivisionProblem<T>,
  run: Run,
): Promise<Division[]> {
  const request = { ordering: ring.ordering.name, basisCount: problem.basis.length, pairs: problem.pairs ?? false };
  return run.execute(STAGE, planTask, support, request);
}

/**
 * Divides over a prime field. The result means what that of `findRemainderOverRationals` does.
 * @throws RangeError if the ordering is not global or the basis has a zero, the signal's reason, and OutOfMemoryError.
 */
export async function findRemainderOverPrimeField(
  ring: PolynomialRing<number>,
  problem: DivisionProblem<number>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  checkProblem(ring, problem);
  const run = Run.of(options);
  const { basis, dividends = [] } = problem;
  const { support, residues } = packPolynomials(
    [...basis.map((g) => ring.monic(g)), ...dividends],
    ring.variables.length,
  );
  const divisions = await plan(ring, support, problem, run);
  const rows = { divisions, basisCount: basis.length, prime: ring.field.characteristic, residues };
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
  const { basis, dividends = [], pairs } = problem;
  const weights = gradingOf(ring.ordering);
  const degree = basis.reduce((most, g) => Math.max(most, totalDegree(g, weights)), 0);
  const keepsDegrees =
    isGraded(ring.ordering) || basis.every((g) => totalDegree([g[0]], weights) === totalDegree(g, weights));
  // A matrix suits dividends of about the degree of the basis. For the others it would be huge, and its chains long.
  const isNear = dividends.map((f) => keepsDegrees && totalDegree(f, weights) <= 1.5 * degree + 2);
  const only = (near: boolean): Polynomial<Rational>[] => dividends.map((f, i) => (isNear[i] === near ? f : []));
  if (pairs || isNear.includes(true)) {
    const rows = integerRows(ring, basis, only(true));
    const divisions = await plan(ring, rows.support, problem, run);
    const outcome = await firstRemainder(run, rationalTask, { ...rows, divisions }, batchesOf(divisions, run));
    if (outcome) return outcome;
  }
  const far = [...dividends.keys()].filter((index) => !isNear[index]);
  return far.length > 0 ? firstRemainder(run, normalFormTask, integerRows(ring, basis, only(false)), far) : undefined;
}

/** Divides over Q with all pairs, in a local degree ordering and modulo the monomials from a degree on. */
export async function findTruncatedRemainder(
  ring: PolynomialRing<Rational>,
  { basis, dividends = [] }: DivisionProblem<Rational>,
  truncation: number,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const rows = integerRows(ring, basis, dividends);
  const request = { ordering: rows.ordering, basisCount: rows.basisCount, pairs: true, truncation };
  const divisions = await run.execute(STAGE, planTask, rows.support, request);
  return firstRemainder(run, rationalTask, { ...rows, divisions }, batchesOf(divisions, run));
}
