// The inner loop of elimination modulo word primes. A block is 16 packed residues for one prime, or 4 for each of four.
// Sums stay in registers, so the loop only reads memory.
import { coefficientSize, residueSize } from './layout';
import { limb, pack, reduce, SHORT_LIMB, span, unpack } from './word-field';

/** Each term adds less than 2^16 to the top limb, which therefore holds this many. */
const MOST_TERMS: u32 = 1 << 15;

/** Stores top·2^30 + high·2^shift + low. */
function finish(address: usize, low: v128, high: v128, top: v128, shift: i32): void {
  const sum = inline.always(reduce(top, v128.or(low, i32x4.shl(high, shift))));
  v128.store(address, inline.always(pack(sum)));
}

/** `Lanes` is i32 for one prime and v128 for four. `Limb` is u8 for limbs of 14 bits, and u16 for 15. */
function accumulateLanes<Lanes, Limb>(
  target: usize,
  base: usize,
  offsets: usize,
  coefficients: usize,
  count: u32,
): void {
  const LOW: i32 = sizeof<Limb>() === 1 ? 14 : 15;
  const HIGH: i32 = 30 - LOW;
  const mask = i32x4.splat((1 << LOW) - 1);
  const highMask = i32x4.splat((1 << HIGH) - 1);
  let low0 = inline.always(unpack(v128.load(target, 0)));
  let low1 = inline.always(unpack(v128.load(target, 16)));
  let low2 = inline.always(unpack(v128.load(target, 32)));
  let low3 = inline.always(unpack(v128.load(target, 48)));
  let high0 = i32x4.shr_s(low0, LOW);
  let high1 = i32x4.shr_s(low1, LOW);
  let high2 = i32x4.shr_s(low2, LOW);
  let high3 = i32x4.shr_s(low3, LOW);
  low0 = v128.and(low0, mask);
  low1 = v128.and(low1, mask);
  low2 = v128.and(low2, mask);
  low3 = v128.and(low3, mask);
  let top0 = i32x4.splat(0);
  let top1 = top0;
  let top2 = top0;
  let top3 = top0;

  const end = offsets + ((<usize>count) << 2);
  const spanBytes = (<usize>span) << 2;
  do {
    const carryAt = min(end, offsets + spanBytes);
    do {
      const source = base + load<u32>(offsets);
      const lower = sizeof<Lanes>() === 4 ? v128.load32_splat(coefficients) : v128.load(coefficients);
      const upper = sizeof<Lanes>() === 4 ? v128.load32_splat(coefficients, 4) : v128.load(coefficients, 16);
      let packed = v128.load(source, 0);
      low0 = i32x4.add(low0, i32x4.dot_i16x8_s(packed, lower));
      high0 = i32x4.add(high0, i32x4.dot_i16x8_s(packed, upper));
      packed = v128.load(source, 16);
      low1 = i32x4.add(low1, i32x4.dot_i16x8_s(packed, lower));
      high1 = i32x4.add(high1, i32x4.dot_i16x8_s(packed, upper));
      packed = v128.load(source, 32);
      low2 = i32x4.add(low2, i32x4.dot_i16x8_s(packed, lower));
      high2 = i32x4.add(high2, i32x4.dot_i16x8_s(packed, upper));
      packed = v128.load(source, 48);
      low3 = i32x4.add(low3, i32x4.dot_i16x8_s(packed, lower));
      high3 = i32x4.add(high3, i32x4.dot_i16x8_s(packed, upper));
      coefficients += 2 * sizeof<Lanes>();
      offsets += 4;
    } while (offsets !== carryAt);

    high0 = i32x4.add(high0, i32x4.shr_s(low0, LOW));
    high1 = i32x4.add(high1, i32x4.shr_s(low1, LOW));
    high2 = i32x4.add(high2, i32x4.shr_s(low2, LOW));
    high3 = i32x4.add(high3, i32x4.shr_s(low3, LOW));
    top0 = i32x4.add(top0, i32x4.shr_s(high0, HIGH));
    top1 = i32x4.add(top1, i32x4.shr_s(high1, HIGH));
    top2 = i32x4.add(top2, i32x4.shr_s(high2, HIGH));
    top3 = i32x4.add(top3, i32x4.shr_s(high3, HIGH));
    low0 = v128.and(low0, mask);
    low1 = v128.and(low1, mask);
    low2 = v128.and(low2, mask);
    low3 = v128.and(low3, mask);
    high0 = v128.and(high0, highMask);
    high1 = v128.and(high1, highMask);
    high2 = v128.and(high2, highMask);
    high3 = v128.and(high3, highMask);
  } while (offsets !== end);

  inline.always(finish(target, low0, high0, top0, LOW));
  inline.always(finish(target + 16, low1, high1, top1, LOW));
  inline.always(finish(target + 32, low2, high2, top2, LOW));
  inline.always(finish(target + 48, low3, high3, top3, LOW));
}

