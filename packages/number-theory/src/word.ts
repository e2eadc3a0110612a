import type { Rational } from './rational';

/** a·b mod p, for residues 0 ≤ a, b < p < 2^31. */
export function multiplyModulo(a: number, b: number, p: number): number {
  // The rounded quotient leaves a remainder of about p/2 at most, which its low 32 bits determine.
  const remainder = (Math.imul(a, b) - Math.imul(((a * b) / p + 0.5) | 0, p)) | 0;
  return remainder + ((remainder >> 31) & p);
}

/**
 * The inverse of a in 0, …, p − 1, for p < 2^31.
 * @throws RangeError if there is none.
 */
export function invertModulo(a: number, p: number): number {
  let r0 = p | 0;
  let r1 = (a < 0 ? (a % p) + p : a % p) | 0;
  let t0 = 0;
  let t1 = 1;
  while (r1 !== 0) {
    const quotient = (r0 / r1) | 0;
    const r2 = (r0 - Math.imul(quotient, r1)) | 0;
    const t2 = (t0 - Math.imul(quotient, t1)) | 0;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  if (r0 !== 1) throw new RangeError(`${a} has no inverse modulo ${p}`);
  return t0 < 0 ? t0 + p : t0;
}

/** The value of x modulo a prime p < 2^31, or undefined if p divides its denominator. */
export function reduceRational(x: Rational, p: number): number | undefined {
  const modulus = BigInt(p);
  const remainder = Number(x.numerator % modulus);
  const numerator = remainder < 0 ? remainder + p : remainder;
  if (x.denominator === 1n) return numerator;
  const denominator = Number(x.denominator % modulus);
  return denominator === 0 ? undefined : multiplyModulo(numerator, invertModulo(denominator, p), p);
}
