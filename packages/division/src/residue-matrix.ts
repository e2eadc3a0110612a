import { instantiateKernel } from './kernel.generated';

/** The exports of assembly/index.ts. */
interface Kernel {
  readonly memory: WebAssembly.Memory;
  firstFreeAddress(): number;
  multiply(left: number, rows: number, depth: number, right: number, groups: number, primes: number, to: number): void;
}

/** Primes, and the magnitudes of all entries, stay below 2 to this power. */
export const WORD_BITS = 28;

let kernel: Kernel | undefined;

/** The kernel's memory, with at least so many words. */
function wordsOf({ memory }: Kernel, count: number): Int32Array {
  const missing = 4 * count - memory.buffer.byteLength;
  if (missing > 0) memory.grow(Math.ceil(missing / 2 ** 16));
  return new Int32Array(memory.buffer);
}

/** A matrix with a prime for each column. It turns limbs into residues, and residues into those for other primes. */
export class ResidueMatrix {
  /** The primes, then the columns, four by four. */
  private readonly words: Int32Array;
  private readonly width: number;

  constructor(
    private readonly primes: readonly number[],
    columnOf: (prime: number) => ArrayLike<number>,
  ) {
    const columns = primes.map(columnOf);
    const depth = columns[0].length;
    this.width = 4 * Math.ceil(primes.length / 4);
    this.words = new Int32Array(this.width * (depth + 1)).fill(1, 0, this.width);
    this.words.set(primes);
    for (const [index, column] of columns.entries()) {
      const start = this.width + (index & ~3) * depth + (index & 3);
      for (let i = 0; i < depth; i++) this.words[start + 4 * i] = column[i];
    }
  }

  /**
   * For each prime, the products of `count` rows with its column, in 0..p−1. The views last until the next product.
   * With a single group of four primes, rows may be shorter than the columns.
   */
  timesRows(rows: Int32Array, count: number): Int32Array[] {
    kernel ??= instantiateKernel<Kernel>();
    const { width } = this;
    const depth = rows.length / count;
    const primes = kernel.firstFreeAddress() / 4;
    const left = primes + width * (depth + 1);
    const result = left + rows.length;
    const memory = wordsOf(kernel, result + width * count);
    memory.set(this.words.subarray(0, left - primes), primes);
    memory.set(rows, left);
    kernel.multiply(4 * left, count, depth, 4 * (primes + width), width / 4, 4 * primes, 4 * result);
    return this.primes.map((_, index) => memory.subarray(result + index * count, result + (index + 1) * count));
  }
}
