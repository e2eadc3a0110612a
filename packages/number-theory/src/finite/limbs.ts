// The packed form of a wide field's elements, which is that of F4's kernel.
import { bitLength } from '../integer';
import type { WideModulus } from './residue-field';

/** Nine limbs hold 256 bits, and 64 products of two limbs fit in 64 bits. */
export const LIMB_BITS = 29;

const SHIFT = BigInt(LIMB_BITS);
const MASK = (1n << SHIFT) - 1n;

/** An element is its digits, the lowest first, and a digit is its limbs, likewise. All other words are zero. */
export interface LimbLayout {
  readonly limbs: number;
  /** The words from one digit to the next. */
  readonly stride: number;
  readonly width: number;
}

/** The kernel multiplies four words by three. */
function padded(words: number): number {
  return 4 * Math.ceil((3 * Math.ceil(words / 3)) / 4);
}

export function limbLayoutOf({ prime, minimalPolynomial }: WideModulus): LimbLayout {
  const [limbs, degree] = [Math.ceil(bitLength(prime) / LIMB_BITS), minimalPolynomial.length - 1];
  return limbs === 1
    ? { limbs, stride: 1, width: padded(degree) }
    : { limbs, stride: padded(limbs), width: degree * padded(limbs) };
}

export function writeLimbs(digit: bigint, words: Uint32Array, start: number): void {
  for (let rest = digit, at = start; rest; rest >>= SHIFT) words[at++] = Number(rest & MASK);
}

export function readLimbs(words: Uint32Array, start: number, limbs: number): bigint {
  let digit = 0n;
  for (let at = start + limbs - 1; at >= start; at--) digit = (digit << SHIFT) | BigInt(words[at]);
  return digit;
}
