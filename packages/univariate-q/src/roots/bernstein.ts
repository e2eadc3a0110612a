import { absolute, bitLength } from '@modlift/number-theory';

/** The bits of a digit. A double holds the sum of 2^24 such digits exactly, so carries can wait for 24 rounds. */
export const digitBits = 24;
const radix = 2 ** digitBits;

/** Adding and subtracting this rounds a double to an integer. */
const rounder = 1.5 * 2 ** 52;

/**
 * Bernstein coefficients in fixed point. Plane k holds digit k of every coefficient. Digits are at most half the radix
 * in absolute value, so the highest non-zero one gives the sign.
 */
export interface Bernstein {
  readonly planes: readonly Float64Array[];
  /** The exponent of the lowest digit. */
  readonly unit: number;
  /** A bound on the error of every coefficient, in units. */
  readonly error: number;
}

/** From coefficients in units of 2^unit, each less than one unit off. */
export function fromIntegers(coefficients: readonly bigint[], unit: number): Bernstein {
  const count = Math.ceil(coefficients.reduce((most, c) => Math.max(most, bitLength(c)), 0) / digitBits) + 2;
  const planes = Array.from({ length: count }, () => new Float64Array(coefficients.length));
  for (const [i, coefficient] of coefficients.entries()) {
    const text = absolute(coefficient).toString(16);
    const sign = coefficient < 0n ? -1 : 1;
    for (let end = text.length, k = 1; end > 0; end -= digitBits / 4, k++) {
      planes[k][i] = sign * Number.parseInt(text.slice(Math.max(0, end - digitBits / 4), end), 16);
    }
  }
  divideByRadix(planes, 0, coefficients.length);
  return { planes: withoutZeroPlanes(planes), unit, error: 1 };
}

/** Drops as many digits as keeps the unit at most 2^largestUnit. */
export function truncate(polynomial: Bernstein, largestUnit: number): Bernstein {
  const { planes, unit, error } = polynomial;
  const dropped = Math.floor((largestUnit - unit) / digitBits);
  if (dropped <= 0) return polynomial;
  return { planes: planes.slice(dropped), unit: unit + dropped * digitBits, error: Math.ceil(error / radix) + 1 };
}

/** Each coefficient's sign, or 0 where the error hides it, and roughly log₂ of its absolute value. */
export function inspect({ planes, unit, error }: Bernstein, length: number): { signs: Int8Array; logs: Float64Array } {
  const signs = new Int8Array(length);
  const logs = new Float64Array(length);
  for (let i = 0; i < length; i++) {
    let k = planes.length - 1;
    while (k > 1 && planes[k][i] === 0) k--;
    const top = k > 0 ? planes[k][i] * radix + planes[k - 1][i] : planes[0][i];
    if (k > 1 ? Math.abs(top) * radix > 2 * error : Math.abs(top) > error) signs[i] = Math.sign(top);
    logs[i] = unit + Math.max(k - 1, 0) * digitBits + Math.log2(Math.abs(top));
  }
  return { signs, logs };
}

/** The coefficients on the two halves of the interval, by de Casteljau's algorithm. Averages do not amplify errors. */
export function bisect({ planes, unit, error }: Bernstein): [Bernstein, Bernstein] {
  const length = planes[0].length;
  const work = planes.map((plane) => plane.slice());
  const [left, right] = [0, 1].map(() => planes.map(() => new Float64Array(length)));
  // Each block of rounds adds without halving, and then divides by the radix, which rounds by half a unit.
  for (let start = 0; start < length; start += digitBits) {
    const end = Math.min(start + digitBits, length);
    for (let k = 0; k < planes.length; k++) {
      for (let round = start; round < end; round += 4) {
        fourRounds(work[k], left[k], right[k], round, radix / (1 << (round - start)));
      }
    }
    divideByRadix(work, end, length);
    divideByRadix(left, start, end);
    divideByRadix(right, length - end, length - start);
  }
  const total = error + Math.ceil(length / digitBits);
  return [
    { planes: withoutZeroPlanes(left), unit, error: total },
    { planes: withoutZeroPlanes(right), unit, error: total },
  ];
}

/** Four rounds of adding neighbours in one pass over row[start…]. The ends of each round go to the halves, weighted. */
function fourRounds(row: Float64Array, left: Float64Array, right: Float64Array, start: number, weight: number): void {
  const { length } = row;
  const count = Math.min(4, length - start);
  const head = (offset: number): number => (offset < count ? row[start + offset] : 0);
  const firsts = [
    head(0),
    head(0) + head(1),
    head(0) + 2 * head(1) + head(2),
    head(0) + 3 * (head(1) + head(2)) + head(3),
  ];
  let last0 = 0;
  let last1 = 0;
  let last2 = 0;
  let last3 = 0;
  for (let i = start; i < length; i++) {
    const sum0 = row[i];
    const sum1 = sum0 + last0;
    const sum2 = sum1 + last1;
    const sum3 = sum2 + last2;
    row[i] = sum3 + last3;
    last0 = sum0;
    last1 = sum1;
    last2 = sum2;
    last3 = sum3;
  }
  const lasts = [last0, last1, last2, last3];
  for (let round = 0; round < count; round++) {
    left[start + round] = (firsts[round] * weight) / (1 << round);
    right[length - 1 - start - round] = (lasts[round] * weight) / (1 << round);
  }
}

/** Propagates the carries of coefficients start, …, end − 1, and drops their lowest digit. */
function divideByRadix(planes: readonly Float64Array[], start: number, end: number): void {
  for (let i = start; i < end; i++) planes[0][i] = planes[0][i] / radix + rounder - rounder;
  // The plane below holds the carry until it receives its digit.
  for (let k = 1; k < planes.length; k++) {
    const below = planes[k - 1];
    const plane = planes[k];
    for (let i = start; i < end; i++) {
      const sum = plane[i] + below[i];
      const carry = sum * (1 / radix) + rounder - rounder;
      below[i] = sum - carry * radix;
      plane[i] = carry;
    }
  }
}

function withoutZeroPlanes(planes: readonly Float64Array[]): Float64Array[] {
  return planes.slice(0, Math.max(1, planes.findLastIndex((plane) => plane.some((digit) => digit !== 0)) + 1));
}
