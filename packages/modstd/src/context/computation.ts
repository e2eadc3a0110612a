import { LANES } from '@modlift/f4';

/** A map from residues to residues that costs less for several primes at once. Undefined marks a prime that does not fit. */
export type LaneWork = (primes: readonly number[], residues: readonly Uint32Array[]) => (Uint32Array | undefined)[];

/**
 * A computation at one place, written as plain sequential code that pauses, by `yield*`, wherever its work can share
 * the lanes of a vector with the same work at other places.
 */
export type Computation<Result> = Generator<
  { readonly work: LaneWork; readonly prime: number; readonly residues: Uint32Array },
  Result,
  Uint32Array
>;

/** Thrown when a computation cannot follow the steps that were recorded at another place. */
export class Mismatch extends Error {}

/** Runs a computation alone, from scratch or recording. */
export function finish<Result>(computation: Computation<Result>): Result {
  for (let state = computation.next(); ; ) {
    if (state.done) return state.value;
    const { work, prime, residues } = state.value;
    state = computation.next(work([prime], [residues])[0] as Uint32Array);
  }
}

function resume<Result>(
  computation: Computation<Result>,
  residues?: Uint32Array,
): ReturnType<typeof computation.next> | undefined {
  try {
    return computation.next(residues as Uint32Array);
  } catch (error) {
    // At a place that is bad for the recorded steps, what follows from them need not even be a basis.
    if (error instanceof Mismatch || (error instanceof RangeError && error.name === 'RangeError')) return undefined;
    throw error;
  }
}

/** Runs computations that follow the same steps, `LANES` at a time (Gräbe 1993). Undefined marks one that does not fit. */
export function finishInLanes<Result>(computations: readonly Computation<Result>[]): (Result | undefined)[] {
  const results: (Result | undefined)[] = computations.map(() => undefined);
  for (let first = 0; first < computations.length; first += LANES) {
    let states = computations
      .slice(first, first + LANES)
      .map((computation, i) => ({ index: first + i, state: resume(computation) }));
    while (states.length > 0) {
      const paused = states.flatMap(({ index, state }) => {
        if (state?.done) results[index] = state.value;
        return state && !state.done ? { index, ...state.value } : [];
      });
      const outputs = paused[0]?.work(
        paused.map(({ prime }) => prime),
        paused.map(({ residues }) => residues),
      );
      states = paused.map(({ index }, lane) => ({
        index,
        state: outputs[lane] && resume(computations[index], outputs[lane]),
      }));
    }
  }
  return results;
}
