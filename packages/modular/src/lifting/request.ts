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

/** So few bytes are copied between threads sooner than memory is shared. */
const SHARED_BYTES = 1 << 12;

function allocate(bytes: number): ArrayBufferLike {
  return canShare && bytes >= SHARED_BYTES ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

/**
 * The views, in a form that can be sent without the rest of their buffers. Copies go to `room`, which is the last of the
 * `spare` ones if that is large enough. A new room for each request would pile up in all threads, until they collect.
 */
export function excerpts(
  views: readonly Uint32Array[],
  spare: Uint32Array[],
): { residues: Uint32Array[]; room: Uint32Array } {
  const isShared = ({ buffer }: Uint32Array): boolean => canShare && buffer instanceof SharedArrayBuffer;
  const size = views.reduce((sum, view) => sum + (isShared(view) ? 0 : view.length + 1), 0);
  const last = spare.pop();
  // Only a shared room serves again, and it is made large enough for requests that grow.
  const words = canShare ? 2 * size : size;
  const room = last && isShared(last) && last.length >= size ? last : new Uint32Array(allocate(4 * words));
  let end = 0;
  const residues = views.map((view) => {
    if (isShared(view)) return view;
    // Shared memory is copied a byte at a time, unless both sides are aligned alike.
    end += (end + view.byteOffset / 4) % 2;
    room.set(view, end);
    end += view.length;
    return room.subarray(end - view.length, end);
  });
  return { residues, room };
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

/** The pieces of a text, joined in memory that may be sent. */
export function joinText(pieces: readonly Uint8Array[], isPacked: boolean): Uint8Array {
  const length = Math.ceil(pieces.reduce((sum, piece) => sum + piece.length, 0) / (isPacked ? 2 : 1));
  const text = new Uint8Array(allocate(length));
  let start = 0;
  if (isPacked) packText(pieces, text);
  else
    for (const piece of pieces) {
      text.set(piece, start);
      start += piece.length;
    }
  return text;
}
