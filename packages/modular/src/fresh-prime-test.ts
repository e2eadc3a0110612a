import type { ImageClass } from './image-class';
import type { Lifter } from './lifting/lifter';

/** A test at a tiny prime says little, so there are tests until their primes' product has this many bits. */
const TEST_BITS = 20;

/** Whether a class has enough test images: images from scratch, at primes that nobody could foresee. */
export function isTested({ tests }: ImageClass): boolean {
  return tests.reduce((bits, { prime }) => bits + Math.log2(prime), 0) >= TEST_BITS;
}

/** The papers' pTest: whether a lift reduces to its test images. Each number is compared as it is lifted. */
export function testAtFreshPrime(lift: Lifter): 'passed' | 'failed' | 'pending' {
  if (lift.failedTest) return 'failed';
  return lift.isFinished && isTested(lift.images) ? 'passed' : 'pending';
}
