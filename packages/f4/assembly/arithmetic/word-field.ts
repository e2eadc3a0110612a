// Residues in the four lanes of a vector, each lane with its own prime or all with the same.
//
// The one multiplication that engines compile to a single fast instruction is the dot product of 16-bit pairs.
// So a residue is held in one of three forms:
//   balanced     an i32 of magnitude at most about p/2; only zero stands for zero
//   packed       a = a0 + a1·2^split as the pair (a0, a1)
//   coefficient  b = b0 + b1·2^limb and b·2^split mod p = c0 + c1·2^limb as two pairs, (b0, c0) and (b1, c1)
// Then a·b ≡ dot(packed, first pair) + dot(packed, second pair)·2^limb.
//
// With one prime near 2^31 a carry would be due after every term or two. Three limbs of 10 bits then cost less.
import { highLimbs, invertModulo, lowLimbs, nonNegativeLanes } from '@modlift/number-theory/assembly/word';
import { coefficientSize, residueSize, setWordLayout } from './layout';

/** The bits in each limb of a coefficient but the last. */
export let limb: i32 = 15;

/** That number, where a coefficient has three limbs. */
export const SHORT_LIMB: i32 = 10;

/** Two limbs are faster than three if their span is at least this. */
const LEAST_SPAN: u32 = 3;

/** How many dot products can be added to each limb before a carry is due. */
export let span: u32 = 1;

/** The primes, lane by lane. */
export const PRIMES: usize = memory.data(16, 16);
const RECIPROCALS: usize = memory.data(32, 16);
const SHIFT_RATIOS: usize = memory.data(16, 16);
const LANE_COUNT: usize = memory.data(4, 4);

let split: i32 = 0;

export function setPrimes(first: i32, second: i32, third: i32, fourth: i32, lanes: u32): void {
  store<u32>(LANE_COUNT, lanes);
  v128.store(PRIMES, i32x4(first, second, third, fourth));
  v128.store(RECIPROCALS, f64x2(1.0 / first, 1.0 / second));
  v128.store(RECIPROCALS, f64x2(1.0 / third, 1.0 / fourth), 16);
  adoptPrimes();
  v128.store(SHIFT_RATIOS, f32x4.div(f32x4.splat(<f32>(1 << split)), f32x4.convert_i32x4_s(v128.load(PRIMES))));
}

/** Sets this instance's variables for the primes in memory. */
export function adoptPrimes(): void {
  const lanes = load<u32>(LANE_COUNT);
  const largest = max(max(load<i32>(PRIMES), load<i32>(PRIMES, 4)), max(load<i32>(PRIMES, 8), load<i32>(PRIMES, 12)));
  const magnitude = (largest >> 1) + (largest >> 18) + 1;
  split = largest > 1.8e9 ? 16 : min(15, (33 - clz(largest)) >> 1);
  const packedBound: i64 = (1 << (split - 1)) + (magnitude >> split) + 1;
  limb = largest >> 28 === 0 ? 14 : 15;
  span = spanFor(packedBound, magnitude, limb);
  if (lanes === 1 && span < LEAST_SPAN) {
    limb = SHORT_LIMB;
    span = spanFor(packedBound, magnitude, 2 * limb);
  }
  setWordLayout(lanes, limb === SHORT_LIMB ? 3 : 2);
}

function spanFor(packedBound: i64, magnitude: i32, lastShift: i32): u32 {
  const limbBound: i64 = max(min(magnitude, 1 << (limb - 1)), (magnitude >> lastShift) + 1);
  // After a carry a limb is below 2^16, and the next carry adds less than 2^22 to the one above.
  return <u32>min<i64>((((<i64>1) << 31) - (1 << 23)) / (packedBound * limbBound), 1024);
}

export function loadLanes(address: usize): v128 {
  return residueSize === 4 ? v128.load32_splat(address) : v128.load(address);
}

export function storeLanes(address: usize, value: v128): void {
  if (residueSize === 4) v128.store32_lane(address, value, 0);
  else v128.store(address, value);
}

/** The low 32 bits of the integers nearest to (top·2^30 + low)/p in two lanes: adding 1.5·2^52 rounds. */
function nearestQuotients(top: v128, low: v128, reciprocals: v128): v128 {
  const scaled = f64x2.mul(f64x2.convert_low_i32x4_s(top), f64x2(1073741824, 1073741824));
  const quotients = f64x2.mul(f64x2.add(scaled, f64x2.convert_low_i32x4_s(low)), reciprocals);
  return f64x2.add(quotients, f64x2(6755399441055744, 6755399441055744));
}

/** top·2^30 + low, balanced. For quotients below 2^32 rounding errs by under 2^-19, so |result| < p/2 + p/2^19. */
export function reduce(top: v128, low: v128): v128 {
  const first = inline.always(nearestQuotients(top, low, v128.load(RECIPROCALS)));
  const upperTop = v128.shuffle<i32>(top, top, 2, 3, 2, 3);
  const upperLow = v128.shuffle<i32>(low, low, 2, 3, 2, 3);
  const second = inline.always(nearestQuotients(upperTop, upperLow, v128.load(RECIPROCALS, 16)));
  const quotients = v128.shuffle<i32>(first, second, 0, 2, 4, 6);
  return i32x4.sub(i32x4.add(i32x4.shl(top, 30), low), i32x4.mul(quotients, v128.load(PRIMES)));
}

