import type { Rational } from '@modlift/number-theory';
import { comparePolynomials, type Factor, type PollOptions } from '@modlift/univariate';
import { type IntegerPolynomial, type RationalPolynomial, splitContent } from '../polynomial';
import { squareFreeFactors } from '../square-free';
import { DegreeAnalysis, type Splitting, withoutDivisors } from './modular-factors';
import { recombine } from './recombination';
import { smallDivisors } from './small-divisors';

/** From this degree on, small divisors are looked for after so many primes. */
const LARGE_DEGREE = 64;
const FIRST_PRIMES = 3;

/** A polynomial as its content times powers of irreducible polynomials. */
export interface Factorization {
  readonly content: Rational;
  /** Primitive, with positive leading coefficients; by degree, and then by coefficients from the top. */
  readonly factors: Factor<bigint>[];
}

/**
 * Factors a polynomial over Q. That each factor is irreducible is proved, not just probable.
 * @throws RangeError if f is zero.
 */
export function factorOverRationals(f: RationalPolynomial, options: PollOptions = {}): Factorization {
  const { content, primitive } = splitContent(f);
  // Yun's algorithm would take a step for each power of t.
  const order = Math.max(primitive.findIndex(Boolean), 0);
  const factors: Factor<bigint>[] = squareFreeFactors(primitive.slice(order), options).flatMap(
    ({ factor: part, multiplicity }) => irreducibleFactors(part, options).map((factor) => ({ factor, multiplicity })),
  );
  if (order > 0) factors.push({ factor: [0n, 1n], multiplicity: order });
  return { content, factors: factors.sort((a, b) => comparePolynomials(a.factor, b.factor)) };
}

/** `known` has splittings of f that are left from a multiple of it, whose small divisors were taken out. */
function irreducibleFactors(f: IntegerPolynomial, options: PollOptions, known: Splitting[] = []): IntegerPolynomial[] {
  if (f.length === 2) return [f];
  const analysis = new DegreeAnalysis(f, options, known);
  analysis.tryPrimes(FIRST_PRIMES);
  if (!analysis.isIrreducible && known.length === 0 && f.length > LARGE_DEGREE) {
    const { divisors, rest } = smallDivisors(f, analysis, options);
    if (divisors.length > 0) {
      const splittings = analysis.splittings.map((splitting) => withoutDivisors(splitting, divisors));
      return [
        ...divisors.flatMap((g) => irreducibleFactors(g, options)),
        ...irreducibleFactors(rest, options, splittings),
      ];
    }
  }
  analysis.tryPrimes();
  return analysis.isIrreducible ? [f] : recombine(f, analysis.modularFactors(), options);
}
