import { bitLength } from './integer';
import { advanceLehmer, lehmerBits } from './lehmer';
import type { Rows } from './rows';

/** The gain in bits that fits in doubles. */
const doubleGain = 24;

/** The first rows for a ≥ b, tracking no cofactor, that of b, or both. */
export function firstRows(a: bigint, b: bigint, cofactors: 0 | 1 | 2): Rows {
  return { r0: a, r1: b, s0: cofactors > 1 ? 1n : 0n, s1: 0n, t0: 0n, t1: cofactors > 0 ? 1n : 0n };
}

/** One division step. */
export function step(rows: Rows, quotient: bigint = rows.r0 / rows.r1): void {
  const { r0, r1, s0, s1, t0, t1 } = rows;
  rows.r0 = r1;
  rows.r1 = r0 - quotient * r1;
  rows.s0 = s1;
  rows.s1 = s0 - quotient * s1;
  rows.t0 = t1;
  rows.t1 = t0 - quotient * t1;
}

/**
 * Takes Euclid's steps for as long as r1 and r0 − r1 stay at least 2^floor and the quotients are below 2^quotientBits.
 *
 * This is the half-gcd algorithm with Jebelean's condition: while r1 and r0 − r1 exceed the cofactors, the quotients
 * of the leading bits are those of the whole numbers, so no step is ever taken back.
 */
export function advance(rows: Rows, floor: number, quotientBits = Infinity): void {
  while (rows.r1) {
    const bits = bitLength(rows.r0);
    const gain = bits > lehmerBits ? Math.min(bits - floor, bits >> 2) : bits - floor;
    if (gain > doubleGain && bits <= lehmerBits && !rows.t0) advanceLehmer(rows, floor, quotientBits);
    else if (gain > 4 && advanceByLeadingBits(rows, bits, gain, quotientBits)) continue;
    const quotient = rows.r0 / rows.r1;
    const next = rows.r0 - quotient * rows.r1;
    const shift = BigInt(floor);
    if (bitLength(quotient) > quotientBits || !(next >> shift) || !((rows.r1 - next) >> shift)) return;
    step(rows, quotient);
  }
}

/** Shortens the remainders by nearly `gain` bits, looking at twice that many. Tells whether any step was taken. */
function advanceByLeadingBits(rows: Rows, bits: number, gain: number, quotientBits: number): boolean {
  const shift = BigInt(Math.max(bits - 2 * gain - 2, 0));
  const floor = bits - Number(shift) - gain + 1;
  const top = firstRows(rows.r0 >> shift, rows.r1 >> shift, 2);
  if (gain <= doubleGain) advanceDoubles(top, floor, quotientBits);
  else if (bits - Number(shift) <= lehmerBits) advanceLehmer(top, floor, quotientBits);
  else advance(top, floor, quotientBits);
  if (!top.t0) return false;
  const { r0, r1, s0, s1, t0, t1 } = rows;
  const low0 = BigInt.asUintN(Number(shift), r0);
  const low1 = BigInt.asUintN(Number(shift), r1);
  rows.r0 = (top.r0 << shift) + top.s0 * low0 + top.t0 * low1;
  rows.r1 = (top.r1 << shift) + top.s1 * low0 + top.t1 * low1;
  rows.s0 = top.s0 * s0 + top.t0 * s1;
  rows.s1 = top.s1 * s0 + top.t1 * s1;
  rows.t0 = top.s0 * t0 + top.t0 * t1;
  rows.t1 = top.s1 * t0 + top.t1 * t1;
  return true;
}

function advanceDoubles(rows: Rows, floor: number, quotientBits: number): void {
  const least = 2 ** floor;
  const limit = 2 ** quotientBits;
  let r0 = Number(rows.r0);
  let r1 = Number(rows.r1);
  let s0 = 1;
  let s1 = 0;
  let t0 = 0;
  let t1 = 1;
  while (r1) {
    const quotient = Math.floor(r0 / r1);
    const next = r0 - quotient * r1;
    if (quotient >= limit || next < least || r1 - next < least) break;
    const s2 = s0 - quotient * s1;
    const t2 = t0 - quotient * t1;
    r0 = r1;
    r1 = next;
    s0 = s1;
    s1 = s2;
    t0 = t1;
    t1 = t2;
  }
  rows.r0 = BigInt(r0);
  rows.r1 = BigInt(r1);
  rows.s0 = BigInt(s0);
  rows.s1 = BigInt(s1);
  rows.t0 = BigInt(t0);
  rows.t1 = BigInt(t1);
}

/** Runs the algorithm to its end, where r0 is the gcd. */
export function finish(rows: Rows): Rows {
  advance(rows, 0);
  while (rows.r1) step(rows);
  return rows;
}
