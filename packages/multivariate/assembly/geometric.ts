// Sums of geometric sequences modulo p < 2^31, with consecutive members side by side in the lanes.
import { addLanes, companion, multiplyLanes, multiplyShoup } from '@modlift/number-theory/assembly/word';

/**
 * For each term, adds value·ratio^k to the entry k − 1 of its row of `sums`, for k = 1, …, length. The last of these
 * becomes its value. The length of a row is a multiple of 16.
 */
export function addSequences(
  sums: usize,
  length: i32,
  values: usize,
  ratios: usize,
  rows: usize,
  count: i32,
  p: u32,
): void {
  const modulus = i32x4.splat(p);
  for (let at: usize = 0; at < (<usize>count) << 2; at += 4) {
    const r = load<u32>(ratios + at);
    const rCompanion = inline.always(companion(r, p));
    const r2 = inline.always(multiplyShoup(r, r, rCompanion, p));
    const r3 = inline.always(multiplyShoup(r2, r, rCompanion, p));
    const r4 = inline.always(multiplyShoup(r3, r, rCompanion, p));
    const r4Companion = inline.always(companion(r4, p));
    const r8 = inline.always(multiplyShoup(r4, r4, r4Companion, p));
    const r12 = inline.always(multiplyShoup(r8, r4, r4Companion, p));
    const r16 = inline.always(multiplyShoup(r12, r4, r4Companion, p));
    const value = load<u32>(values + at);
    const valueCompanion = inline.always(companion(value, p));
    // Four chains of products, which do not wait for each other.
    let a = inline.always(
      multiplyLanes(i32x4(r, r2, r3, r4), i32x4.splat(value), i32x4.splat(valueCompanion), modulus),
    );
    let b = inline.always(multiplyLanes(a, i32x4.splat(r4), i32x4.splat(r4Companion), modulus));
    let c = inline.always(multiplyLanes(b, i32x4.splat(r4), i32x4.splat(r4Companion), modulus));
    let d = inline.always(multiplyLanes(c, i32x4.splat(r4), i32x4.splat(r4Companion), modulus));
    const step = i32x4.splat(r16);
    const stepCompanion = i32x4.splat(inline.always(companion(r16, p)));
    let sum = sums + ((<usize>load<u32>(rows + at) * <usize>length) << 2);
    for (let left = length - 16; ; left -= 16, sum += 64) {
      v128.store(sum, inline.always(addLanes(v128.load(sum), a, modulus)));
      v128.store(sum, inline.always(addLanes(v128.load(sum, 16), b, modulus)), 16);
      v128.store(sum, inline.always(addLanes(v128.load(sum, 32), c, modulus)), 32);
      v128.store(sum, inline.always(addLanes(v128.load(sum, 48), d, modulus)), 48);
      if (left === 0) break;
      a = inline.always(multiplyLanes(a, step, stepCompanion, modulus));
      b = inline.always(multiplyLanes(b, step, stepCompanion, modulus));
      c = inline.always(multiplyLanes(c, step, stepCompanion, modulus));
      d = inline.always(multiplyLanes(d, step, stepCompanion, modulus));
    }
    store<u32>(values + at, i32x4.extract_lane(d, 3));
  }
}
