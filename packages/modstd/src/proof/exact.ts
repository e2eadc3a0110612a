// Buchberger's algorithm over Q, for sparse generators whose homogenization is far harder than they are.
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
import { follow } from '../sparse/program';
import { SparseRun } from '../sparse/run';
import type { Polynomials } from './candidates';

/** Polynomials over Z, as plain data. */
interface IntegerPolynomials {
  readonly support: Support;
  readonly rows: readonly (readonly bigint[])[];
}

/** Homogenized generators are easy if F4 ends on them within so many polls, which take a few milliseconds. */
const FEW_POLLS = 24;

/** What a run gets: if it is light or a degree has fallen, and if both hold. */
const TRIAL_OPERATIONS = 2 ** 15;
const SPARSE_MILLISECONDS = 5000;

/** A run ends at a factor with so many bits more than the square of the generators' largest coefficient. */
const SHORT_BITS = 48n;

/** The prime that chooses the rows. No result rests on it, so it is not drawn. */
const GUIDE = 2147483587;

class Stop extends Error {}

function unlessStopped<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    if (error instanceof Stop) return undefined;
    throw error;
  }
}

function imageOf({ support, rows }: IntegerPolynomials, prime: number): PackedPolynomials {
  return { support, residues: Uint32Array.from(rows.flat(), (value) => Number(modulo(value, BigInt(prime)))) };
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

/**
 * The reduced basis over Q, up to factors. A run modulo the prime chooses the rows, and every reduction is repeated over
 * Z, so a bad prime can only make the result undefined. `watch` is shown the run and each factor, and may throw.
 */
export function basisOverIntegers(
  generators: IntegerPolynomials,
  prime: number,
  ordering: Ordering,
  watch: (run: SparseRun, factor?: bigint) => void,
): (IntegerPolynomials & { readonly degreeFell: boolean }) | undefined {
  const run = SparseRun.open(imageOf(generators, prime), prime, ordering);
  if (!run) return undefined;
  const polynomials = [...generators.rows];
  const sums = new Integers((factor) => watch(run, factor));
  for (let outcome = run.advance(); outcome !== 'finished'; outcome = run.advance()) {
    if (outcome === 'failed' || (outcome === 'reduced' && !follow(run.program(), polynomials, sums))) return undefined;
    watch(run);
  }
  const { support } = run.basis();
  return { support, rows: polynomials.slice(polynomials.length - support.lengths.length), degreeFell: run.degreeFell };
}

export const exactTask: Task<IntegerPolynomials, { prime: number; ordering: string }, IntegerPolynomials | undefined> =
  {
    name: 'modstd/exact-basis',
    run(generators, { prime, ordering: name }, poll) {
      const ordering = parseOrdering(name, generators.support.variableCount);
      if (homogenizesEasily(imageOf(generators, prime), prime, ordering)) return undefined;
      const largest = generators.rows.flat().reduce((bits, value) => bits | absolute(value), 1n);
      const bound = (largest * largest) << SHORT_BITS;
      const end = performance.now() + SPARSE_MILLISECONDS;
      const isPromising = ({ operations, degreeFell, isLight }: SparseRun): boolean =>
        performance.now() < end && (operations < TRIAL_OPERATIONS ? degreeFell || isLight : degreeFell && isLight);
      const watch = (run: SparseRun, factor?: bigint): void => {
        if (factor === undefined) poll();
        if (factor === undefined ? !isPromising(run) : absolute(factor) > bound) throw new Stop();
      };
      const basis = unlessStopped(() => basisOverIntegers(generators, prime, ordering, watch));
      return basis?.degreeFell ? basis : undefined;
    },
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

/** The reduced basis in a degree ordering, if a degree falls on the way and the computation proves easy. */
export async function exactBasis(
  { ordering }: PolynomialRing<Rational>,
  generators: Polynomials<Rational>,
  run: Run,
): Promise<Polynomials<Rational> | undefined> {
  const request = { prime: GUIDE, ordering: ordering.name };
  const basis = await run.execute('prove', exactTask, overIntegers(generators, ordering.variableCount), request);
  return basis && monicOverRationals(basis);
}
