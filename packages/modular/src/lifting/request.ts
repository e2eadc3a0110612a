// What goes to a worker and back. Shared memory travels without a copy, so both ways use it where there is any.
import { packText } from './packed-text';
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

/** The views, in a form that can be sent without the rest of their buffers. */
export function excerpts(views: readonly Uint32Array[]): Uint32Array[] {
  const isShared = ({ buffer }: Uint32Array): boolean => canShare && buffer instanceof SharedArrayBuffer;
  const copies = new Uint32Array(views.reduce((sum, view) => sum + (isShared(view) ? 0 : view.length), 0));
  let end = 0;
  return views.map((view) => {
    if (isShared(view)) return view;
    copies.set(view, end);
    end += view.length;
    return copies.subarray(end - view.length, end);
  });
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
export function joinText(pieces: readonly Uint8Array[], isPacked: boolean): Uint8Array {
  const length = Math.ceil(pieces.reduce((sum, piece) => sum + piece.length, 0) / (isPacked ? 2 : 1));
  const text =
    canShare && length >= SHARED_BYTES ? new Uint8Array(new SharedArrayBuffer(length)) : new Uint8Array(length);
  let start = 0;
  if (isPacked) packText(pieces, text);
  else
    for (const piece of pieces) {
      text.set(piece, start);
      start += piece.length;
    }
  return text;
}
