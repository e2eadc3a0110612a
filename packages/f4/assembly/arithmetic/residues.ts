// All that the linear algebra asks of a field: one word prime, four of them, or a wide field. Operands are addresses.
import { invertElement } from '../host';
import {
  areZeroVectors,
  BLOCK,
  blockSize,
  clearVectors,
  coefficientSize,
  copyVectors,
  isWide,
  residueSize,
} from './layout';
import { random } from './random';
import { adoptWideField, constantAt, LIMB_BITS, LIMB_MASK, negateWide, PRIME, SPARE, wide } from './wide-field';
import { addProducts, convertElements, multiplyWide } from './wide-sums';
import {
  adoptPrimes,
  balance,
  invert,
  loadCoefficient,
  loadLanes,
  nonNegative,
  PRIMES,
  pack,
  setPrimes,
  storeCoefficient,
  storeLanes,
  unpack,
} from './word-field';
import { accumulateWords, isZeroWordBlock } from './word-sums';

export function setWordPrimes(first: i32, second: i32, third: i32, fourth: i32, lanes: u32): void {
  wide.limbs = 0;
  setPrimes(first, second, third, fourth, lanes);
}

/** Sets this instance's variables for the field in memory. */
export function adoptField(): void {
  if (wide.limbs > 0) adoptWideField();
  else adoptPrimes();
}

/** Adds to the block at `target` the sum of coefficients[i] times the block at base + offsets[i], for i < count. */
export function accumulate(target: usize, base: usize, offsets: usize, coefficients: usize, count: u32): void {
  if (isWide) addProducts(target, 4, base, offsets, 1, coefficients, count);
  else accumulateWords(target, base, offsets, coefficients, count);
}

/** The same for offsets that count BLOCK for each block. */
export function accumulateCells(target: usize, base: usize, cells: usize, coefficients: usize, count: u32): void {
  if (isWide) addProducts(target, 4, base, cells, <u32>(blockSize / BLOCK), coefficients, count);
  else accumulateWords(target, base, cells, coefficients, count);
}

export function isZeroBlock(block: usize): bool {
  return isWide ? areZeroVectors(block, blockSize) : inline.always(isZeroWordBlock(block));
}

/** Whether a residue is zero in every lane. */
export function isZeroResidue(residue: usize): bool {
  return residueSize === 4 ? load<u32>(residue) === 0 : areZeroVectors(residue, residueSize);
}

export function copyResidue(to: usize, from: usize): void {
  if (residueSize === 4) store<u32>(to, load<u32>(from));
  else copyVectors(to, from, residueSize);
}

/** Makes a coefficient of minus a residue. */
export function storeNegated(coefficient: usize, residue: usize): void {
  if (isWide) negateWide(coefficient, residue);
  else storeCoefficient(coefficient, i32x4.neg(unpack(loadLanes(residue))));
}

/** The same for so many in a row. */
export function storeAllNegated(coefficients: usize, residues: usize, count: u32): void {
  for (; residueSize === 4 && count >= 4; count -= 4, residues += 16, coefficients += 4 * coefficientSize) {
    storeCoefficient(coefficients, i32x4.neg(unpack(v128.load(residues))), true);
  }
  for (; count > 0; count--, residues += residueSize, coefficients += coefficientSize)
    storeNegated(coefficients, residues);
}

/** Makes a residue of minus a coefficient. */
export function loadNegated(residue: usize, coefficient: usize): void {
  if (isWide) negateWide(residue, coefficient);
  else storeLanes(residue, pack(i32x4.neg(loadCoefficient(coefficient))));
}

/** Writes a residue for the host: a word in 0..p−1 for each lane, `distance` bytes apart, or a wide field's limbs. */
export function exportResidue(place: usize, distance: usize, residue: usize): void {
  if (isWide) convertElements(place, residue, 1, false);
  else exportLanes(place, distance, unpack(loadLanes(residue)));
}

export function exportLanes(place: usize, distance: usize, balanced: v128): void {
  const lanes = nonNegative(balanced);
  v128.store32_lane(place, lanes, 0);
  if (residueSize === 4) return;
  v128.store32_lane(place + distance, lanes, 1);
  v128.store32_lane(place + 2 * distance, lanes, 2);
  v128.store32_lane(place + 3 * distance, lanes, 3);
}

const ITSELF: usize = memory.data(4, 4);
const FACTOR: usize = memory.data(32, 16);

/** Divides the blocks from `block` up to `end` by a residue, which may be one of theirs. */
export function divideBlocks(block: usize, end: usize, divisor: usize): void {
  if (isWide) {
    const factor = constantAt(SPARE);
    convertElements(factor, divisor, 1, false);
    invertElement(factor);
    convertElements(factor, factor, 1, true);
    for (; block < end; block += residueSize) if (!isZeroResidue(block)) multiplyWide(block, block, factor);
    return;
  }
  // x/c = x + (1/c − 1)·x
  storeCoefficient(FACTOR, i32x4.sub(invert(unpack(loadLanes(divisor))), i32x4.splat(1)));
  for (; block < end; block += BLOCK) if (!isZeroWordBlock(block)) accumulateWords(block, block, ITSELF, FACTOR, 1);
}

function randomBelow(bound: u32): u32 {
  return <u32>(((random() >> 32) * bound) >> 32);
}

/** Fills a block with random residues of one field. A digit of several limbs has none in the top one, so is below p. */
export function randomize(block: usize): void {
  if (!isWide) {
    for (let at: usize = 0; at < BLOCK; at += 4) store<u32>(block + at, randomBelow(load<u32>(PRIMES)));
    for (let at: usize = 0; at < BLOCK; at += 16) v128.store(block + at, pack(balance(v128.load(block + at))));
    return;
  }
  clearVectors(block, blockSize);
  for (let residue = block; residue < block + blockSize; residue += residueSize) {
    for (let power: u32 = 0, digit = residue; power < wide.degree; power++, digit += 4 * wide.stride) {
      if (wide.limbs === 1) store<u32>(digit, randomBelow(load<u32>(constantAt(PRIME))));
      for (let limb: u32 = 0; limb + 1 < wide.limbs; limb++) store<u32>(digit + 4 * limb, <u32>(random() & LIMB_MASK));
    }
  }
}

/** `randomize` draws each residue from at least 2 to this power. */
export function randomBits(): u32 {
  if (!isWide) return 31 - clz(load<u32>(PRIMES));
  return wide.degree * (wide.limbs === 1 ? 31 - clz(load<u32>(constantAt(PRIME))) : LIMB_BITS * (wide.limbs - 1));
}
