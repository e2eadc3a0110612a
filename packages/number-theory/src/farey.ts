import { advance, firstRows, step } from './euclid';
import { gcd } from './gcd';
import { bitLength, modulo } from './integer';
import { cancel, type Rational } from './rational';

/**
 * The fraction a/b ≡ residue with 2a² and 2b² below the modulus, or undefined if there is none
 * (Böhm, Decker, Fieker, Pfister 2015, Algorithm 2).
 * @throws RangeError if the modulus is not positive.
 */
export function fareyPreimage(residue: bigint, modulus: bigint): Rational | undefined {
  const rows = firstRows(modulus, modulo(residue, modulus), 1);
  advance(rows, (bitLength(modulus) + 1) >> 1);
  while (2n * rows.r1 * rows.r1 >= modulus) step(rows);
  const { r1: a, t1: b } = rows;
  return 2n * b * b < modulus && gcd(a, b) === 1n ? cancel(a, b, 1n) : undefined;
}
