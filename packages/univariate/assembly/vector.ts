// Vectors of 32-bit residues modulo p < 2^31, four to an instruction.

export function add(x: v128, y: v128, p: v128): v128 {
  const sum = i32x4.add(x, y);
  return i32x4.min_u(sum, i32x4.sub(sum, p));
}

export function subtract(x: v128, y: v128, p: v128): v128 {
  const difference = i32x4.sub(x, y);
  return i32x4.min_u(difference, i32x4.add(difference, p));
}

/** From below 2p to below p. */
export function reduceOnce(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

export function highProducts(x: v128, y: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(x, y), 1, 3, 5, 7);
}

/** ⌊c·2^32/p⌋ for c < p, with which Shoup's method multiplies by c. */
export function companion(c: u32, p: u32): u32 {
  const estimate = <i64>((<f64>c * 4294967296.0) / <f64>p);
  return <u32>(estimate * <i64>p > (<i64>c) << 32 ? estimate - 1 : estimate);
}

/** x·c mod p, for any 32-bit x. The estimated quotient is at most 1 too small. */
export function times(x: v128, c: v128, cCompanion: v128, p: v128): v128 {
  const quotient = inline.always(highProducts(x, cCompanion));
  return inline.always(reduceOnce(i32x4.sub(i32x4.mul(x, c), i32x4.mul(quotient, p)), p));
}

export function scalarTimes(x: u32, c: u32, cCompanion: u32, p: u32): u32 {
  const product = x * c - <u32>((<u64>x * <u64>cCompanion) >> 32) * p;
  return min(product, product - p);
}

export function scalarProduct(x: u32, y: u32, p: u32): u32 {
  return <u32>((<u64>x * <u64>y) % <u64>p);
}

/** The inverse of x, or 0 if there is none. */
export function scalarInverse(x: u32, p: u32): u32 {
  let r0 = p;
  let r1 = x;
  let t0 = 0;
  let t1 = 1;
  while (r1) {
    const quotient = r0 / r1;
    const r2 = r0 - quotient * r1;
    const t2 = t0 - <i32>quotient * t1;
    r0 = r1;
    r1 = r2;
    t0 = t1;
    t1 = t2;
  }
  return r0 === 1 ? <u32>(t0 < 0 ? t0 + <i32>p : t0) : 0;
}

/** target += c·source, where the source may hold any 32-bit numbers. */
export function addScaled(target: usize, source: usize, length: i32, c: u32, p: u32): void {
  if (c === 0) return;
  const cCompanion = inline.always(companion(c, p));
  const factor = i32x4.splat(c);
  const factorCompanion = i32x4.splat(cCompanion);
  const modulus = i32x4.splat(p);
  const end = (<usize>length) << 2;
  let i: usize = 0;
  for (; i + 16 <= end; i += 16) {
    const product = inline.always(times(v128.load(source + i), factor, factorCompanion, modulus));
    v128.store(target + i, inline.always(add(v128.load(target + i), product, modulus)));
  }
  for (; i < end; i += 4) {
    const sum = load<u32>(target + i) + inline.always(scalarTimes(load<u32>(source + i), c, cCompanion, p));
    store<u32>(target + i, min(sum, sum - p));
  }
}
