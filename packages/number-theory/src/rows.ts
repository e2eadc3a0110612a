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
