// The inner loop of elimination modulo word primes. A block is 16 packed residues for one prime, or 4 for each of four.
// Sums stay in registers, so the loop only reads memory.
import { residueSize } from './layout';
import { LIMB, pack, reduce, span, unpack } from './word-field';

/** Each term adds less than 2^16 to the top limb, which therefore holds this many. */
const MOST_TERMS: u32 = 1 << 15;

function finish(address: usize, low: v128, high: v128, top: v128): void {
  const sum = inline.always(reduce(top, v128.or(low, i32x4.shl(high, LIMB))));
  v128.store(address, inline.always(pack(sum)));
}

/** `Lanes` is i32 for one prime and v128 for four. */
function accumulateLanes<Lanes>(target: usize, base: usize, offsets: usize, coefficients: usize, count: u32): void {
  const mask = i32x4(0x7fff, 0x7fff, 0x7fff, 0x7fff);
  let low0 = inline.always(unpack(v128.load(target, 0)));
  let low1 = inline.always(unpack(v128.load(target, 16)));
  let low2 = inline.always(unpack(v128.load(target, 32)));
  let low3 = inline.always(unpack(v128.load(target, 48)));
  let high0 = i32x4.shr_s(low0, LIMB);
  let high1 = i32x4.shr_s(low1, LIMB);
  let high2 = i32x4.shr_s(low2, LIMB);
  let high3 = i32x4.shr_s(low3, LIMB);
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

    high0 = i32x4.add(high0, i32x4.shr_s(low0, LIMB));
    high1 = i32x4.add(high1, i32x4.shr_s(low1, LIMB));
    high2 = i32x4.add(high2, i32x4.shr_s(low2, LIMB));
    high3 = i32x4.add(high3, i32x4.shr_s(low3, LIMB));
    top0 = i32x4.add(top0, i32x4.shr_s(high0, LIMB));
    top1 = i32x4.add(top1, i32x4.shr_s(high1, LIMB));
    top2 = i32x4.add(top2, i32x4.shr_s(high2, LIMB));
    top3 = i32x4.add(top3, i32x4.shr_s(high3, LIMB));
    low0 = v128.and(low0, mask);
    low1 = v128.and(low1, mask);
    low2 = v128.and(low2, mask);
    low3 = v128.and(low3, mask);
    high0 = v128.and(high0, mask);
    high1 = v128.and(high1, mask);
    high2 = v128.and(high2, mask);
    high3 = v128.and(high3, mask);
  } while (offsets !== end);

  inline.always(finish(target, low0, high0, top0));
  inline.always(finish(target + 16, low1, high1, top1));
  inline.always(finish(target + 32, low2, high2, top2));
  inline.always(finish(target + 48, low3, high3, top3));
}

/** `accumulate` modulo word primes. */
export function accumulateWords(target: usize, base: usize, offsets: usize, coefficients: usize, count: u32): void {
  for (let done: u32 = 0; done < count; done += MOST_TERMS) {
    const terms = min(count - done, MOST_TERMS);
    if (residueSize === 4) accumulateLanes<i32>(target, base, offsets + 4 * done, coefficients + 8 * done, terms);
    else accumulateLanes<v128>(target, base, offsets + 4 * done, coefficients + 32 * done, terms);
  }
}

export function isZeroWordBlock(block: usize): bool {
  const front = v128.or(v128.load(block), v128.load(block, 16));
  return !v128.any_true(v128.or(front, v128.or(v128.load(block, 32), v128.load(block, 48))));
}
