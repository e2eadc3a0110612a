// Linear combinations of rows modulo p. Addresses count 32-bit words, and widths are multiples of 16.
//
// A word holds a residue a = a0 + a1·R, with |a| < p and R = 2^shift, as two signed 16-bit limbs, |a0| ≤ R/2.
// For a coefficient c and d = c·R mod p, a·c ≡ (a0·c0 + a1·d0) + (a0·c1 + a1·d1)·R. Each bracket is one dot product
// instruction for four residues, and `depth` of them add up without overflow (see limbs.ts).
import { highLimbs, lowLimbs } from '@modlift/number-theory/assembly/word';

/** The most rows in one pass, and in one block of exchanges. */
export const BATCH = 16;

const ROWS: usize = memory.data(4 * BATCH, 16);
const LOW_FACTORS: usize = memory.data(4 * BATCH, 16);
const HIGH_FACTORS: usize = memory.data(4 * BATCH, 16);

// Vectors of four equal constants. The accumulators need nearly all the registers.
const PRIME: usize = memory.data(16, 16);
const LOW_SCALE: usize = memory.data(16, 16);
const HIGH_SCALE: usize = memory.data(16, 16);
const ROUNDER: usize = memory.data(16, 16);
const HALF_RADIX: usize = memory.data(16, 16);
const LOW_MASK: usize = memory.data(16, 16);
const HIGH_MASK: usize = memory.data(16, 16);

let limbShift = 0;
let depth = 0;

export function bytes(words: i32): usize {
  return (<usize>words) << 2;
}

export function setPrime(prime: i32, shift: i32, rowsPerPass: i32): void {
  limbShift = shift;
  depth = rowsPerPass;
  v128.store(PRIME, i32x4.splat(prime));
  v128.store(LOW_SCALE, f32x4.splat(<f32>(1.0 / <f64>prime)));
  v128.store(HIGH_SCALE, f32x4.splat(<f32>(<f64>(1 << shift) / <f64>prime)));
  // Adding 1.5·2^23 to a float leaves its nearest integer in the low bits.
  v128.store(ROUNDER, f32x4.splat(12582912.0));
  v128.store(HALF_RADIX, i32x4.splat(1 << (shift - 1)));
  v128.store(LOW_MASK, i32x4.splat((1 << shift) - 1));
  v128.store(HIGH_MASK, i32x4.splat(-65536));
}

/** The words for low + high·R. Floats give the quotient by p, and then the low 32 bits determine the remainder. */
function reduce(low: v128, high: v128, shift: i32): v128 {
  const estimate = f32x4.add(
    f32x4.mul(f32x4.convert_i32x4_s(low), v128.load(LOW_SCALE)),
    f32x4.mul(f32x4.convert_i32x4_s(high), v128.load(HIGH_SCALE)),
  );
  const rounder = v128.load(ROUNDER);
  const quotient = i32x4.sub(f32x4.add(estimate, rounder), rounder);
  const remainder = i32x4.sub(i32x4.add(low, i32x4.shl(high, shift)), i32x4.mul(quotient, v128.load(PRIME)));
  const half = v128.load(HALF_RADIX);
  const biased = i32x4.add(remainder, half);
  const highLimbs = v128.and(i32x4.shl(biased, 16 - shift), v128.load(HIGH_MASK));
  return i16x8.sub(v128.or(v128.and(biased, v128.load(LOW_MASK)), highLimbs), half);
}

/** Turns the coefficients (c0, c1) in LOW_FACTORS into (c0, d0) there and (c1, d1) in HIGH_FACTORS. */
function prepareFactors(end: usize): void {
  for (let i: usize = 0; i < end; i += 16) {
    const c = v128.load(i, LOW_FACTORS);
    const value = i32x4.add(lowLimbs(c), i32x4.shl(highLimbs(c), limbShift));
    const d = inline.always(reduce(i32x4.splat(0), value, limbShift));
    const mask = v128.load(HIGH_MASK);
    v128.store(i, v128.or(v128.andnot(c, mask), i32x4.shl(d, 16)), LOW_FACTORS);
    v128.store(i, v128.or(i32x4.shr_u(c, 16), v128.and(d, mask)), HIGH_FACTORS);
  }
}

/** Adds the prepared multiples of ROWS to the target, one cache line at a time. */
function sweep(target: usize, size: usize, end: usize, shift: i32): void {
  for (let offset: usize = 0; offset < size; offset += 64) {
    const line = target + offset;
    let words = v128.load(line);
    let low0 = lowLimbs(words);
    let high0 = highLimbs(words);
    words = v128.load(line, 16);
    let low1 = lowLimbs(words);
    let high1 = highLimbs(words);
    words = v128.load(line, 32);
    let low2 = lowLimbs(words);
    let high2 = highLimbs(words);
    words = v128.load(line, 48);
    let low3 = lowLimbs(words);
    let high3 = highLimbs(words);
    let i: usize = 0;
    do {
      const row = load<usize>(i, ROWS) + offset;
      const lowFactor = v128.load32_splat(i, LOW_FACTORS);
      const highFactor = v128.load32_splat(i, HIGH_FACTORS);
      words = v128.load(row);
      low0 = i32x4.add(low0, i32x4.dot_i16x8_s(words, lowFactor));
      high0 = i32x4.add(high0, i32x4.dot_i16x8_s(words, highFactor));
      words = v128.load(row, 16);
      low1 = i32x4.add(low1, i32x4.dot_i16x8_s(words, lowFactor));
      high1 = i32x4.add(high1, i32x4.dot_i16x8_s(words, highFactor));
      words = v128.load(row, 32);
      low2 = i32x4.add(low2, i32x4.dot_i16x8_s(words, lowFactor));
      high2 = i32x4.add(high2, i32x4.dot_i16x8_s(words, highFactor));
      words = v128.load(row, 48);
      low3 = i32x4.add(low3, i32x4.dot_i16x8_s(words, lowFactor));
      high3 = i32x4.add(high3, i32x4.dot_i16x8_s(words, highFactor));
      i += 4;
    } while (i < end);
    v128.store(line, inline.always(reduce(low0, high0, shift)));
    v128.store(line, inline.always(reduce(low1, high1, shift)), 16);
    v128.store(line, inline.always(reduce(low2, high2, shift)), 32);
    v128.store(line, inline.always(reduce(low3, high3, shift)), 48);
  }
}

function pass(target: usize, size: usize, end: usize): void {
  prepareFactors(end);
  // A shift by a constant is one instruction, and this one serves all primes below 2^28.
  if (limbShift === 14) inline.always(sweep(target, size, end, 14));
  else inline.always(sweep(target, size, end, limbShift));
}

/** target += Σ coefficients[i]·rows[i], for lists at byte addresses. The target is none of the rows. */
export function accumulate(target: usize, width: i32, rows: usize, coefficients: usize, count: i32): void {
  let end: usize = 0;
  for (let i: usize = 0; i < bytes(count); i += 4) {
    const coefficient = load<i32>(coefficients + i);
    if (coefficient === 0) continue;
    store<usize>(end, bytes(load<i32>(rows + i)), ROWS);
    store<i32>(end, coefficient, LOW_FACTORS);
    end += 4;
    if (end === bytes(depth)) {
      pass(target, bytes(width), end);
      end = 0;
    }
  }
  if (end > 0) pass(target, bytes(width), end);
}
