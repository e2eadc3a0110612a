// Sums of products modulo four primes below 2^28, one in each lane, reduced by Montgomery's method with R = 2^32.
// Residues lie in a table with a column for each prime. Its first lines have the primes, their inverses modulo R, and R².
// A group of four primes is the address of their vector in the first line.
import { addLanes, nonNegativeLanes } from '@modlift/number-theory/assembly/word';

/** Factors are below 2^28 in magnitude, so this many products stay below 7/8 of 2^63, and their reduction below 2^31. */
const SPAN: u32 = 112;

export let table: usize = 0;
export let lineSize: usize = 0;

/** Gives the lines of the table more room. What they hold moves with them. */
export function widenTable(start: usize, lineCount: u32, size: usize): void {
  for (let line = <usize>lineCount; line-- > 0; ) memory.copy(start + line * size, start + line * lineSize, lineSize);
  table = start;
  lineSize = size;
}

/** x/R for four numbers x of 64 bits, of magnitude at most |x|/R + p/2. */
function divideByRadix(low: v128, high: v128, group: usize): v128 {
  const primes = v128.load(group);
  const quotients = i32x4.mul(v128.shuffle<i32>(low, high, 0, 2, 4, 6), v128.load(group + lineSize));
  return v128.shuffle<i32>(
    i64x2.sub(low, i64x2.extmul_low_i32x4_s(quotients, primes)),
    i64x2.sub(high, i64x2.extmul_high_i32x4_s(quotients, primes)),
    1,
    3,
    5,
    7,
  );
}

/** x·factor/R in 0..p−1, for |x| < 2^31 and a factor in 0..p−1. */
export function times(x: v128, factor: v128, group: usize): v128 {
  const low = i64x2.extmul_low_i32x4_s(x, factor);
  const high = i64x2.extmul_high_i32x4_s(x, factor);
  return inline.always(nonNegativeLanes(inline.always(divideByRadix(low, high, group)), v128.load(group)));
}

/** total + sum·factor/R². */
function addSum(total: v128, low: v128, high: v128, factor: v128, group: usize): v128 {
  const sum = inline.always(times(inline.always(divideByRadix(low, high, group)), factor, group));
  return inline.always(addLanes(total, sum, v128.load(group)));
}

function addLow(sum: v128, x: v128, y: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_low_i32x4_s(x, y));
}

function addHigh(sum: v128, x: v128, y: v128): v128 {
  return i64x2.add(sum, i64x2.extmul_high_i32x4_s(x, y));
}

/**
 * Adds the products of four pairs of lines to `sums`, which has 64 bits for each prime. Reading a few lines from end to
 * end lets the processor fetch them ahead.
 */
function addFourPairs(sums: usize, list: usize, shift: usize, size: usize): void {
  const x0 = shift + <usize>load<u32>(list);
  const y0 = <usize>load<u32>(list, 4);
  const x1 = shift + <usize>load<u32>(list, 8);
  const y1 = <usize>load<u32>(list, 12);
  const x2 = shift + <usize>load<u32>(list, 16);
  const y2 = <usize>load<u32>(list, 20);
  const x3 = shift + <usize>load<u32>(list, 24);
  const y3 = <usize>load<u32>(list, 28);
  for (let at: usize = 0; at < size; at += 16, sums += 32) {
    let low = v128.load(sums);
    let high = v128.load(sums, 16);
    let x = v128.load(x0 + at);
    let y = v128.load(y0 + at);
    low = inline.always(addLow(low, x, y));
    high = inline.always(addHigh(high, x, y));
    x = v128.load(x1 + at);
    y = v128.load(y1 + at);
    low = inline.always(addLow(low, x, y));
    high = inline.always(addHigh(high, x, y));
    x = v128.load(x2 + at);
    y = v128.load(y2 + at);
    low = inline.always(addLow(low, x, y));
    high = inline.always(addHigh(high, x, y));
    x = v128.load(x3 + at);
    y = v128.load(y3 + at);
    low = inline.always(addLow(low, x, y));
    high = inline.always(addHigh(high, x, y));
    v128.store(sums, low);
    v128.store(sums, high, 16);
  }
}

/**
 * Writes the line factors/R² times a sum of products, and returns whether it is nonzero. The list has pairs of lines of
 * `size` bytes, and is not empty. The first of a pair lies `shift` bytes past its address.
 * `sums` has zeros for two lines, and is left so.
 */
export function dotPairs(
  result: usize,
  list: usize,
  end: usize,
  shift: usize,
  size: usize,
  factors: usize,
  sums: usize,
): bool {
  const zero = i32x4.splat(0);
  let any = zero;
  for (let isFirst = true; list < end; isFirst = false) {
    const stop = min(end, list + 8 * <usize>SPAN);
    for (; list + 32 <= stop; list += 32) addFourPairs(sums, list, shift, size);
    any = zero;
    for (let at: usize = 0; at < size; at += 16) {
      let low = v128.load(sums + 2 * at);
      let high = v128.load(sums + 2 * at, 16);
      v128.store(sums + 2 * at, zero);
      v128.store(sums + 2 * at, zero, 16);
      for (let pair = list; pair < stop; pair += 8) {
        const x = v128.load(shift + at + load<u32>(pair));
        const y = v128.load(at + load<u32>(pair, 4));
        low = inline.always(addLow(low, x, y));
        high = inline.always(addHigh(high, x, y));
      }
      const before = isFirst ? zero : v128.load(result + at);
      const total = inline.always(addSum(before, low, high, v128.load(factors + at), table + at));
      v128.store(result + at, total);
      any = v128.or(any, total);
    }
    list = stop;
  }
  return v128.any_true(any);
}

/** The sum of `count` vectors, each times its word, in 0..p−1. */
export function dotWords(words: usize, count: u32, vectors: usize, group: usize): v128 {
  let total = i32x4.splat(0);
  for (const end = words + 4 * <usize>count; words < end; ) {
    let low = i64x2.splat(0);
    let high = low;
    for (const stop = min(end, words + 4 * <usize>SPAN); words < stop; words += 4, vectors += 16) {
      const word = v128.load32_splat(words);
      const vector = v128.load(vectors);
      low = inline.always(addLow(low, word, vector));
      high = inline.always(addHigh(high, word, vector));
    }
    total = inline.always(addSum(total, low, high, v128.load(group + 2 * lineSize), group));
  }
  return total;
}

/**
 * Fills `count` lines, in the groups from `first` up to `end`, with the residues of integers of `width` limbs each.
 * For each of these groups, `powers` has `depth` powers of the limbs' base.
 */
export function reduceLimbs(
  line: u32,
  count: u32,
  limbs: usize,
  width: u32,
  first: u32,
  end: u32,
  powers: usize,
  depth: u32,
): void {
  for (const last = line + count; line < last; line++, limbs += 4 * <usize>width) {
    for (let index = first, own = powers; index < end; index++, own += 16 * <usize>depth) {
      const group = table + 16 * <usize>index;
      v128.store(group + line * lineSize, inline.always(dotWords(limbs, width, own, group)));
    }
  }
}
