import { bitLength } from '@modlift/number-theory';
import { type Coefficients, trim } from './arithmetic';

type Integers = Coefficients<bigint>;

/** Packed products stay well below the 2^30 bits that engines allow a bigint. */
const largestPackedBits = 2 ** 28;

/**
 * The product of two polynomials over the integers, or only its first `length` coefficients.
 * Long ones are multiplied as two large integers (Kronecker substitution).
 */
export function multiplyOverIntegers(a: Integers, b: Integers, length = Infinity): bigint[] {
  if (a.length > length || b.length > length)
    return multiplyOverIntegers(a.slice(0, length), b.slice(0, length), length);
  if (a.length < b.length) return multiplyOverIntegers(b, a, length);
  if (b.length === 0) return [];
  const count = Math.min(a.length + b.length - 1, length);
  if (b.length < 12) return multiplyClassically(a, b, count);
  const width = height(a) + height(b) + Math.ceil(Math.log2(b.length)) + 2;
  if (width * (a.length + b.length) > largestPackedBits) return multiplyByHalves(a, b, count);
  const packed = pack(a, width);
  return unpack(packed * (a === b ? packed : pack(b, width)), width, count);
}

function height(a: Integers): number {
  let [least, most] = [0n, 0n];
  for (const coefficient of a) {
    if (coefficient > most) most = coefficient;
    else if (coefficient < least) least = coefficient;
  }
  return bitLength(most > -least ? most : least);
}

function multiplyClassically(a: Integers, b: Integers, count: number): bigint[] {
  const product: bigint[] = [];
  for (let k = 0; k < count; k++) {
    let sum = 0n;
    for (let j = Math.max(0, k - a.length + 1); j <= k && j < b.length; j++) sum += a[k - j] * b[j];
    product.push(sum);
  }
  return trim(product);
}

function multiplyByHalves(a: Integers, b: Integers, count: number): bigint[] {
  const half = a.length >> 1;
  const low = multiplyOverIntegers(a.slice(0, half), b, count);
  const high = multiplyOverIntegers(a.slice(half), b, count - half);
  return trim(Array.from({ length: count }, (_, k) => (low[k] ?? 0n) + (high[k - half] ?? 0n)));
}

/** The value of a[start], …, a[end − 1] at t = 2^width. */
function pack(a: Integers, width: number, start = 0, end = a.length): bigint {
  if (end - start === 1) return a[start];
  const middle = (start + end) >> 1;
  return pack(a, width, start, middle) + (pack(a, width, middle, end) << BigInt(width * (middle - start)));
}

/** The lowest `count` digits of a number in base 2^width, each between minus and plus half the base. */
function unpack(packed: bigint, width: number, count: number): bigint[] {
  const coefficients: bigint[] = [];
  const split = (value: bigint, length: number): void => {
    if (length === 1) {
      coefficients.push(value);
      return;
    }
    const half = length >> 1;
    const bits = width * half;
    const low = BigInt.asIntN(bits, value);
    const high = value >> BigInt(bits);
    split(low, half);
    split(low < 0n ? high + 1n : high, length - half);
  };
  split(BigInt.asIntN(width * count, packed), count);
  return trim(coefficients);
}
