import { replay, type Trace } from '@modlift/f4';
import type { LaneWork } from './computation';
import { type LearnedReordering, replayReordering } from './reordering';

/** One stage of a computation, as a map from residues to residues. Plain data. */
export type Stage =
  | { readonly kind: 'trace'; readonly trace: Trace }
  | { readonly kind: 'selection'; readonly terms: Uint32Array }
  | ({ readonly kind: 'reordering' } & LearnedReordering);

export function pick(values: Uint32Array, places: Uint32Array): Uint32Array {
  return places.map((place) => values[place]);
}

/** The work that repeats a stage at other primes. */
export function replayOf(stage: Stage, poll?: () => void): LaneWork {
  return (primes, residues) => {
    if (stage.kind === 'trace') return replay(stage.trace, primes, residues, { poll });
    if (stage.kind === 'selection') return residues.map((values) => pick(values, stage.terms));
    return primes.map((prime, lane) => {
      poll?.();
      return replayReordering(stage, prime, residues[lane]);
    });
  };
}
