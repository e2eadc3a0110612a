import type { Division } from '@modlift/f4';
import { Run, type RunOptions, type Task } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import {
  type Field,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  packSupport,
  type Support,
  totalDegree,
} from '@modlift/polynomial';
import { gradingOf, isGraded } from '../homogenization';
import { clearDenominators, type IntegerRows } from './integer-rows';
import type { NonzeroRemainder } from './multipliers';
import { normalFormTask, type PlacedBatch, planTask, rationalTask, residueTask } from './tasks';

/** What is to be divided, and by what. */
export interface DivisionProblem<T> {
  /** None of them zero. They need not be monic or reduced. */
  readonly basis: readonly Polynomial<T>[];
  readonly dividends?: readonly Polynomial<T>[];
  /** Also divide the S-polynomials that the criteria leave. If none has a remainder, the basis is a Gröbner basis. */
  readonly pairs?: boolean;
}

type Outcome = NonzeroRemainder | undefined;

const STAGE = 'prove';

/** The first outcome in the order of the jobs, however many of them run at once. */
async function firstOutcome<Shared extends object, Args>(
  run: Run,
  task: Task<Shared, Args, Outcome>,
  shared: Shared,
  jobs: readonly Args[],
): Promise<Outcome> {
  const outcomes: Outcome[] = [];
  let [next, end] = [0, jobs.length];
  async function work(): Promise<void> {
    while (next < end) {
      const index = next++;
      outcomes[index] = await run.execute(STAGE, task, shared, jobs[index]).catch((error: unknown) => {
        end = 0;
        throw error;
      });
      if (outcomes[index]) end = 0;
    }
  }
  await Promise.all(Array.from({ length: run.executor.concurrency }, work));
  return outcomes.find((outcome) => outcome);
}

/** A worker holds a batch's multipliers for all primes, so wide matrices get small batches. */
function batchesOf(divisions: readonly Division[]): PlacedBatch[] {
  return divisions.flatMap(({ targets, reducers }, index) => {
    const size = reducers.length > 2 ** 15 ? 4 : 16 * Math.min(4, Math.ceil(2 ** 12 / reducers.length));
    return Array.from({ length: Math.ceil(targets.length / size) }, (_, i) => ({
      index,
      first: i * size,
      end: Math.min(targets.length, (i + 1) * size),
    }));
  });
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

async function overPrimeField(
  ring: PolynomialRing<number>,
  problem: DivisionProblem<number>,
  run: Run,
): Promise<Outcome> {
  const { basis, dividends = [] } = problem;
  const { support, residues } = packPolynomials(
    [...basis.map((g) => ring.monic(g)), ...dividends],
    ring.variables.length,
  );
  const divisions = await plan(ring, support, problem, run);
  const rows = { divisions, basisCount: basis.length, prime: ring.field.characteristic, residues };
  return firstOutcome(run, residueTask, rows, batchesOf(divisions));
}

function integerRows(
  ring: PolynomialRing<Rational>,
  basis: readonly Polynomial<Rational>[],
  dividends: readonly Polynomial<Rational>[],
): IntegerRows {
  const rows = [...basis, ...dividends];
  const support = packSupport(rows, ring.variables.length);
  return { ordering: ring.ordering.name, support, basisCount: basis.length, coefficients: rows.map(clearDenominators) };
}

/** A matrix suits dividends of about the degree of the basis. For the others it would be huge, and its chains long. */
async function overRationals(
  ring: PolynomialRing<Rational>,
  problem: DivisionProblem<Rational>,
  run: Run,
): Promise<Outcome> {
  const { basis, dividends = [], pairs } = problem;
  const weights = gradingOf(ring.ordering);
  const degree = basis.reduce((most, g) => Math.max(most, totalDegree(g, weights)), 0);
  const keepsDegrees =
    isGraded(ring.ordering) || basis.every((g) => totalDegree([g[0]], weights) === totalDegree(g, weights));
  const isNear = dividends.map((f) => keepsDegrees && totalDegree(f, weights) <= 1.5 * degree + 2);
  const only = (near: boolean): Polynomial<Rational>[] => dividends.map((f, i) => (isNear[i] === near ? f : []));
  if (pairs || isNear.includes(true)) {
    const rows = integerRows(ring, basis, only(true));
    const divisions = await plan(ring, rows.support, problem, run);
    const outcome = await firstOutcome(run, rationalTask, { ...rows, divisions }, batchesOf(divisions));
    if (outcome) return outcome;
  }
  const far = [...dividends.keys()].filter((index) => !isNear[index]);
  return far.length > 0 ? firstOutcome(run, normalFormTask, integerRows(ring, basis, only(false)), far) : undefined;
}

/**
 * Divides exactly, over Q or a prime field and on the workers (Idrees, Pfister, Steidel 2011, Remark 2.3). Nothing is
 * left to chance. Undefined proves that everything reduces to zero, so that the dividends lie in the ideal of the basis.
 * Otherwise it names one that has a remainder: if the basis is a Gröbner basis, that dividend is not in the ideal.
 * @throws RangeError if the ordering is not global or the basis has a zero, and otherwise as `modStd` does.
 */
export async function findNonzeroRemainder<T>(
  ring: PolynomialRing<T>,
  problem: DivisionProblem<T>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  const { characteristic, one }: Field<unknown> = ring.field;
  if (Array.isArray(one)) throw new TypeError('expected a ring over Q or a prime field, got one over a number field');
  if (ring.ordering.kind !== 'global') throw new RangeError(`expected a global ordering, got ${ring.ordering.name}`);
  if (problem.basis.some((g) => g.length === 0)) throw new RangeError('expected a basis without zeros');
  return (characteristic === 0 ? overRationals : overPrimeField)(ring as never, problem as never, Run.of(options));
}
