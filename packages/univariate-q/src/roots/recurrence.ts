import { absolute, bitLength } from '@modlift/number-theory';
import type { IntegerPolynomial } from '../polynomial';
import { shift } from './ball';
import { openKernel } from './kernel';

/** mantissa·2^exponent. */
export interface Dyadic {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** bᵢ = aᵢ + p·bᵢ₊₁ + q·bᵢ₊₂, from the top down. Step i may err by 3·2^(unit − ⌈i·slope⌉). */
export interface Recurrence {
  readonly p: Dyadic;
  readonly q: Dyadic;
  readonly unit: number;
  readonly slope: number;
  /** A bound on the bits of any bᵢ in the unit of its step. */
  readonly bits: number;
}

const digitBits = 28;

/** Factors of more bits together could overflow a column of the kernel, and bigints are as fast there. */
const kernelBits = 190 * digitBits;

/** Prepares recurrences over the coefficients a. The function gives b₀ and b₁. */
export function recurrenceOver(a: IntegerPolynomial): (recurrence: Recurrence) => [Dyadic, Dyadic] {
  let digits: Int32Array | undefined;
  return (recurrence) => {
    const factorBits = bitLength(recurrence.p.mantissa) + bitLength(recurrence.q.mantissa);
    if (a.length < 16 || factorBits > kernelBits || recurrence.bits > 4 * kernelBits)
      return recurOnBigints(a, recurrence);
    digits ??= packDigits(a);
    return recurInKernel(digits, a.length, recurrence);
  };
}

function recurOnBigints(a: IntegerPolynomial, { p, q, unit, slope }: Recurrence): [Dyadic, Dyadic] {
  let last: Dyadic = { mantissa: 0n, exponent: 0 };
  let beforeLast = last;
  for (let i = a.length - 1; i >= 0; i--) {
    const exponent = unit - Math.ceil(i * slope);
    let mantissa = shift(a[i], -exponent) + shift(p.mantissa * last.mantissa, p.exponent + last.exponent - exponent);
    if (q.mantissa) mantissa += shift(q.mantissa * beforeLast.mantissa, q.exponent + beforeLast.exponent - exponent);
    beforeLast = last;
    last = { mantissa, exponent };
  }
  return [last, beforeLast];
}

/** assembly/recurrence.ts describes the layout of a number. */
function recurInKernel(a: Int32Array, length: number, { p, q, unit, slope, bits }: Recurrence): [Dyadic, Dyadic] {
  const slotWords = Math.ceil(bits / digitBits) + 12;
  const { kernel, address: room } = openKernel(a.length + 3 * slotWords + kernelBits / digitBits + 12);
  const start = room / 4;
  const heap = new Int32Array(kernel.memory.buffer);
  let free = start + 3 * slotWords;
  const [pAddress, qAddress] = [p, q].map(({ mantissa, exponent }) => {
    const place = Math.floor(exponent / digitBits);
    const digits = toDigits(shift(mantissa, exponent - place * digitBits));
    const address = 4 * free;
    heap[free++] = digits.length;
    heap[free++] = place;
    heap.set(digits, free);
    free += digits.length;
    return address;
  });
  heap.set(a, free);
  kernel.recur(4 * free, length, pAddress, qAddress, unit, slope, 4 * start, slotWords);
  const read = (slot: number): Dyadic => ({
    mantissa: heap
      .subarray(slot + 2, slot + 2 + heap[slot])
      .reduceRight((sum, digit) => shift(sum, digitBits) + BigInt(digit), 0n),
    exponent: heap[slot + 1] * digitBits,
  });
  return [read(start), read(start + slotWords)];
}

/** For each integer from the last, the count of its digits and then those. */
function packDigits(integers: IntegerPolynomial): Int32Array {
  const lists = integers.map(toDigits).reverse();
  const packed = new Int32Array(lists.reduce((sum, { length }) => sum + length + 1, 0));
  let end = 0;
  for (const digits of lists) {
    packed[end++] = digits.length;
    packed.set(digits, end);
    end += digits.length;
  }
  return packed;
}

/** Lowest first, each with the sign of n. */
function toDigits(n: bigint): Int32Array {
  const text = n ? absolute(n).toString(16) : '';
  const sign = n < 0n ? -1 : 1;
  const digits = new Int32Array(Math.ceil(text.length / 7));
  for (let k = 0, end = text.length; end > 0; k++, end -= 7) {
    let digit = 0;
    for (let i = Math.max(0, end - 7); i < end; i++) {
      const code = text.charCodeAt(i);
      digit = (digit << 4) + (code & 15) + (code >> 6) * 9;
    }
    digits[k] = sign * digit;
  }
  return digits;
}
