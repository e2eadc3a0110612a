import type { Rational } from '@modlift/number-theory';
import { comparePolynomials, type Factor, type PollOptions } from '@modlift/univariate';
import { type IntegerPolynomial, type RationalPolynomial, splitContent } from '../polynomial';
import { squareFreeFactors } from '../square-free';
import { modularFactors } from './modular-factors';
import { recombine } from './recombination';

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

function irreducibleFactors(f: IntegerPolynomial, options: PollOptions): IntegerPolynomial[] {
  if (f.length === 2) return [f];
  const modular = modularFactors(f, options);
  return modular ? recombine(f, modular, options) : [f];
}
