import { bitLength } from '@modlift/number-theory';
import { fitsBigint } from '@modlift/number-theory/internal';
import { type Coefficients, trim } from './arithmetic';

type Integers = Coefficients<bigint>;
type Fits = (bits: number) => boolean;

/** Where the engine allows longer packed products, they would still take too much memory. */
const largestPackedBits = 2 ** 28;

/**
 * The product of two polynomials over the integers, or only its first `length` coefficients.
 * Long ones are multiplied as two large integers (Kronecker substitution).
 */
export function multiplyOverIntegers(a: Coefficients<bigint>, b: Coefficients<bigint>, length = Infinity): bigint[] {
  return multiplyWithin(canPack, a, b, length);
}

function canPack(bits: number): boolean {
  return bits <= largestPackedBits && fitsBigint(bits);
}

/** The product of `multiplyOverIntegers`, from packed products of sizes that `fits` accepts. */
export function multiplyWithin(fits: Fits, a: Integers, b: Integers, length: number): bigint[] {
  if (a.length > length || b.length > length)
    return multiplyWithin(fits, a.slice(0, length), b.slice(0, length), length);
  if (a.length < b.length) return multiplyWithin(fits, b, a, length);
  if (b.length === 0) return [];
  const count = Math.min(a.length + b.length - 1, length);
  if (b.length < 12) return multiplyClassically(a, b, count);
  const width = height(a) + height(b) + Math.ceil(Math.log2(b.length)) + 2;
  if (!fits(width * (a.length + b.length))) return multiplyByHalves(fits, a, b, count);
  const packed = pack(a, width);
  return unpack(packed * (a === b ? packed : pack(b, width)), width, count);
}

/** The bits of the largest coefficient. */
export function height(a: Integers): number {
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

/** Karatsuba's three products, or two where b is at most half as long as a. */
function multiplyByHalves(fits: Fits, a: Integers, b: Integers, count: number): bigint[] {
  const half = (a.length + 1) >> 1;
  const [a0, a1, b0, b1] = [a.slice(0, half), a.slice(half), b.slice(0, half), b.slice(half)];
  const low = multiplyWithin(fits, a0, b0, count);
  const high = multiplyWithin(fits, a1, b1, count - half);
  const mixed = multiplyWithin(fits, b1.length > 0 ? add(a0, a1) : a1, add(b0, b1), count - half);
  const middle = b1.length > 0 ? subtract(mixed, add(low, high)) : mixed;
  const coefficient = (k: number): bigint => (low[k] ?? 0n) + (middle[k - half] ?? 0n) + (high[k - 2 * half] ?? 0n);
  return trim(Array.from({ length: count }, (_, k) => coefficient(k)));
}

function add(a: Integers, b: Integers): Integers {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, k) => (a[k] ?? 0n) + (b[k] ?? 0n));
}

function subtract(a: Integers, b: Integers): Integers {
  return Array.from({ length: Math.max(a.length, b.length) }, (_, k) => (a[k] ?? 0n) - (b[k] ?? 0n));
}

/** The value of a[start], …, a[end − 1] at t = 2^width. */
export function pack(a: Integers, width: number, start = 0, end = a.length): bigint {
  if (end - start === 1) return a[start];
  const middle = (start + end) >> 1;
  return pack(a, width, start, middle) + (pack(a, width, middle, end) << BigInt(width * (middle - start)));
}

/** The lowest `count` digits of a number in base 2^width, each between minus and plus half the base. */
export function unpack(packed: bigint, width: number, count: number): bigint[] {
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
