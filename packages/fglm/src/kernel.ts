import { instantiateKernel } from './kernel.generated';

/** The exports of assembly/index.ts. */
export interface Kernel {
  readonly memory: WebAssembly.Memory;
  readonly blockWords: WebAssembly.Global;
  firstFreeWord(): number;
  setPrime(prime: number, shift: number, depth: number): void;
  combine(target: number, width: number, rows: number, coefficients: number, count: number): void;
  multiply(target: number, source: number, table: number, width: number, scratch: number): number;
  extentOf(row: number, width: number): number;
  shiftRows(rows: number, count: number, overflow: number, dimension: number, width: number): void;
  extendBlock(block: number, index: number, row: number, pivot: number, factor: number): void;
  applyBlock(block: number, count: number, row: number, width: number): void;
}

/** WebAssembly memory cannot shrink, so an instance that grew past this is left to the garbage collector. */
const keptBytes = 2 ** 28;

let idle: Kernel | undefined;

/** Lends an instance of the kernel. Nothing in its memory has a meaning from one use to the next. */
export function withKernel<Result>(use: (kernel: Kernel) => Result): Result {
  const kernel = idle ?? instantiateKernel<Kernel>({ share: 1 / 4 });
  idle = undefined;
  try {
    return use(kernel);
  } finally {
    if (kernel.memory.buffer.byteLength <= keptBytes) idle = kernel;
  }
}
