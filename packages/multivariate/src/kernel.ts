import { instantiateKernel } from './kernel.generated';

/** The functions of assembly/index.ts. Addresses are in bytes. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  reserve(bytes: number): number;
  addSequences(
    sums: number,
    length: number,
    values: number,
    ratios: number,
    rows: number,
    count: number,
    p: number,
  ): void;
  addBlocks(target: number, offsets: number, blocks: number, count: number, c: number, p: number): void;
  lastNonzero(array: number, from: number): number;
  translate(rows: number, stride: number, height: number, count: number, a: number, p: number): void;
  convolve(
    result: number,
    length: number,
    scratch: number,
    a: number,
    aStride: number,
    b: number,
    bStride: number,
    count: number,
    p: number,
  ): void;
}

export interface Workspace {
  readonly kernel: Exports;
  /** Words that start as zeros. They last until the next workspace is opened. */
  readonly heap: Int32Array;
  addressOf(word: number): number;
}

export const MOST_WORDS = 2 ** 25;

/** Memory never shrinks, so a larger workspace gets a kernel that is dropped afterwards. */
const MOST_KEPT_WORDS = 2 ** 22;

let kept: Exports | undefined;

export function openWorkspace(words: number): Workspace {
  kept ??= instantiateKernel<Exports>();
  const kernel = words <= MOST_KEPT_WORDS ? kept : instantiateKernel<Exports>();
  const start = kernel.reserve(4 * words);
  if (start === 0) throw Object.assign(new Error('out of memory'), { name: 'OutOfMemoryError' });
  const heap = new Int32Array(kernel.memory.buffer, start, words);
  return { kernel, heap: kernel === kept ? heap.fill(0) : heap, addressOf: (word) => start + 4 * word };
}
