import { finish, firstRows } from './euclid';
import { absolute, modulo } from './integer';

/** The greatest common divisor, never negative. gcd(0, 0) is 0. */
export function gcd(a: bigint, b: bigint): bigint {
  let x = absolute(a);
  let y = absolute(b);
  if (x < y) [x, y] = [y, x];
  // Operands of very different sizes, and those of which one divides the other, are common and need one division.
  while (y > 0x1fffffffffffffn) {
    [x, y] = [y, x % y];
    if (y > 0xffffffffffffffffn) return finish(firstRows(x, y, 0)).r0;
  }
  return y ? BigInt(gcdOfDoubles(Number(y), Number(x % y))) : x;
}

function gcdOfDoubles(a: number, b: number): number {
  let x = a;
  let y = b;
  while (y) {
    // Exact below 2^53, and several times as fast as the remainder operator on doubles.
    const remainder = x - Math.floor(x / y) * y;
    x = y;
    y = remainder;
  }
  return x;
}

/** The least common multiple, never negative. */
export function lcm(a: bigint, b: bigint): bigint {
  return a && b ? absolute((a / gcd(a, b)) * b) : 0n;
}

/** The gcd with Euclid's own, smallest cofactors: s·a + t·b = gcd. */
export function extendedGcd(a: bigint, b: bigint): { gcd: bigint; s: bigint; t: bigint } {
  if (absolute(a) < absolute(b)) {
    const swapped = extendedGcd(b, a);
    return { gcd: swapped.gcd, s: swapped.t, t: swapped.s };
  }
  const { r0, s0, t0 } = finish(firstRows(absolute(a), absolute(b), 2));
  return { gcd: r0, s: a < 0n ? -s0 : s0, t: b < 0n ? -t0 : t0 };
}

/**
 * The inverse of a in 0, …, modulus − 1, or undefined if they have a common factor.
 * @throws RangeError if the modulus is not positive.
 */
export function modularInverse(a: bigint, modulus: bigint): bigint | undefined {
  const { r0, t0 } = finish(firstRows(modulus, modulo(a, modulus), 1));
  return r0 === 1n ? modulo(t0, modulus) : undefined;
}
