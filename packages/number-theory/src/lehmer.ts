import { instantiateKernel } from './kernel.generated';
import type { Rows } from './rows';

/** Up to this size the quadratic kernel beats the half-gcd recursion. The kernel has room for 32,768 bits. */
export const lehmerBits = 32_000;

interface Kernel {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly text: { readonly value: number };
  advance(digits0: number, digits1: number, floor: number, quotientBits: number, columns: number): number;
  print(index: number): number;
}

type Advance = (rows: Rows, floor: number, quotientBits: number) => void;

let loaded: Advance | undefined;

/** Does the work of `advance` on first rows, up to a quotient of about 30 bits, which the caller must divide out. */
export function advanceLehmer(rows: Rows, floor: number, quotientBits: number): void {
  loaded ??= load();
  loaded(rows, floor, quotientBits);
}

function load(): Advance {
  // The kernel's memory never grows.
  const kernel = instantiateKernel<Kernel>({ share: 0 });
  const { buffer } = kernel.memory;
  const start = kernel.text.value;
  const text = new Uint8Array(buffer, start);
  const encoder = new TextEncoder();
  const decoder = new TextDecoder();
  const read = (index: number): bigint => BigInt(decoder.decode(new Uint8Array(buffer, start, kernel.print(index))));
  return (rows, floor, quotientBits) => {
    const first = rows.r0.toString(16);
    const second = rows.r1.toString(16);
    encoder.encodeInto(first + second, text);
    const columns = rows.s0 ? 2 : rows.t1 ? 1 : 0;
    const steps = kernel.advance(first.length, second.length, floor, Math.min(quotientBits, 63), columns);
    if (steps === 0) return;
    const odd = steps % 2 === 1;
    rows.r0 = read(0);
    rows.r1 = read(1);
    if (columns > 0) [rows.t0, rows.t1] = odd ? [read(2), -read(3)] : [-read(2), read(3)];
    if (columns > 1) [rows.s0, rows.s1] = odd ? [-read(4), read(5)] : [read(4), -read(5)];
  };
}
