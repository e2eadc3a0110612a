// A natural number is the address of its count of 32-bit limbs, which follow from the lowest up. Zero has none.
import { allocate } from './arena';

export function allocateNatural(limbs: u32): usize {
  return allocate(4 * limbs + 4);
}

export function sizeOf(number: usize): u32 {
  return load<u32>(number);
}

export function limbOf(number: usize, index: u32): u64 {
  return load<u32>(number + 4 * index, 4);
}

export function setLimb(number: usize, index: u32, limb: u64): void {
  store<u32>(number + 4 * index, <u32>limb, 4);
}

/** Sets the count of limbs to `size`, less the leading zeros. */
export function trim(number: usize, size: u32): void {
  while (size > 0 && limbOf(number, size - 1) === 0) size--;
  store<u32>(number, size);
}

export function copy(target: usize, source: usize): void {
  for (let at: u32 = 0, end: u32 = 4 * sizeOf(source); at <= end; at += 4)
    store<u32>(target + at, load<u32>(source + at));
}

export function equal(a: usize, b: usize): bool {
  for (let at: u32 = 0, end: u32 = 4 * sizeOf(a); at <= end; at += 4) {
    if (load<u32>(a + at) !== load<u32>(b + at)) return false;
  }
  return true;
}

/** The exponent of 2 in a number that is not zero. */
export function trailingZeros(number: usize): u32 {
  let index: u32 = 0;
  while (limbOf(number, index) === 0) index++;
  return 32 * index + <u32>ctz(limbOf(number, index));
}

export function shiftRight(number: usize, bits: u32): void {
  const skipped = bits >> 5;
  const size = sizeOf(number) - skipped;
  for (let index: u32 = 0; index < size; index++) {
    const upper: u64 = index + 1 < size ? limbOf(number, index + skipped + 1) : 0;
    setLimb(number, index, ((upper << 32) | limbOf(number, index + skipped)) >> (bits & 31));
  }
  trim(number, size);
}

/** The number needs room for one more limb. */
export function multiplyByWord(number: usize, factor: u32): void {
  const size = sizeOf(number);
  let carry: u64 = 0;
  for (let index: u32 = 0; index < size; index++, carry >>= 32) {
    carry += limbOf(number, index) * factor;
    setLimb(number, index, carry);
  }
  setLimb(number, size, carry);
  trim(number, size + 1);
}

export function remainder(number: usize, divisor: u32): u32 {
  let rest: u64 = 0;
  for (let index = sizeOf(number); index > 0; index--) rest = ((rest << 32) | limbOf(number, index - 1)) % divisor;
  return <u32>rest;
}

export function divide(quotient: usize, number: usize, divisor: u32): void {
  let rest: u64 = 0;
  for (let index = sizeOf(number); index > 0; index--) {
    rest = (rest << 32) | limbOf(number, index - 1);
    const limb = rest / divisor;
    setLimb(quotient, index - 1, limb);
    rest -= limb * divisor;
  }
  trim(quotient, sizeOf(number));
}

/** The inverse of an odd number modulo 2^64. Each Newton step doubles the 5 bits that the first guess has right. */
export function inverseOfOdd(odd: u64): u64 {
  let inverse = (3 * odd) ^ 2;
  for (let step = 0; step < 4; step++) inverse *= 2 - odd * inverse;
  return inverse;
}

/** Divides by an odd divisor of the number, from the lowest limb up (Jebelean 1993). */
export function divideExactly(number: usize, divisor: u32): void {
  const inverse = <u32>inverseOfOdd(divisor);
  const size = sizeOf(number);
  let borrow: u32 = 0;
  for (let index: u32 = 0; index < size; index++) {
    const limb = <u32>limbOf(number, index);
    const quotient = (limb - borrow) * inverse;
    setLimb(number, index, quotient);
    borrow = <u32>((<u64>quotient * divisor) >> 32) + <u32>(limb < borrow);
  }
  trim(number, size);
}

/**
 * result = a·b / 2^(32·(size of a + 1)) modulo an odd modulus (Montgomery 1985). If b is below twice the modulus,
 * so is the result. `result` and b have room for two limbs more than the modulus, and the unused ones are zero.
 */
export function multiplyMontgomery(result: usize, a: usize, b: usize, modulus: usize): void {
  const size = sizeOf(modulus);
  const inverse = 0 - inverseOfOdd(limbOf(modulus, 0));
  const mask: u64 = 0xffffffff;
  memory.fill(result, 0, 4 * size + 12);
  for (let row: u32 = 0; row <= sizeOf(a); row++) {
    const factor: u64 = row < sizeOf(a) ? limbOf(a, row) : 0;
    let product = limbOf(result, 0) + factor * limbOf(b, 0);
    const multiple = (product * inverse) & mask;
    let sum = (product & mask) + multiple * limbOf(modulus, 0);
    for (let index: u32 = 1; index < size; index++) {
      product = limbOf(result, index) + factor * limbOf(b, index) + (product >> 32);
      sum = (product & mask) + multiple * limbOf(modulus, index) + (sum >> 32);
      setLimb(result, index - 1, sum);
    }
    const top = limbOf(result, size) + factor * limbOf(b, size) + (product >> 32) + (sum >> 32);
    setLimb(result, size - 1, top);
    setLimb(result, size, top >> 32);
  }
  trim(result, size + 1);
}

/**
 * Divides by an odd divisor of any size if that leaves no remainder, and says whether it did.
 * `scratch` has room for a copy of the number.
 */
export function divideIfMultiple(number: usize, divisor: usize, scratch: usize): bool {
  const size = sizeOf(number);
  const divisorSize = sizeOf(divisor);
  if (divisorSize > size) return false;
  const quotientSize = size - divisorSize + 1;
  const inverse = <u32>inverseOfOdd(limbOf(divisor, 0));
  copy(scratch, number);
  // Each limb of the quotient clears one limb of the number, and takes its place.
  let owed: u64 = 0;
  for (let first: u32 = 0; first < quotientSize; first++) {
    const quotient = <u64>(<u32>limbOf(scratch, first) * inverse);
    let borrow: u64 = 0;
    for (let index: u32 = 0; index < divisorSize; index++) {
      const product = quotient * limbOf(divisor, index) + borrow;
      const limb = limbOf(scratch, first + index);
      setLimb(scratch, first + index, limb - product);
      borrow = (product >> 32) + <u64>((product & 0xffffffff) > limb);
    }
    setLimb(scratch, first, quotient);
    owed += borrow;
    if (first + divisorSize === size) break;
    const rest = <i64>limbOf(scratch, first + divisorSize) - <i64>owed;
    setLimb(scratch, first + divisorSize, rest);
    owed = <u64>-(rest >> 32);
  }
  for (let index = quotientSize; index < size; index++) owed |= limbOf(scratch, index);
  if (owed !== 0) return false;
  trim(scratch, quotientSize);
  copy(number, scratch);
  return true;
}
