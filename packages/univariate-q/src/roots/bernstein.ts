import { absolute } from '@modlift/number-theory';
import { height } from '@modlift/univariate/internal';

/** The bits of a digit. A double holds the sum of 2^24 such digits exactly, so carries can wait for 24 rounds. */
const digitBits = 24;
const radix = 2 ** digitBits;

/** Adding and subtracting this rounds a double to an integer. */
const rounder = 1.5 * 2 ** 52;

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
  const digits = new Float64Array(length * (Math.ceil(height(coefficients) / digitBits) + 2));
  for (const [i, coefficient] of coefficients.entries()) {
    const text = absolute(coefficient).toString(16);
    const sign = coefficient < 0n ? -1 : 1;
    for (let end = text.length, k = length + i; end > 0; end -= digitBits / 4, k += length) {
      digits[k] = sign * Number.parseInt(text.slice(Math.max(0, end - digitBits / 4), end), 16);
    }
  }
  divideByRadix(digits, length, 0, length);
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
  // The left half grows in place of the row, as the row gets shorter.
  const left = digits.slice();
  const right = new Float64Array(digits.length);
  // Each block of rounds adds without halving, and then divides by the radix, which rounds by half a unit.
  for (let start = 0; start < length; start += digitBits) {
    const end = Math.min(start + digitBits, length);
    for (let plane = 0; plane < digits.length; plane += length) {
      for (let round = start; round < end; round += 4) {
        fourRounds(left, right, plane, round, length, radix >> (round - start));
      }
    }
    divideByRadix(left, length, start, length);
    divideByRadix(right, length, length - end, length - start);
  }
  const total = error + Math.ceil(length / digitBits);
  return [left, right].map((half) => ({ length, digits: withoutZeroPlanes(half, length), unit, error: total }));
}

/** Four rounds of adding neighbours, in one pass over a plane from index `round`. Each round's ends are weighted and kept. */
function fourRounds(
  left: Float64Array,
  right: Float64Array,
  plane: number,
  round: number,
  length: number,
  weight: number,
): void {
  let last0 = 0;
  let last1 = 0;
  let last2 = 0;
  let last3 = 0;
  const start = plane + round;
  const end = plane + length;
  const count = Math.min(4, end - start);
  for (let i = start; i < end; i++) {
    const sum0 = left[i];
    const sum1 = sum0 + last0;
    const sum2 = sum1 + last1;
    const sum3 = sum2 + last2;
    const place = i - start;
    if (place > 3) left[i] = sum3 + last3;
    else left[i] = (place === 0 ? sum0 : place === 1 ? sum1 : place === 2 ? sum2 : sum3) * (weight >> place);
    last0 = sum0;
    last1 = sum1;
    last2 = sum2;
    last3 = sum3;
  }
  for (let place = 0; place < count; place++) {
    right[end - 1 - round - place] =
      (place === 0 ? last0 : place === 1 ? last1 : place === 2 ? last2 : last3) * (weight >> place);
  }
}

/** Propagates the carries of coefficients start, …, end − 1, and drops their lowest digit. */
function divideByRadix(digits: Float64Array, length: number, start: number, end: number): void {
  for (let i = start; i < end; i++) digits[i] = digits[i] / radix + rounder - rounder;
  // The plane below holds the carry until it receives its digit.
  for (let plane = length; plane < digits.length; plane += length) {
    for (let i = plane + start; i < plane + end; i++) {
      const sum = digits[i] + digits[i - length];
      const carry = sum * (1 / radix) + rounder - rounder;
      digits[i - length] = sum - carry * radix;
      digits[i] = carry;
    }
  }
}

function withoutZeroPlanes(digits: Float64Array, length: number): Float64Array {
  let used = digits.length;
  while (used > 1 && digits[used - 1] === 0) used--;
  return digits.subarray(0, Math.ceil(used / length) * length);
}
