// An element c₀ + c₁·t + … of F_p[t]/m is the integer c₀ + c₁·p + …. With its digits spread far apart, a product of
// such integers is that of the polynomials (Kronecker substitution), and a sum of products needs just one reduction.
import { bitLength } from '../integer';
import type { WideModulus } from './residue-field';

/** The operations of a wide field that depend on its shape. */
export interface Presentation {
  /** The coefficients of 1, t, …, t^(k−1). */
  digits(a: bigint): bigint[];
  fromDigits(digits: readonly bigint[]): bigint;
  add(a: bigint, b: bigint): bigint;
  negate(a: bigint): bigint;
  spread(a: bigint): bigint;
  /** The element that a sum of at most 2^24 spread elements, or products of two, stands for. */
  reduce(sum: bigint): bigint;
}

const SUM_BITS = 24;

function primePresentation(p: bigint): Presentation {
  return {
    digits: (a) => [a],
    fromDigits: ([a]) => a,
    add: (a, b) => (a + b < p ? a + b : a + b - p),
    negate: (a) => a && p - a,
    spread: (a) => a,
    reduce: (sum) => sum % p,
  };
}

/** The hexadecimal digits from one spread digit to the next. */
function spacingOf({ prime, minimalPolynomial }: WideModulus): number {
  return Math.ceil((2 * bitLength(prime - 1n) + Math.log2(minimalPolynomial.length) + SUM_BITS) / 4);
}

function extensionPresentation(modulus: WideModulus): Presentation {
  const { prime: p, minimalPolynomial } = modulus;
  const degree = minimalPolynomial.length - 1;
  const shift = BigInt(4 * spacingOf(modulus));
  const mask = (1n << shift) - 1n;
  const tail = minimalPolynomial.slice(0, -1).flatMap((c, power) => (c ? { power, negated: p - c } : []));
  const fromDigits = (list: readonly bigint[]): bigint => list.reduceRight((a, digit) => a * p + digit, 0n);
  function digits(a: bigint): bigint[] {
    const list: bigint[] = [];
    for (let rest = a; list.length < degree; rest /= p) list.push(rest % p);
    return list;
  }
  return {
    digits,
    fromDigits,
    add(a, b) {
      const others = digits(b);
      return fromDigits(digits(a).map((digit, i) => (digit + others[i]) % p));
    },
    negate: (a) => fromDigits(digits(a).map((digit) => digit && p - digit)),
    spread: (a) => (a < p ? a : digits(a).reduceRight((sum, digit) => (sum << shift) | digit, 0n)),
    reduce(sum) {
      const list: bigint[] = [];
      for (let rest = sum; rest; rest >>= shift) list.push(rest & mask);
      while (list.length > degree) {
        const top = (list.pop() as bigint) % p;
        for (const { power, negated } of tail) list[list.length - degree + power] += top * negated;
      }
      return list.reduceRight((a, digit) => a * p + (digit % p), 0n);
    },
  };
}

/** In characteristic 2 the digits are bits, which the engine converts to and from text far faster than it divides. */
function binaryPresentation(modulus: WideModulus): Presentation {
  const degree = modulus.minimalPolynomial.length - 1;
  const spacing = spacingOf(modulus);
  const padding = '0'.repeat(spacing - 1);
  const powers = modulus.minimalPolynomial.flatMap((c, power) => (c ? BigInt(power) : []));
  const top = BigInt(degree);
  return {
    digits: (a) => Array.from(a.toString(2).padStart(degree, '0'), (bit) => (bit === '1' ? 1n : 0n)).reverse(),
    fromDigits: (list) => BigInt(`0b0${list.toReversed().join('')}`),
    add: (a, b) => a ^ b,
    negate: (a) => a,
    spread: (a) => (a < 2n ? a : BigInt(`0x${a.toString(2).split('').join(padding)}`)),
    reduce(sum) {
      const text = sum.toString(16);
      let bits = '0b';
      for (let at = (text.length - 1) % spacing; at < text.length; at += spacing) {
        bits += Number.parseInt(text[at], 16) & 1;
      }
      let a = BigInt(bits);
      for (let excess = a >> top; excess; excess = a >> top) for (const power of powers) a ^= excess << power;
      return a;
    },
  };
}

export function presentationOf(modulus: WideModulus): Presentation {
  if (modulus.minimalPolynomial.length === 2) return primePresentation(modulus.prime);
  return (modulus.prime === 2n ? binaryPresentation : extensionPresentation)(modulus);
}
