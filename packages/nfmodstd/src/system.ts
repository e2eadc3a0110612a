import type { System } from '@modlift/modstd/internal';
import { type Rational, reduceRational } from '@modlift/number-theory';

/** An element of Q(α): its coefficients of 1, α, α², …, with no zero at the end. */
export type AlgebraicNumber = readonly Rational[];

/** Polynomials over Q(α), as plain data. */
export interface NumberFieldSystem extends System<AlgebraicNumber> {
  /** Monic and irreducible, constant coefficient first. */
  readonly minimalPolynomial: readonly Rational[];
}

/** The residues of the numbers, or undefined if the prime divides a denominator or a numerator other than 0. */
export function reduceFaithfully(numbers: readonly Rational[], prime: number): number[] | undefined {
  const residues: number[] = [];
  for (const number of numbers) {
    const residue = reduceRational(number, prime);
    if (residue === undefined || (residue === 0 && number.numerator !== 0n)) return undefined;
    residues.push(residue);
  }
  return residues;
}
