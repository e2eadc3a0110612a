// Buchberger's algorithm over Q, for sparse generators whose homogenization, or whose matrices, are far harder than they are.
import { packedF4 } from '@modlift/f4';
import type { Run, Task } from '@modlift/modular';
import { absolute, createRandom, lcm, modulo, type Rational, rational } from '@modlift/number-theory';
import {
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  packSupport,
  parseOrdering,
  type Support,
  unpackMonomials,
} from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { homogenizedOrdering, homogenizeSupport } from '../routes/homogenization';
import { Integers } from '../sparse/integers';
import { follow, type Program } from '../sparse/program';
import { SparseRun } from '../sparse/run';
import type { Polynomials } from './candidates';
import type { ExactBasis } from './ground-field';

/** Polynomials over Z, as plain data. */
interface IntegerPolynomials {
  readonly support: Support;
  readonly rows: readonly (readonly bigint[])[];
}

interface IntegerBasis extends IntegerPolynomials {
  readonly degreeFell: boolean;
}

/** Homogenized generators are easy if F4 ends on them within so many polls, which take a few milliseconds. */
const FEW_POLLS = 24;

/** What a run gets if a degree has fallen, and if it is light. */
const TRIAL_OPERATIONS = 2 ** 15;
const SPARSE_MILLISECONDS = 5000;

/** If no degree falls, a lift is quick to prove, unless F4 lags after so many operations and the run takes so many. */
const PACE_OPERATIONS = 2 ** 16;
const LONG_OPERATIONS = 2 ** 20;

/** A run ends at a factor with so many bits more than the square of the generators' largest coefficient. */
const SHORT_BITS = 48n;

/** The prime that chooses the rows. No result rests on it, so it is not drawn. */
const GUIDE = 2147483587;

/** Thrown from a poll, to end work that has used up its budget. */
export class Stop extends Error {}

class Reached extends Stop {}

export function unlessStopped<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}

export function imageOf({ support, rows }: IntegerPolynomials, prime: number): PackedPolynomials {
  return { support, residues: Uint32Array.from(rows.flat(), (value) => Number(modulo(value, BigInt(prime)))) };
}

/** A number as long as the largest coefficient. */
export function largestOf({ rows }: IntegerPolynomials): bigint {
  return rows.flat().reduce((bits, value) => bits | absolute(value), 1n);
}

function homogenizesEasily({ support, residues }: PackedPolynomials, prime: number, ordering: Ordering): boolean {
  const homogeneous = { support: homogenizeSupport(support, gradingOf(ordering)), residues };
  let polls = 0;
  const poll = (): void => {
    if (++polls > FEW_POLLS) throw new Stop();
  };
  const options = { random: createRandom(prime), poll };
  return unlessStopped(() => packedF4(homogeneous, prime, homogenizedOrdering(ordering), options)) !== undefined;
}

/** Whether F4 reaches a degree, or its end, within some time. */
function reaches(image: PackedPolynomials, prime: number, ordering: Ordering, degree: number, time: number): boolean {
  const end = performance.now() + time;
  const poll = (): void => {
    if (performance.now() > end) throw new Stop();
  };
  const until = (next: number): boolean => {
    if (next >= degree) throw new Reached();
    return false;
  };
  try {
    packedF4(image, prime, ordering, { random: createRandom(prime), poll, until });
  } catch (error) {
    if (error instanceof Stop) return error instanceof Reached;
    throw error;
  }
  return true;
}

/**
 * The reduced basis over Q, up to factors. A run modulo the prime chooses the rows, and every reduction is repeated over
 * Z, so a bad prime can only make the result undefined. `watch` is shown the run and each factor, and may throw.
 * Reductions are put off while the run `waits`, and if it ends so there is no result.
 */
