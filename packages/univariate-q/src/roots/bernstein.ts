import { absolute } from '@modlift/number-theory';
import { height } from '@modlift/univariate/internal';
import { openKernel } from './kernel';

/** The bits of a digit. A double holds the sum of 2^24 such digits exactly, so carries can wait for 24 rounds. */
const digitBits = 24;
const radix = 2 ** digitBits;

/**
 * Bernstein coefficients in fixed point. Digits are at most half the radix in absolute value, so the highest non-zero
 * one gives the sign.
 */
export interface Bernstein {
  /** The number of coefficients. */
  readonly length: number;
  /** Planes of that length: the lowest digit of every coefficient, then the next, and so on. */
  readonly digits: Float64Array;
  /** The exponent of the lowest digit. */
  readonly unit: number;
  /** A bound on the error of every coefficient, in units. */
  readonly error: number;
}

/** From coefficients in units of 2^unit, each less than one unit off. */
export function fromIntegers(coefficients: readonly bigint[], unit: number): Bernstein {
  const { length } = coefficients;
  const planes = Math.ceil(height(coefficients) / digitBits) + 2;
  const { kernel, address } = openKernel(2 * length * planes);
  const digits = new Float64Array(kernel.memory.buffer, address, length * planes).fill(0);
  for (const [i, coefficient] of coefficients.entries()) {
    const text = absolute(coefficient).toString(16);
    const sign = coefficient < 0n ? -1 : 1;
    for (let end = text.length, k = length + i; end > 0; end -= digitBits / 4, k += length) {
      digits[k] = sign * Number.parseInt(text.slice(Math.max(0, end - digitBits / 4), end), 16);
    }
  }
  kernel.divideByRadix(address, length, planes, 0, length);
  return { length, digits: withoutZeroPlanes(digits, length), unit, error: 1 };
}

/** Drops as many digits as keeps the unit at most 2^largestUnit. The highest stays. */
export function truncate(polynomial: Bernstein, largestUnit: number): Bernstein {
  const { length, digits, unit, error } = polynomial;
  const dropped = Math.min(Math.floor((largestUnit - unit) / digitBits), digits.length / length - 1);
  if (dropped <= 0) return polynomial;
  return {
    length,
    digits: digits.subarray(dropped * length),
    unit: unit + dropped * digitBits,
    error: Math.ceil(error / radix) + 1,
  };
}

/** Each coefficient's sign, or 0 where the error hides it, and roughly log₂ of its absolute value. */
export function inspect({ length, digits, unit, error }: Bernstein): { signs: Int8Array; logs: Float64Array } {
  const signs = new Int8Array(length);
  const logs = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    let k = digits.length / length - 1;
    while (k > 1 && digits[k * length + i] === 0) k--;
    const top = k > 0 ? digits[k * length + i] * radix + digits[(k - 1) * length + i] : digits[i];
    if (k > 1 ? Math.abs(top) * radix > 2 * error : Math.abs(top) > error) signs[i] = Math.sign(top);
    logs[i] = unit + Math.max(k - 1, 0) * digitBits + Math.log2(Math.abs(top));
  }
  return { signs, logs };
}

/** The coefficients on the two halves of the interval, by de Casteljau's algorithm. Averages do not amplify errors. */
export function bisect({ length, digits, unit, error }: Bernstein): Bernstein[] {
  const { kernel, address } = openKernel(4 * digits.length);
  const [left, right] = [0, 1].map(
    (side) => new Float64Array(kernel.memory.buffer, address + side * digits.byteLength, digits.length),
  );
  left.set(digits);
  kernel.bisect(left.byteOffset, right.byteOffset, length, digits.length / length);
  const total = error + Math.ceil(length / digitBits);
  return [left, right].map((half) => ({ length, digits: withoutZeroPlanes(half, length), unit, error: total }));
}

/** A copy of the planes up to the last that is not zero. */
function withoutZeroPlanes(digits: Float64Array, length: number): Float64Array {
  let used = digits.length;
  while (used > 1 && digits[used - 1] === 0) used--;
  return digits.slice(0, Math.ceil(used / length) * length);
}
