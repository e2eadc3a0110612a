import { Kernel, OutOfMemoryError, reportingMemory } from './kernel';
import { loadResidues } from './load';

/** The number of primes that share a vector. Work on many primes costs least when they come in multiples of it. */
export const LANES = 4;

/** A trace or a division keeps its kernel: fresh memory would be paged in again for every batch. */
const kernels: WeakMap<object, Kernel> = new WeakMap();

/** Does work that gives one result a lane for all the primes: four at a time, or singly if memory is short. */
export function inLanes<Result>(
  owner: object,
  primes: readonly number[],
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
    // A kernel that throws may be left in any state, so it is kept only after it has finished.
    const kernel = kernels.get(owner) ?? new Kernel();
    kernels.delete(owner);
    kernel.poll = poll;
    try {
      reportingMemory(() => {
        loadResidues(kernel, spread(primes), spread(residues), slotCount);
        results.push(...work(kernel, lanes));
      });
      kernels.set(owner, kernel);
    } catch (error) {
      if (!(error instanceof OutOfMemoryError) || lanes === 1) throw error;
      width = 1;
    }
  }
  return results;
}