export function basisOverIntegers(
  generators: IntegerPolynomials,
  prime: number,
  ordering: Ordering,
  watch: (run: SparseRun, factor?: bigint) => void,
  waits: (run: SparseRun) => boolean = () => false,
): IntegerBasis | undefined {
  const run = SparseRun.open(imageOf(generators, prime), prime, ordering);
  if (!run) return undefined;
  const polynomials = [...generators.rows];
  const sums = new Integers((factor) => watch(run, factor));
  const programs: Program[] = [];
  for (let outcome = run.advance(); outcome !== 'finished'; outcome = run.advance()) {
    if (outcome === 'failed') return undefined;
    watch(run);
    if (outcome === 'reduced') programs.push(run.program().slice());
    if (!waits(run) && !programs.splice(0).every((program) => follow(program, polynomials, sums))) return undefined;
  }
  if (programs.length > 0) return undefined;
  const { support } = run.basis();
  return { support, rows: polynomials.slice(polynomials.length - support.lengths.length), degreeFell: run.degreeFell };
}

/** The same, for as long as the run promises to be quicker than a lift and its proof. */
function basisIfEasy(
  generators: IntegerPolynomials,
  prime: number,
  ordering: Ordering,
  poll: () => void,
): IntegerBasis | undefined {
  const image = imageOf(generators, prime);
  if (homogenizesEasily(image, prime, ordering)) return undefined;
  const bound = (largestOf(generators) ** 2n) << SHORT_BITS;
  const start = performance.now();
  let lags: boolean | undefined;
  const isPromising = ({ operations, degree, degreeFell, isLight }: SparseRun): boolean => {
    const time = performance.now() - start;
    if (time > SPARSE_MILLISECONDS) return false;
    if (!isLight) return degreeFell && operations < TRIAL_OPERATIONS;
    if (degreeFell || operations < PACE_OPERATIONS) return true;
    lags ??= !reaches(image, prime, ordering, degree, time);
    return lags;
  };
  const watch = (run: SparseRun, factor?: bigint): void => {
    if (factor === undefined) poll();
    if (factor === undefined ? !isPromising(run) : absolute(factor) > bound) throw new Stop();
  };
  const waits = ({ operations, degreeFell }: SparseRun): boolean => !degreeFell && operations < LONG_OPERATIONS;
  return unlessStopped(() => basisOverIntegers(generators, prime, ordering, watch, waits));
}

export const exactTask: Task<IntegerPolynomials, { prime: number; ordering: string }, IntegerBasis | undefined> = {
  name: 'modstd/exact-basis',
  run: (generators, { prime, ordering }, poll) =>
    basisIfEasy(generators, prime, parseOrdering(ordering, generators.support.variableCount), poll),
};

/** Each polynomial times the least common multiple of its denominators. */
export function overIntegers(polynomials: Polynomials<Rational>, variableCount: number): IntegerPolynomials {
  const rows = polynomials.map((f) => {
    const common = f.reduce((multiple, { coefficient }) => lcm(multiple, coefficient.denominator), 1n);
    return f.map(({ coefficient }) => coefficient.numerator * (common / coefficient.denominator));
  });
  return { support: packSupport(polynomials, variableCount), rows };
}

export function monicOverRationals({ support, rows }: IntegerPolynomials): Polynomial<Rational>[] {
  const monomials = unpackMonomials(support);
  let term = 0;
  return rows.map((row) =>
    row
      .map((value) => ({ coefficient: rational(value, row[0]), monomial: monomials[support.monomials[term++]] }))
      .filter(({ coefficient }) => coefficient.numerator !== 0n),
  );
}

/** The reduced basis in a degree ordering, if the computation proves easy and a lift would be hard to prove. */
export async function exactBasis(
  { ordering }: PolynomialRing<Rational>,
  generators: Polynomials<Rational>,
  run: Run,
): Promise<ExactBasis<Rational> | undefined> {
  const request = { prime: GUIDE, ordering: ordering.name };
  const basis = await run.execute('prove', exactTask, overIntegers(generators, ordering.variableCount), request);
  return basis && { basis: monicOverRationals(basis), degreeFell: basis.degreeFell };
}
