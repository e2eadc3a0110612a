// Arithmetic modulo p < 2^31 for the kernels of all packages, on one residue or on the four lanes of a vector.
// Each kernel compiles its own copy of what it imports, so a hot loop can inline these functions.

export function multiplyModulo(x: u32, y: u32, p: u32): u32 {
  return <u32>((<u64>x * <u64>y) % <u64>p);
}

export function powerModulo(base: u32, exponent: u32, p: u32): u32 {
  if (exponent === 0) return 1;
  const half = powerModulo(multiplyModulo(base, base, p), exponent >> 1, p);
  return exponent & 1 ? multiplyModulo(half, base, p) : half;
}

/** The inverse of x < p in 1..p−1, or 0 if there is none. */
export function invertModulo(x: u32, p: u32): u32 {
  let r0 = p;
  let r1 = x;
  let t0 = 0;
  let t1 = 1;
  while (r1 > 1) {
    const quotient = r0 / r1;
    const r2 = r0 - quotient * r1;
    const t2 = t0 - <i32>quotient * t1;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  return r1 === 0 ? 0 : t1 + ((t1 >> 31) & p);
}

/** ⌊c·2^32/p⌋ for c < p, with which Shoup's method multiplies by c. */
export function companion(c: u32, p: u32): u32 {
  const estimate = <i64>((<f64>c * 4294967296.0) / <f64>p);
  return <u32>(estimate * <i64>p > (<i64>c) << 32 ? estimate - 1 : estimate);
}

/** A number below 2p that is x·c modulo p, for any 32-bit x. The estimated quotient is at most 1 too small. */
export function multiplyLazily(x: u32, c: u32, cCompanion: u32, p: u32): u32 {
  return x * c - <u32>((<u64>x * <u64>cCompanion) >> 32) * p;
}

/** x·c mod p, for any 32-bit x. */
export function multiplyShoup(x: u32, c: u32, cCompanion: u32, p: u32): u32 {
  const product = inline.always(multiplyLazily(x, c, cCompanion, p));
  return min(product, product - p);
}

/** The representative in 0..p−1 of a number in 0..2p−1. */
export function reduceOnce(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

/** The representative in 0..p−1 of a number in −p..p−1. */
export function nonNegativeLanes(x: v128, p: v128): v128 {
  return i32x4.add(x, v128.and(i32x4.shr_s(x, 31), p));
}

export function addLanes(x: v128, y: v128, p: v128): v128 {
  return inline.always(reduceOnce(i32x4.add(x, y), p));
}

export function subtractLanes(x: v128, y: v128, p: v128): v128 {
  const difference = i32x4.sub(x, y);
  return i32x4.min_u(difference, i32x4.add(difference, p));
}

/** The upper 32 bits of each product. */
export function highProducts(x: v128, y: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(x, y), 1, 3, 5, 7);
}

/** `multiplyShoup` in each lane. */
export function multiplyLanes(x: v128, c: v128, cCompanion: v128, p: v128): v128 {
  const quotient = inline.always(highProducts(x, cCompanion));
  return inline.always(reduceOnce(i32x4.sub(i32x4.mul(x, c), i32x4.mul(quotient, p)), p));
}

/** The lower of the two signed 16-bit limbs in each lane. */
export function lowLimbs(pairs: v128): v128 {
  return i32x4.shr_s(i32x4.shl(pairs, 16), 16);
}

export function highLimbs(pairs: v128): v128 {
  return i32x4.shr_s(pairs, 16);
}
