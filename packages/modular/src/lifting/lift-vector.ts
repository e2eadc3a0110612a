import type { Rational } from '@modlift/number-theory';
import type { Aligned } from '../image-class';
import { liftTask } from './lift-parts';
import { RationalVector } from './rational-vector';

/**
 * Lifts one vector in the calling thread, and compares it with the first `testCount` images, which stay out of the lift.
 * The vector is refuted if any image disagrees. `denominator` is a guess, which saves primes.
 */
export function liftVector(
  images: readonly Aligned[],
  testCount: number,
  denominator: bigint,
  poll: () => void,
): Rational[] | 'unstable' | 'refuted' {
  const request = {
    primes: images.map(({ prime }) => prime),
    testCount,
    residues: images.map(({ residues }) => residues),
    parts: [{ length: images[0].residues.length, denominator, places: [...images.keys()].slice(testCount) }],
  };
  const [outcome] = liftTask.run({}, request, poll);
  if (typeof outcome === 'string') return outcome;
  return outcome.badPrimes.length > 0 ? 'refuted' : new RationalVector(outcome.text, outcome.isPacked).values();
}
