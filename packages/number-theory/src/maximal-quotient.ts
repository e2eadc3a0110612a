import { type Lift, liftOf } from './error-tolerant';
import { advance, firstRows, step } from './euclid';
import { absolute, bitLength, modulo } from './integer';

/**
 * The fraction at Euclid's largest quotient, if that exceeds 2^marginBits (Monagan 2004). It finds a/b, however
 * unbalanced, from a residue that is wrong modulo M, once |a|·b·M² is well below modulus/2^marginBits.
 * A random residue is mistaken for a fraction with probability about log₂(modulus)/2^marginBits. Residue 0 gives 0.
 * @throws RangeError if the modulus is not positive, or the margin is not a non-negative integer.
 */
export function liftMaximalQuotient(residue: bigint, modulus: bigint, marginBits: number): Lift | undefined {
  if (!Number.isInteger(marginBits) || marginBits < 0) {
    throw new RangeError(`expected a non-negative whole number of margin bits, got ${marginBits}`);
  }
  const rows = firstRows(modulus, modulo(residue, modulus), 1);
  if (!rows.r1) return liftOf(0n, 1n);
  let largest = 1n << BigInt(marginBits);
  let x = 0n;
  let y = 0n;
  // No later quotient exceeds r0.
  while (rows.r0 > largest) {
    const bits = bitLength(largest) - 1;
    advance(rows, bits, bits);
    // The last row (0, M) stands for zero with the bad factor M, and is rated as (M, M) would be.
    const quotient = rows.r0 / (rows.r1 || absolute(rows.t1));
    if (quotient > largest) [largest, x, y] = [quotient, rows.r1, rows.t1];
    if (!rows.r1) break;
    step(rows, quotient);
  }
  return y ? liftOf(x, y) : undefined;
}
