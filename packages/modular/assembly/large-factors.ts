// Cancels factors of the denominator that the host has seen many numerators share.
import { allocateNatural, divideIfMultiple, sizeOf } from './natural';

/** At most 32 odd factors, one after the other, whose product divides the denominator. */
let factors: usize = 0;
let factorCount: u32 = 0;
let scratch: usize = 0;

/** No number that the factors are to divide has more than `limbCount` limbs. */
export function listLargeFactors(naturals: usize, count: u32, limbCount: u32): void {
  factors = naturals;
  factorCount = count;
  scratch = allocateNatural(limbCount);
}

/** Divides a number by those of the factors in a set of bits that divide it, and returns their set. */
export function cancelLargeFactors(number: usize, set: u32): u32 {
  let cancelled: u32 = 0;
  for (let index: u32 = 0, factor = factors; index < factorCount; index++, factor += 4 * sizeOf(factor) + 4) {
    if ((set >> index) & 1 && divideIfMultiple(number, factor, scratch)) cancelled |= 1 << index;
  }
  return cancelled;
}
