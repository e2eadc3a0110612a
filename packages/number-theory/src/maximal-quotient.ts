import { type Lift, liftOf } from './error-tolerant';
import { advance, firstRows, step } from './euclid';
import { bitLength, modulo } from './integer';

/**
 * The fraction at Euclid's largest quotient, if that exceeds 2^marginBits (Monagan 2004). The method finds a/b, however
 * unbalanced, from a residue that is wrong modulo M, once |a|·b·M² is well below modulus/2^marginBits.
 * A random residue is mistaken for a fraction with probability about log₂(modulus)/2^marginBits. Residue 0 gives 0.
 * @throws RangeError if the modulus is not positive, or the margin is not a non-negative integer.
 */
export function liftMaximalQuotient(residue: bigint, modulus: bigint, marginBits: number): Lift | undefined {
  if (!Number.isInteger(marginBits) || marginBits < 0) {
    throw new RangeError(`expected a non-negative whole number of margin bits, got ${marginBits}`);
  }
  const reduced = modulo(residue, modulus);
  if (!reduced) return liftOf(0n, 1n);
  const rows = firstRows(modulus, reduced, 1);
  let largest = 1n << BigInt(marginBits);
  let best: { r: bigint; t: bigint } | undefined;
  // No later quotient exceeds r0.
  while (rows.r0 > largest) {
    const bits = bitLength(largest) - 1;
    advance(rows, bits, bits);
    // The last row (0, M), where M = modulus/r0, stands for zero with the bad factor M, and is rated like (M, M).
    const quotient = rows.r0 / (rows.r1 || modulus / rows.r0);
    if (quotient > largest) {
      largest = quotient;
      best = { r: rows.r1, t: rows.t1 };
      // A second record is rare, so the rest of the search does without cofactors.
      rows.t0 = rows.t1 = 0n;
    }
    if (!rows.r1) break;
    step(rows, quotient);
  }
  return best && liftOf(best.r, best.t || cofactorOf(best.r, reduced, modulus));
}

function cofactorOf(remainder: bigint, residue: bigint, modulus: bigint): bigint {
  const rows = firstRows(modulus, residue, 1);
  advance(rows, bitLength(remainder));
  while (rows.r1 > remainder) step(rows);
  return rows.t1;
}
