import { advance, firstRows, step } from './euclid';
import { gcd } from './gcd';
import { bitLength, modulo } from './integer';
import { cancel, type Rational } from './rational';

/** A fraction that was recovered from a residue. */
export interface Lift {
  readonly value: Rational;
  /** The factor of the modulus at which the residue disagrees with the value: 1 if all primes were good. */
  readonly badFactor: bigint;
}

/** The lift that a vector (x, y) of the lattice ⟨(modulus, 0), (residue, 1)⟩ stands for. */
export function liftOf(x: bigint, y: bigint): Lift {
  const badFactor = gcd(x, y);
  return { value: cancel(x, y, badFactor), badFactor };
}

/**
 * Recovers a/b from a residue that may be wrong modulo a factor M of the modulus. Lifting succeeds whenever
 * (a² + b²)·M² < modulus, and gives undefined if no fraction fits (Böhm, Decker, Fieker, Pfister 2015, Algorithm 5).
 * @throws RangeError if the modulus is not positive.
 */
export function liftErrorTolerant(residue: bigint, modulus: bigint): Lift | undefined {
  // A shortest vector is a best approximation, so it is one of Euclid's rows (r, t), and Gaussian reduction is not
  // needed. By Lemma 4.2 only one row can be shorter than the root of the modulus.
  const rows = firstRows(modulus, modulo(residue, modulus), 1);
  advance(rows, (bitLength(modulus) + 1) >> 1);
  for (;;) {
    const room = modulus - rows.t1 * rows.t1;
    if (room <= 0n) return undefined;
    if (rows.r1 * rows.r1 < room) return liftOf(rows.r1, rows.t1);
    step(rows);
  }
}
