// Any finite field F_p[t]/m. An element is its digits, the coefficients of 1, t, t², …, and a digit is its limbs of
// 29 bits, laid out as number-theory/src/finite/limbs.ts says. In the kernel a digit of several limbs is multiplied
// by R = 2^(29·(limbs + 1)) (Montgomery 1985). The limb to spare lets one reduction take any sum that fits in memory.
import { Bytes, inLines, staticObject } from '../storage';
import { setWideLayout } from './layout';

export const LIMB_BITS: u32 = 29;
export const LIMB_MASK: u64 = (1 << LIMB_BITS) - 1;

/** No more threads share the work in a wide field. */
export const MOST_WIDE_SEATS: u32 = 64;

@unmanaged
class WideField {
  /** Zero while the field is not a wide one. */
  limbs: u32;
  degree: u32;
  /** The words from one digit to the next, and those of an element. */
  stride: u32;
  width: u32;
  /** The limbs that lie side by side: those of a digit, or all of them if each digit has one. */
  run: u32;
  runs: u32;
  /** The bytes from the sums for one digit of a product to those for the next, and for all digits. */
  sumStride: usize;
  sumSize: usize;
  /** −1/p modulo 2^29. */
  inverse: u32;
}

export const wide = staticObject<WideField>();

/** The elements that the host gives, in this order. The first is no element, but the limbs of p. */
export const PRIME: u32 = 0;
/** t^k, times R. */
export const TOP_POWER: u32 = 1;
/** A product with R² takes an element into the kernel's form, and one with 1 takes it out. */
export const R_SQUARED: u32 = 2;
export const PLAIN_ONE: u32 = 3;
/** Room for the leading thread's use. */
export const SPARE: u32 = 4;

const constants = Bytes.create();

export function constantAt(index: u32): usize {
  return constants.start + 4 * <usize>(index * wide.width);
}

/** For each seat, the low and then the high parts of the sums. */
const allSums = Bytes.create();

export function sumsOf(seat: u32): usize {
  return allSums.start + 2 * seat * wide.sumSize;
}

export function setWideField(limbs: u32, degree: u32, stride: u32, width: u32, given: usize): void {
  wide.limbs = limbs;
  wide.degree = degree;
  wide.stride = stride;
  wide.width = width;
  wide.run = limbs === 1 ? degree : limbs;
  wide.runs = limbs === 1 ? 1 : degree;
  wide.sumStride = limbs === 1 ? 8 : 8 * (2 * stride + 2);
  wide.sumSize = <usize>inLines(limbs === 1 ? 16 * width : (2 * degree - 1) * wide.sumStride);
  memory.copy(constants.reserve(4 * (SPARE + 1) * width), given, 4 * SPARE * width);
  allSums.reserve(2 * MOST_WIDE_SEATS * wide.sumSize);
  // Each step of Newton's iteration doubles the 3 bits in which an odd number is its own inverse.
  const lowest = load<u32>(constantAt(PRIME));
  let inverse = lowest;
  for (let step = 0; step < 4; step++) inverse *= 2 - lowest * inverse;
  wide.inverse = (0 - inverse) & <u32>LIMB_MASK;
  adoptWideField();
}

export function adoptWideField(): void {
  setWideLayout(wide.width, wide.runs * wide.runs * ((wide.run + 3) / 4) * ((wide.run + 2) / 3));
}

/** Writes p − digit, or zero, for each digit. The addresses may be the same. */
export function negateWide(to: usize, from: usize): void {
  const prime = constantAt(PRIME);
  const size: usize = 4 * wide.limbs;
  let at: usize = 0;
  for (let digit: u32 = 0; digit < wide.degree; digit++) {
    const start: usize = 4 * digit * wide.stride;
    let bits: u32 = 0;
    for (; at < start; at += 4) store<u32>(to + at, 0);
    for (let limb: usize = 0; limb < size; limb += 4) bits |= load<u32>(from + start + limb);
    for (let limb: usize = 0, borrow: i32 = 0; limb < size; limb += 4, at += 4) {
      const difference = load<i32>(prime + limb) - load<i32>(from + at) + borrow;
      store<u32>(to + at, bits === 0 ? 0 : difference & <i32>LIMB_MASK);
      borrow = difference >> 31;
    }
  }
  for (; at < 4 * wide.width; at += 4) store<u32>(to + at, 0);
}
