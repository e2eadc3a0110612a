// Brings the numerators to lowest terms over their common denominator, and prints them.
import { writeDecimal } from './decimal';
import { cancelLargeFactors, listLargeFactors } from './large-factors';
import { limbCount } from './modulus';
import { allocateNatural, copy, equal, limbOf, multiplyMontgomery, setLimb, sizeOf, trim } from './natural';
import { isNegative, numeratorAddress } from './numerators';
import { cancelSmallPrimes, factorDenominator, roughAddress } from './small-primes';

let denominator: usize = 0;
let reduced: usize = 0;
/** The denominator without the set of large factors that the last fraction lost. */
let partial: usize = 0;
let partialSet: u32 = 0;
let product: usize = 0;
let spare: usize = 0;

/** For each numerator of the current block, the set of large factors that it has lost. */
const LOST: usize = memory.data(4 * 32, 4);

/** Denominators that were printed: what had been cancelled, as a key and a set; the start and the end of the text. */
const PRINTED_COUNT: u32 = 256;
const PRINTED: usize = memory.data(32 * PRINTED_COUNT, 16);

/** Texts printed since the last call must stay where they are. */
export function setDenominator(number: usize): void {
  denominator = number;
  factorDenominator(number, max(limbCount, sizeOf(number)));
  reduced = allocateNatural(sizeOf(number));
  partial = allocateNatural(sizeOf(number));
  product = allocateNatural(sizeOf(number) + 2);
  spare = allocateNatural(sizeOf(number) + 2);
  setLargeFactors(0, 0);
}

/** Replaces the large factors, and forgets the denominators that were cached under sets of the old ones. */
export function setLargeFactors(naturals: usize, count: u32): void {
  listLargeFactors(naturals, count, max(limbCount, sizeOf(denominator)));
  partialSet = 0;
  memory.fill(PRINTED, 0, 32 * PRINTED_COUNT);
}

/** Whether the fraction is 0, 1 or −1. Such fractions are common, and share all of the denominator. */
function isTrivial(numerator: usize): bool {
  return sizeOf(numerator) === 0 || equal(numerator, denominator);
}

/**
 * Takes the large factors out of a block of up to 32 numerators. Returns the product of what is left, modulo the rough
 * part of the denominator and up to a power of 2.
 */
export function roughProduct(first: u32, end: u32): usize {
  memory.fill(product, 0, 4 * sizeOf(denominator) + 12);
  setLimb(product, 0, 1);
  trim(product, 1);
  for (let index = first; index < end; index++) {
    store<u32>(LOST + 4 * (index - first), 0);
    if (isTrivial(numeratorAddress(index))) continue;
    store<u32>(LOST + 4 * (index - first), cancelLargeFactors(numeratorAddress(index), 0xffffffff));
    if (sizeOf(roughAddress()) === 1 && limbOf(roughAddress(), 0) === 1) continue;
    const result = spare;
    multiplyMontgomery(result, numeratorAddress(index), product, roughAddress());
    spare = product;
    product = result;
  }
  return product;
}

function writeDenominator(text: usize, key: u64, lost: u32): usize {
  const entry = PRINTED + 32 * <usize>(((key + ((<u64>lost) << 24)) * 0x9e3779b9_7f4a7c15) >> 56);
  if (key !== 0 && load<u64>(entry) === key && load<u32>(entry, 16) === lost) {
    const size = load<u32>(entry, 12) - load<u32>(entry, 8);
    memory.copy(text, load<u32>(entry, 8), size);
    return text + size;
  }
  const end = writeDecimal(text, reduced);
  store<u64>(entry, key);
  store<u32>(entry, <u32>text, 8);
  store<u32>(entry, <u32>end, 12);
  store<u32>(entry, lost, 16);
  return end;
}

function writeFraction(text: usize, numerator: usize, lost: u32): usize {
  if (lost === 0 && isTrivial(numerator)) {
    store<u8>(text, sizeOf(numerator) === 0 ? 0x30 : 0x31);
    return text + 1;
  }
  if (lost !== 0 && lost !== partialSet) {
    copy(partial, denominator);
    partialSet = cancelLargeFactors(partial, lost);
  }
  copy(reduced, lost === 0 ? denominator : partial);
  const key = cancelSmallPrimes(numerator, reduced);
  text = writeDecimal(text, numerator);
  if (sizeOf(reduced) === 1 && limbOf(reduced, 0) === 1) return text;
  store<u8>(text, 0x2f);
  return writeDenominator(text + 1, key, lost);
}

/**
 * Prints the block, from which only small primes may be left to cancel, each fraction followed by a comma.
 * Returns the end of the text.
 */
export function printFractions(first: u32, end: u32, text: usize): usize {
  for (let index = first; index < end; index++) {
    if (isNegative(index)) store<u8>(text++, 0x2d);
    text = writeFraction(text, numeratorAddress(index), load<u32>(LOST + 4 * (index - first)));
    store<u8>(text++, 0x2c);
  }
  return text;
}

export function lostFactors(place: u32): u32 {
  return load<u32>(LOST + 4 * place);
}
