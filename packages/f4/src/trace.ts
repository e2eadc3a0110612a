import type { Support } from '@modlift/polynomial';

/** The matrices of a run of F4 without their coefficients, and without the rows that gave nothing. Plain data. */
export interface Trace {
  /** The support of the basis. */
  readonly support: Support;
  /** @internal */
  readonly steps: readonly Program[];
  /** @internal The number of terms of the generators, and of all polynomials of the run. */
  readonly inputCount: number;
  /** @internal */
  readonly slotCount: number;
  /** @internal Where each polynomial of the basis starts. */
  readonly basisSlots: Uint32Array;
}

/** The words of assembly/linear/program.ts, cut so that the bulk of them, the entries, can be narrow. */
export type Program = readonly [head: Uint32Array, entries: Uint16Array | Uint32Array, rows: Uint32Array];

/** Shared memory reaches other threads without a copy. Pages that are not cross-origin isolated have none. */
function allocate(bytes: number): ArrayBufferLike {
  return typeof SharedArrayBuffer === 'function' ? new SharedArrayBuffer(bytes) : new ArrayBuffer(bytes);
}

function keep(words: Uint32Array): Uint32Array {
  const copy = new Uint32Array(allocate(4 * words.length));
  copy.set(words);
  return copy;
}

function narrow(words: Uint32Array): Uint16Array {
  const copy = new Uint16Array(allocate(2 * words.length));
  copy.set(words);
  return copy;
}

/** Copies a program out of the kernel. */
export function recordProgram(words: Uint32Array): Program {
  const [columnCount, , entryCount] = words;
  const start = 4 + 2 * columnCount;
  const entries = words.subarray(start, start + entryCount);
  const rows = words.subarray(start + entryCount);
  return [keep(words.subarray(0, start)), columnCount <= 2 ** 16 ? narrow(entries) : keep(entries), keep(rows)];
}
