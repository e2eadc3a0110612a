// What goes to a worker and back. Shared memory travels without a copy, so both ways use it where there is any.
import type { Part } from './part';

/** Neighbouring parts to lift. */
export interface LiftRequest {
  /** The test primes come first. */
  readonly primes: readonly number[];
  readonly testCount: number;
  /** For each prime, the residues of all the parts. */
  readonly residues: readonly Uint32Array[];
  readonly parts: readonly {
    readonly length: number;
    readonly denominator: bigint;
    /** The places in `primes` of the primes from which to lift the part. */
    readonly places: readonly number[];
  }[];
}

const canShare: boolean = typeof SharedArrayBuffer === 'function';

/** A range of residues that can be sent without the rest of their buffer. */
export function excerpt(residues: Uint32Array, start: number, end: number): Uint32Array {
  const isShared = canShare && residues.buffer instanceof SharedArrayBuffer;
  return isShared ? residues.subarray(start, end) : residues.slice(start, end);
}

export function partsOf({ primes, testCount, residues, parts }: LiftRequest): Part[] {
  const testPrimes = primes.slice(0, testCount);
  const tests = [...testPrimes.keys()];
  let end = 0;
  return parts.map(({ length, denominator, places }) => {
    end += length;
    return {
      denominator,
      primes: places.map((place) => primes[place]),
      testPrimes,
      residues: places.concat(tests).map((place) => residues[place].subarray(end - length, end)),
    };
  });
}

/** A shorter text is copied between threads sooner than memory is shared. */
const SHARED_BYTES = 1 << 12;

/** The pieces of a text, joined in memory that may be sent. */
export function joinText(pieces: readonly Uint8Array[]): Uint8Array {
  const length = pieces.reduce((sum, piece) => sum + piece.length, 0);
  const text =
    canShare && length >= SHARED_BYTES ? new Uint8Array(new SharedArrayBuffer(length)) : new Uint8Array(length);
  let start = 0;
  for (const piece of pieces) {
    text.set(piece, start);
    start += piece.length;
  }
  return text;
}
