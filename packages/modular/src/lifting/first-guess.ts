import { liftMaximalQuotient } from '@modlift/number-theory';
import type { Aligned } from '../image-class';

/** So many images lift numbers of a dozen digits, which are common. */
const FEW_IMAGES = 3;

/** Among so many numbers of at most a dozen digits, many have half as many, and one prime shows those. */
const MANY_NUMBERS = 1 << 16;

/** A random residue passes for a fraction about once in a hundred tries. */
const SAMPLES = 32;
const SPARE_BITS = 10;
const FEWEST_SMALL = 3;

/** A guess at the images that a lift needs, from its first. Infinite if nothing suggests that they are few. */
export function firstGuess({ prime, residues }: Aligned): number {
  if (residues.length < MANY_NUMBERS) return FEW_IMAGES;
  const sample = Array.from(
    { length: SAMPLES },
    (_, i) => residues[Math.floor(((i + 0.5) * residues.length) / SAMPLES)],
  );
  const small = sample.filter((residue) => liftMaximalQuotient(BigInt(residue), BigInt(prime), SPARE_BITS));
  return small.length >= FEWEST_SMALL ? FEW_IMAGES : Number.POSITIVE_INFINITY;
}
