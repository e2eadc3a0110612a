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
    /** The places in `primes` of those to lift it from. */
    readonly places: Uint32Array;
  }[];
}

const canShare: boolean = typeof SharedArrayBuffer === 'function';

/** A stretch of residues that can be sent without the rest of their buffer. */
export function excerpt(residues: Uint32Array, start: number, end: number): Uint32Array {
  const isShared = canShare && residues.buffer instanceof SharedArrayBuffer;
  return isShared ? residues.subarray(start, end) : residues.slice(start, end);
}

let gathered: Uint32Array = new Uint32Array();

/** The parts of a request. Each is valid until the next is asked for. */
export function* partsOf({ primes, testCount, residues, parts }: LiftRequest): Generator<Part> {
  const tests = Array.from({ length: testCount }, (_, place) => place);
  let start = 0;
  for (const { length, denominator, places } of parts) {
    const size = length * (places.length + testCount);
    if (gathered.length < size) gathered = new Uint32Array(2 * size);
    for (const [row, place] of [...places, ...tests].entries()) {
      gathered.set(residues[place].subarray(start, start + length), row * length);
    }
    start += length;
    yield {
      denominator,
      primes: Array.from(places, (place) => primes[place]),
      testPrimes: primes.slice(0, testCount),
      residues: gathered.subarray(0, size),
    };
  }
}

let room: Uint8Array = new Uint8Array();

/** Collects the texts of one request. Only one may be in use at a time. */
export class TextCollector {
  length = 0;

  append(text: Uint8Array): void {
    if (room.length < this.length + text.length) {
      const larger = new Uint8Array(4 * (this.length + text.length));
      larger.set(room.subarray(0, this.length));
      room = larger;
    }
    room.set(text, this.length);
    this.length += text.length;
  }

  /** A copy that may be sent. */
  finish(): Uint8Array {
    const isShared = canShare && this.length >= 1 << 14;
    const whole = isShared ? new Uint8Array(new SharedArrayBuffer(this.length)) : new Uint8Array(this.length);
    whole.set(room.subarray(0, this.length));
    return whole;
  }
}
