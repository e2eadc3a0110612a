// Brings the numerators to lowest terms over their common denominator, and prints them.
import { writeDecimal } from './decimal';
import { allocateNatural, copy, equal, limbOf, multiplyMontgomery, setLimb, sizeOf, trim } from './natural';
import { isNegative, numeratorAddress } from './numerators';
import { cancelSmallPrimes, factorDenominator, roughAddress } from './small-primes';

let denominator: usize = 0;
let reduced: usize = 0;
let product: usize = 0;
let spare: usize = 0;

/** Denominators that were printed, by what had been cancelled: that key, and the start and the end of the text. */
const PRINTED_COUNT: u32 = 256;
const PRINTED: usize = memory.data(16 * PRINTED_COUNT, 16);

/** Texts printed since the last call must stay where they are. */
export function setDenominator(number: usize, limbCount: u32): void {
  denominator = number;
  factorDenominator(number, max(limbCount, sizeOf(number)));
  reduced = allocateNatural(sizeOf(number));
  product = allocateNatural(sizeOf(number) + 2);
  spare = allocateNatural(sizeOf(number) + 2);
  memory.fill(PRINTED, 0, 16 * PRINTED_COUNT);
}

/** Whether the fraction is 0, 1 or −1. These are common, and share all of the denominator. */
function isTrivial(numerator: usize): bool {
  return sizeOf(numerator) === 0 || equal(numerator, denominator);
}

/** The product of some numerators modulo the rough part of the denominator, up to a power of 2. */
export function roughProduct(first: u32, end: u32): usize {
  memory.fill(product, 0, 4 * sizeOf(denominator) + 12);
  setLimb(product, 0, 1);
  trim(product, 1);
  for (let index = first; index < end; index++) {
    if (isTrivial(numeratorAddress(index))) continue;
    const result = spare;
    multiplyMontgomery(result, numeratorAddress(index), product, roughAddress());
    spare = product;
    product = result;
  }
  return product;
}

function writeDenominator(text: usize, key: u64): usize {
  const entry = PRINTED + 16 * <usize>((key * 0x9e3779b9_7f4a7c15) >> 56);
  if (key !== 0 && load<u64>(entry) === key) {
    const size = load<u32>(entry, 12) - load<u32>(entry, 8);
    memory.copy(text, load<u32>(entry, 8), size);
    return text + size;
  }
  const end = writeDecimal(text, reduced);
  store<u64>(entry, key);
  store<u32>(entry, <u32>text, 8);
  store<u32>(entry, <u32>end, 12);
  return end;
}

function writeFraction(text: usize, numerator: usize): usize {
  if (isTrivial(numerator)) {
    store<u8>(text, sizeOf(numerator) === 0 ? 0x30 : 0x31);
    return text + 1;
  }
  copy(reduced, denominator);
  const key = cancelSmallPrimes(numerator, reduced);
  text = writeDecimal(text, numerator);
  if (sizeOf(reduced) === 1 && limbOf(reduced, 0) === 1) return text;
  store<u8>(text, 0x2f);
  return writeDenominator(text + 1, key);
}

/** Prints fractions from which only small primes cancel, each followed by a comma, and returns the end of the text. */
export function printFractions(first: u32, end: u32, text: usize): usize {
  for (let index = first; index < end; index++) {
    if (isNegative(index)) store<u8>(text++, 0x2d);
    text = writeFraction(text, numeratorAddress(index));
    store<u8>(text++, 0x2c);
  }
  return text;
}
