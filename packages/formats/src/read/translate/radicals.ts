import { absolute, bitLength, type Rational, rational } from '@modlift/number-theory';

/** `factor` times the principal root of `radicand`. The factor is positive, so that it does not change the branch. */
export interface Radical {
  readonly factor: Rational;
  readonly radicand: Rational;
  readonly index: number;
}

/** Longer numbers are only tested for being perfect powers. */
const shortBits = 1024;
const largestTrialDivisor = 1000n;

/** The principal root of a number other than zero, with the powers pulled out that are cheap to find. */
export function simplifyRadical({ numerator, denominator }: Rational, index: number): Radical {
  const sign = numerator < 0n ? -1n : 1n;
  // The root of a positive perfect power has a lower index: the fourth root of 9 is the square root of 3.
  for (let d = 2; d <= index && sign > 0n; d++) {
    if (index % d !== 0) continue;
    const above = exactRoot(numerator, d);
    const below = above && exactRoot(denominator, d);
    if (above && below) return simplifyRadical({ numerator: above, denominator: below }, index / d);
  }
  const [a, b] = pullOut(absolute(numerator), index);
  const [c, d] = pullOut(denominator, index);
  if (d > 1n && bitLength(d) * index <= shortBits) {
    const [e, f] = pullOut(b * d ** BigInt(index - 1), index);
    return { factor: rational(a * e, c * d), radicand: rational(sign * f), index };
  }
  return { factor: { numerator: a, denominator: c }, radicand: { numerator: sign * b, denominator: d }, index };
}

/** Numbers with n = outside^index · inside. */
function pullOut(n: bigint, index: number): [outside: bigint, inside: bigint] {
  let [outside, inside] = [1n, n];
  const isShort = index > 1 && bitLength(n) <= shortBits;
  for (let d = 2n; isShort && d <= largestTrialDivisor; d++) {
    const power = d ** BigInt(index);
    if (power > inside) break;
    for (; inside % power === 0n; inside /= power) outside *= d;
  }
  const root = exactRoot(inside, index);
  return root ? [outside * root, 1n] : [outside, inside];
}

function exactRoot(n: bigint, index: number): bigint | undefined {
  const root = floorRoot(n, index);
  return root ** BigInt(index) === n ? root : undefined;
}

/** Newton's method from above, begun at the root of the upper half of the digits. */
function floorRoot(n: bigint, index: number): bigint {
  if (index === 1) return n;
  const k = BigInt(index);
  const bits = Math.ceil(bitLength(n) / index);
  const shift = BigInt(bits >> 1);
  let root = bits < 4 ? 1n << BigInt(bits) : (floorRoot(n >> (k * shift), index) + 1n) << shift;
  for (;;) {
    const next = ((k - 1n) * root + n / root ** (k - 1n)) / k;
    if (next >= root) return root;
    root = next;
  }
}
