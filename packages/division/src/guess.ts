import { absolute, bitLength, type Congruence, chineseRemainder, liftMaximalQuotient } from '@modlift/number-theory';
import type { RowImages } from './row-images';

/** A lift counts if it has this many bits to spare. A wrong one would only cost time. */
const MARGIN_BITS = 32;

/** A sum of fractions often loses a few small prime factors of their common denominator. */
export const SMALL_FACTORS: bigint = 2n ** 6n * 3n ** 4n * 5n ** 2n * 7n ** 2n * 11n * 13n;

/** A guess at a common denominator, and at the size of the numerators over it. */
export interface Guess {
  readonly denominator: bigint;
  readonly bits: number;
}

/** A denominator, enlarged so as to clear `factor` times the fraction that has these residues at the first primes. */
export function guessFrom(
  residues: readonly number[],
  { images }: RowImages,
  denominator: bigint,
  factor: bigint,
): Guess | undefined {
  const congruences = residues.map(
    (residue, index): Congruence => ({ residue: BigInt(residue), modulus: BigInt(images[index].prime) }),
  );
  const { residue, modulus } = chineseRemainder(congruences);
  const lift = liftMaximalQuotient(residue * factor, modulus, MARGIN_BITS);
  if (lift?.badFactor !== 1n) return undefined;
  return { denominator: denominator * lift.value.denominator, bits: bitLength(absolute(lift.value.numerator)) };
}
