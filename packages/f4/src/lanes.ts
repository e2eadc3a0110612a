import type { Modulus } from '@modlift/number-theory/internal';
import { type Kernel, OutOfMemoryError, withKernel } from './kernel';
import { loadResidues } from './load';

/** The number of primes that share a vector. Work on many primes costs least when they come in multiples of it. */
export const LANES = 4;

/**
 * Does work that gives one result a lane for all the primes: four at a time, or singly if memory is short.
 * A wide field must come alone. There are slots for the residues, or `slotCount` if that is more.
 */
export function inLanes<Result>(
  primes: readonly Modulus[],
  residues: readonly Uint32Array[],
  slotCount: number,
  poll: (() => void) | undefined,
  work: (kernel: Kernel, lanes: number) => Result[],
): Result[] {
  const results: Result[] = [];
  for (let width = LANES; results.length < primes.length; ) {
    const lanes = Math.min(width, primes.length - results.length);
    const spread = <T>(list: readonly T[]): T[] =>
      Array.from({ length: lanes > 1 ? LANES : 1 }, (_, lane) => list[results.length + (lane % lanes)]);
    try {
      withKernel(poll, (kernel) => {
        loadResidues(kernel, spread(primes), spread(residues), slotCount);
        results.push(...work(kernel, lanes));
      });
    } catch (error) {
      if (!(error instanceof OutOfMemoryError) || lanes === 1) throw error;
      width = 1;
    }
  }
  return results;
}