/** The representative in 0..p−1 of a number in −p..p−1. */
export function nonNegative(value: v128): v128 {
  return inline.always(nonNegativeLanes(value, v128.load(PRIMES)));
}

/** The representative of least magnitude of a number in −p..p−1. */
export function balance(value: v128): v128 {
  const primes = v128.load(PRIMES);
  const residue = nonNegative(value);
  return i32x4.sub(residue, v128.and(i32x4.gt_s(residue, i32x4.shr_u(primes, 1)), primes));
}

function pair(low: v128, high: v128): v128 {
  return v128.shuffle<i16>(low, i32x4.shl(high, 16), 0, 9, 2, 11, 4, 13, 6, 15);
}

export function pack(balanced: v128): v128 {
  const high = i32x4.shr_s(i32x4.add(balanced, i32x4.splat(1 << (split - 1))), split);
  return inline.always(pair(i32x4.sub(balanced, i32x4.shl(high, split)), high));
}

export function unpack(packed: v128): v128 {
  return i32x4.add(inline.always(lowLimbs(packed)), i32x4.shl(inline.always(highLimbs(packed)), split));
}

/** Just below 2^30 rounding would give 2^15, which is no i16. The lower limb then takes the excess. */
function upperLimbs(value: v128, areSeveral: bool): v128 {
  const rounded = i32x4.shr_s(i32x4.add(value, i32x4.splat(1 << (limb - 1))), limb);
  return areSeveral ? rounded : i32x4.min_s(rounded, i32x4.splat(0x7fff));
}

/** With one prime, the lanes may be those of four coefficients in a row. */
function storePairs(address: usize, pairs: v128, areFour: bool): void {
  inline.always(storeLanes(address, pairs));
  if (!areFour) return;
  v128.store32_lane(address + coefficientSize, pairs, 1);
  v128.store32_lane(address + 2 * coefficientSize, pairs, 2);
  v128.store32_lane(address + 3 * coefficientSize, pairs, 3);
}

/** A balanced residue times 2^split, of magnitude below p. The quotient has at most 16 bits, so single precision does. */
function shift(balanced: v128): v128 {
  const rounder = f32x4.splat(<f32>(3 << 22));
  const rounded = f32x4.add(f32x4.mul(f32x4.convert_i32x4_s(balanced), v128.load(SHIFT_RATIOS)), rounder);
  return i32x4.sub(i32x4.shl(balanced, split), i32x4.mul(i32x4.sub(rounded, rounder), v128.load(PRIMES)));
}

/** Stores a number in −p..p−1 as a coefficient, or four such numbers as four coefficients. */
export function storeCoefficient(address: usize, value: v128, areFour: bool = false): void {
  let plain = inline.always(balance(value));
  let shifted = inline.always(balance(shift(plain)));
  for (const last = address + coefficientSize - residueSize; address < last; address += residueSize) {
    const plainUpper = inline.always(upperLimbs(plain, last - address > residueSize));
    const shiftedUpper = inline.always(upperLimbs(shifted, last - address > residueSize));
    const plainLower = i32x4.sub(plain, i32x4.shl(plainUpper, limb));
    inline.always(storePairs(address, pair(plainLower, i32x4.sub(shifted, i32x4.shl(shiftedUpper, limb))), areFour));
    plain = plainUpper;
    shifted = shiftedUpper;
  }
  inline.always(storePairs(address, pair(plain, shifted), areFour));
}

export function loadCoefficient(address: usize): v128 {
  let upper = lowLimbs(loadLanes(address + residueSize));
  if (limb === SHORT_LIMB) upper = i32x4.add(upper, i32x4.shl(lowLimbs(v128.load32_splat(address, 8)), SHORT_LIMB));
  return i32x4.add(lowLimbs(loadLanes(address)), i32x4.shl(upper, limb));
}

/** The same with one prime, as a number. `shift` is `limb`, which a hot loop keeps in a register. */
export function loadOneCoefficient(address: usize, shift: i32): i32 {
  let upper = <i32>load<i16>(address, 4);
  if (shift === SHORT_LIMB) upper += (<i32>load<i16>(address, 8)) << SHORT_LIMB;
  return <i32>load<i16>(address) + (upper << shift);
}

const INVERSES: usize = memory.data(16, 16);

/** Inverses in 0..p−1. Zero stays zero. */
export function invert(balanced: v128): v128 {
  v128.store(INVERSES, nonNegative(balanced));
  for (let lane: usize = 0; lane < residueSize; lane += 4) {
    store<u32>(INVERSES + lane, invertModulo(load<u32>(INVERSES + lane), load<u32>(PRIMES + lane)));
  }
  return loadLanes(INVERSES);
}
