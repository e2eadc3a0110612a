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
  const factors = squareFreeFactors(primitive, options).flatMap(({ factor: part, multiplicity }) =>
    irreducibleFactors(part, options).map((factor) => ({ factor, multiplicity })),
  );
  return { content, factors: factors.sort((a, b) => comparePolynomials(a.factor, b.factor)) };
}

function irreducibleFactors(f: IntegerPolynomial, options: PollOptions): IntegerPolynomial[] {
  if (f.length === 2) return [f];
  if (f[0] === 0n) return [[0n, 1n], ...irreducibleFactors(f.slice(1), options)];
  const modular = modularFactors(f, options);
  return modular ? recombine(f, modular, options) : [f];
}
