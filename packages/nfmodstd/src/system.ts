import { type Rational, reduceRational } from '@modlift/number-theory';
import type { Support } from '@modlift/polynomial';

/** An element of Q(α): its coefficients of 1, α, α², …, with no zero at the end. */
export type AlgebraicNumber = readonly Rational[];

/** Generators over Q(α), as plain data. */
export interface NumberFieldSystem {
  readonly ordering: string;
  readonly support: Support;
  readonly coefficients: readonly AlgebraicNumber[];
  /** Monic and irreducible, constant coefficient first. */
  readonly minimalPolynomial: readonly Rational[];
  /** The signature of a run with a degree fall is to say so. */
  readonly marksFalls?: boolean;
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
