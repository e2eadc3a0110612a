/**
 * Two consecutive rows (r, s, t) of the extended Euclidean algorithm, with r0 ≥ r1 ≥ 0.
 * A column of cofactors that is not wanted starts as zero, and then costs nothing.
 */
export interface Rows {
  r0: bigint;
  r1: bigint;
  s0: bigint;
  s1: bigint;
  t0: bigint;
  t1: bigint;
}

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
