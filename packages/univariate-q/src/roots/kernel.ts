import { instantiateKernel } from '../kernel.generated';

/** The functions of assembly/index.ts. */
interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  reserve(words: number): number;
  recur(
    coefficients: number,
    length: number,
    p: number,
    q: number,
    unit: number,
    slope: number,
    slots: number,
    slotWords: number,
  ): void;
  divideByRadix(digits: number, length: number, planes: number, start: number, end: number): void;
  bisect(left: number, right: number, length: number, planes: number): void;
}

let kernel: Kernel | undefined;

/** This thread's kernel, and the byte address of so many 32-bit words in it. Nothing lasts from one call to the next. */
export function openKernel(words: number): { kernel: Kernel; address: number } {
  kernel ??= instantiateKernel<Kernel>();
  const address = words < 2 ** 30 ? kernel.reserve(words) >>> 0 : 0;
  if (address === 0) throw Object.assign(new Error('out of memory'), { name: 'OutOfMemoryError' });
  return { kernel, address };
}
