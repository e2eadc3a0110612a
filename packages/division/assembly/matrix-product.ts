// Products of integer matrices, with each column of the result reduced modulo a prime of its own.
import { nonNegativeLanes } from '@modlift/number-theory/assembly/word';

/** Entries are below 2^28 in magnitude, so this many products and one residue stay below 2^63. */
const SPAN: u32 = 127;

function reduceLanes(sums: v128, primes: usize): v128 {
  const first = i64x2.extract_lane(sums, 0) % <i64>load<i32>(primes);
  return i64x2(first, i64x2.extract_lane(sums, 1) % <i64>load<i32>(primes, 4));
}

/** Row by row, the products with four columns. */
function multiplyByFour(left: usize, rows: u32, depth: u32, right: usize, primes: usize, result: usize): void {
  const distance = 4 * <usize>rows;
  for (let row: u32 = 0; row < rows; row++, result += 4) {
    let low = i64x2.splat(0);
    let high = low;
    let factors = right;
    for (let done: u32 = 0; done < depth; done += SPAN) {
      for (const end = left + 4 * <usize>min(SPAN, depth - done); left < end; left += 4, factors += 16) {
        const entry = v128.load32_splat(left);
        const four = v128.load(factors);
        low = i64x2.add(low, i64x2.extmul_low_i32x4_s(entry, four));
        high = i64x2.add(high, i64x2.extmul_high_i32x4_s(entry, four));
      }
      low = inline.always(reduceLanes(low, primes));
      high = inline.always(reduceLanes(high, primes + 8));
    }
    const residues = inline.always(nonNegativeLanes(v128.shuffle<i32>(low, high, 0, 2, 4, 6), v128.load(primes)));
    v128.store32_lane(result, residues, 0);
    v128.store32_lane(result + distance, residues, 1);
    v128.store32_lane(result + 2 * distance, residues, 2);
    v128.store32_lane(result + 3 * distance, residues, 3);
  }
}

/** `left` is stored by rows, `right` in groups of four interleaved columns, and the result by columns. */
export function multiply(
  left: usize,
  rows: u32,
  depth: u32,
  right: usize,
  groups: u32,
  primes: usize,
  result: usize,
): void {
  for (let group: usize = 0; group < <usize>groups; group++) {
    multiplyByFour(left, rows, depth, right + 16 * group * depth, primes + 16 * group, result + 16 * group * rows);
  }
}