/** Half a block, for coefficients of three limbs. The sums of a whole one would not fit in the registers. */
function accumulateHalf(target: usize, base: usize, offsets: usize, coefficients: usize, count: u32): void {
  const mask = i32x4.splat((1 << SHORT_LIMB) - 1);
  const first = inline.always(unpack(v128.load(target, 0)));
  const second = inline.always(unpack(v128.load(target, 16)));
  let low0 = v128.and(first, mask);
  let low1 = v128.and(second, mask);
  let middle0 = i32x4.shr_s(first, SHORT_LIMB);
  let middle1 = i32x4.shr_s(second, SHORT_LIMB);
  let high0 = i32x4.splat(0);
  let high1 = high0;
  let top0 = high0;
  let top1 = high0;

  const end = offsets + ((<usize>count) << 2);
  const spanBytes = (<usize>span) << 2;
  do {
    const carryAt = min(end, offsets + spanBytes);
    do {
      const source = base + load<u32>(offsets);
      const packed0 = v128.load(source, 0);
      const packed1 = v128.load(source, 16);
      let pairs = v128.load32_splat(coefficients);
      low0 = i32x4.add(low0, i32x4.dot_i16x8_s(packed0, pairs));
      low1 = i32x4.add(low1, i32x4.dot_i16x8_s(packed1, pairs));
      pairs = v128.load32_splat(coefficients, 4);
      middle0 = i32x4.add(middle0, i32x4.dot_i16x8_s(packed0, pairs));
      middle1 = i32x4.add(middle1, i32x4.dot_i16x8_s(packed1, pairs));
      pairs = v128.load32_splat(coefficients, 8);
      high0 = i32x4.add(high0, i32x4.dot_i16x8_s(packed0, pairs));
      high1 = i32x4.add(high1, i32x4.dot_i16x8_s(packed1, pairs));
      coefficients += 12;
      offsets += 4;
    } while (offsets !== carryAt);

    middle0 = i32x4.add(middle0, i32x4.shr_s(low0, SHORT_LIMB));
    middle1 = i32x4.add(middle1, i32x4.shr_s(low1, SHORT_LIMB));
    high0 = i32x4.add(high0, i32x4.shr_s(middle0, SHORT_LIMB));
    high1 = i32x4.add(high1, i32x4.shr_s(middle1, SHORT_LIMB));
    top0 = i32x4.add(top0, i32x4.shr_s(high0, SHORT_LIMB));
    top1 = i32x4.add(top1, i32x4.shr_s(high1, SHORT_LIMB));
    low0 = v128.and(low0, mask);
    low1 = v128.and(low1, mask);
    middle0 = v128.and(middle0, mask);
    middle1 = v128.and(middle1, mask);
    high0 = v128.and(high0, mask);
    high1 = v128.and(high1, mask);
  } while (offsets !== end);

  inline.always(finish(target, low0, v128.or(middle0, i32x4.shl(high0, SHORT_LIMB)), top0, SHORT_LIMB));
  inline.always(finish(target + 16, low1, v128.or(middle1, i32x4.shl(high1, SHORT_LIMB)), top1, SHORT_LIMB));
}

/** `accumulate` modulo word primes. */
export function accumulateWords(target: usize, base: usize, offsets: usize, coefficients: usize, count: u32): void {
  for (let done: u32 = 0; done < count; done += MOST_TERMS) {
    const terms = min(count - done, MOST_TERMS);
    if (limb === SHORT_LIMB) {
      accumulateHalf(target, base, offsets, coefficients, terms);
      accumulateHalf(target + 32, base + 32, offsets, coefficients, terms);
    } else if (residueSize === 4) {
      if (limb === 14) accumulateLanes<i32, u8>(target, base, offsets, coefficients, terms);
      else accumulateLanes<i32, u16>(target, base, offsets, coefficients, terms);
    } else if (limb === 14) accumulateLanes<v128, u8>(target, base, offsets, coefficients, terms);
    else accumulateLanes<v128, u16>(target, base, offsets, coefficients, terms);
    offsets += 4 * MOST_TERMS;
    coefficients += MOST_TERMS * coefficientSize;
  }
}

export function isZeroWordBlock(block: usize): bool {
  const front = v128.or(v128.load(block), v128.load(block, 16));
  return !v128.any_true(v128.or(front, v128.or(v128.load(block, 32), v128.load(block, 48))));
}
