import type { WideField } from '@modlift/number-theory/internal';
import { type Kernel, withKernel } from './kernel';
import { loadResidues } from './load';

/** F4's arithmetic in a wide field, for other linear algebra. An address counts words, and an element takes `width`. */
export class WideRows {
  private view: Uint32Array = new Uint32Array();

  constructor(
    private readonly kernel: Kernel,
    readonly field: WideField,
  ) {}

  /** The kernel's memory, valid until the next `allocate`. Only zero is all zeros. */
  get words(): Uint32Array {
    return this.view;
  }

  /** Words of no particular value, which never move. */
  allocate(count: number): number {
    const address = this.kernel.call.takeWords(count) >>> 2;
    this.view = new Uint32Array(this.kernel.call.memory.buffer);
    return address;
  }

  write(address: number, elements: ArrayLike<bigint>): void {
    this.view.set(this.field.pack(elements), address);
    this.kernel.call.convertElements(4 * address, 4 * address, elements.length, true);
  }

  /** The elements at an address. So many at `scratch` are overwritten. */
  read(address: number, count: number, scratch: number): bigint[] {
    this.kernel.call.convertElements(4 * scratch, 4 * address, count, false);
    return this.field.unpack(this.view.subarray(scratch, scratch + count * this.field.width));
  }

  multiply(target: number, a: number, b: number): void {
    this.kernel.call.multiplyWide(4 * target, 4 * a, 4 * b);
  }

  /**
   * Adds to `length` elements the combination of `count` rows, each read from the word `offset` on. The rows are given by
   * a list of their addresses, and the coefficients lie side by side.
   */
  combine(target: number, length: number, rows: number, offset: number, coefficients: number, count: number): void {
    this.kernel.call.addProducts(4 * target, length, 4 * offset, 4 * rows, 4, 4 * coefficients, count);
  }
}

/** @throws OutOfMemoryError */
export function withWideRows<T>(field: WideField, poll: (() => void) | undefined, work: (rows: WideRows) => T): T {
  return withKernel(poll, (kernel) => {
    loadResidues(kernel, [field.modulus], [new Uint32Array()]);
    return work(new WideRows(kernel, field));
  });
}
