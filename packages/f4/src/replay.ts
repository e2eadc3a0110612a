import { inLanes } from './lanes';
import type { F4Options } from './options';
import type { Trace } from './trace';

/**
 * Repeats a trace modulo other primes, side by side (Gräbe 1993). `generators` holds the generators' residues for each
 * prime, and the result those of the basis, on `trace.support`. A prime that does not fit gives undefined: a pivot
 * vanished, or a term appeared that the trace lacks. Polynomials returned lie in the ideal. The rows that gave nothing
 * when the trace was learned are not tried again, so only a run from scratch shows that the trace misses none.
 * @throws OutOfMemoryError if even a single prime does not fit in memory.
 */
export function replay(
  trace: Trace,
  primes: readonly number[],
  generators: readonly Uint32Array[],
  { poll }: Pick<F4Options, 'poll'> = {},
): (Uint32Array | undefined)[] {
  if (generators.length !== primes.length || generators.some(({ length }) => length !== trace.inputCount)) {
    throw new RangeError(`expected ${trace.inputCount} residues for each of ${primes.length} primes`);
  }
  return inLanes(primes, generators, trace.slotCount, poll, (kernel, lanes) => {
    kernel.call.clearMismatches();
    for (const program of trace.steps) {
      poll?.();
      kernel.call.replayStep(kernel.send(program));
    }
    const mismatches = kernel.call.mismatches();
    const bases = kernel.readResidues(trace.basisSlots, trace.support.lengths, lanes);
    return bases.map((residues, lane) => ((mismatches >> lane) & 1 ? undefined : residues));
  });
}
