import { trim } from './arithmetic';
import { instantiateKernel } from './kernel.generated';

/** The functions of assembly/index.ts. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  reserve(productLength: number, words: number): number;
  multiply(product: number, a: number, aLength: number, b: number, bLength: number, p: number): void;
  divide(a: number, aLength: number, b: number, bLength: number, inverse: number, p: number): number;
  gcd(a: number, aLength: number, b: number, bLength: number, p: number): number;
  power(
    result: number,
    base: number,
    baseLength: number,
    exponent: number,
    digits: number,
    f: number,
    fLength: number,
    p: number,
  ): number;
  combine(sum: number, table: number, width: number, weights: number, count: number, p: number): void;
}

/** The transform primes have roots of unity for this many coefficients. */
const longestProduct = 2 ** 25;

/** The kernel with its memory, which holds the operands of one operation at a time. */
class Workspace {
  readonly kernel: Exports;
  private heap = new Int32Array(0);
  private free = 0;

  constructor() {
    this.kernel = instantiateKernel<Exports>();
  }

  clear(words: number, productLength: number): void {
    if (productLength > longestProduct) {
      throw new RangeError(`expected a product of at most 2^25 coefficients, got ${productLength}`);
    }
    this.free = this.kernel.reserve(productLength, words) >>> 0;
    if (this.free === 0) throw Object.assign(new Error('out of memory'), { name: 'OutOfMemoryError' });
    // Growing the memory empties every view of it.
    if (this.heap.length === 0) this.heap = new Int32Array(this.kernel.memory.buffer);
  }

  allocate(words: number): number {
    this.free += 4 * words;
    return this.free - 4 * words;
  }

  write(values: ArrayLike<number>, address: number = this.allocate(values.length)): number {
    const { heap } = this;
    const start = address >>> 2;
    if (values.length > 32) heap.set(values, start);
    else for (let i = 0; i < values.length; i++) heap[start + i] = values[i];
    return address;
  }

  readWords(address: number, length: number): Uint32Array {
    return new Uint32Array(this.heap.buffer, address, length).slice();
  }

  read(address: number, length: number): number[] {
    const { heap } = this;
    const start = address >>> 2;
    const values = new Array<number>(length);
    for (let i = 0; i < length; i++) values[i] = heap[start + i];
    return trim(values);
  }
}

let workspace: Workspace | undefined;

/** An empty workspace with room for that many words, and for a product of that length. */
export function openWorkspace(words: number, productLength = 0): Workspace {
  workspace ??= new Workspace();
  workspace.clear(words, productLength);
  return workspace;
}
