// Chinese remaindering as a product with a table. With y_i = r_i·w_i mod p_i and q the integer nearest to the sum
// of y_i/p_i, the number of least magnitude is the sum of y_i·N/p_i, less q·N.
import { limbOf, setLimb, trim } from './natural';

/** A numerator is stable if it is below 2^-24 of the modulus. The sum of fractions is far more exact than that. */
const STABLE: f64 = 1.0 / 16777216.0;

let primeCount: u32 = 0;
let testCount: u32 = 0;
let limbCount: u32 = 0;
let length: u32 = 0;

/** The lifting primes, then the test primes. */
let primes: usize = 0;
/** For each prime in turn, `length` residues. */
let residues: usize = 0;
/** Lines of primeCount + 1 words, for N/p_i and −N: a line for each limb, then one for each test prime's residues. */
let table: usize = 0;

let factors: usize = 0;
let shoupWeights: usize = 0;
let reciprocals: usize = 0;
let numerators: usize = 0;

export function setResidues(
  lifting: u32,
  testing: u32,
  limbs: u32,
  count: u32,
  primeList: usize,
  residueList: usize,
  crtTable: usize,
): void {
  primeCount = lifting;
  testCount = testing;
  limbCount = limbs;
  length = count;
  primes = primeList;
  residues = residueList;
  table = crtTable;
  factors = heap.alloc(4 * primeCount + 4);
  shoupWeights = heap.alloc(4 * primeCount);
  reciprocals = heap.alloc(8 * primeCount);
  numerators = heap.alloc(length * (4 * limbCount + 8));
  for (let i: u32 = 0; i < primeCount; i++) store<f64>(reciprocals + 8 * i, 1.0 / <f64>wordAt(primes, i));
}

/** The magnitude of a numerator, as a natural number. The word before it is 1 if it is negative. */
export function numeratorAddress(index: u32): usize {
  return numerators + index * (4 * limbCount + 8) + 4;
}

export function isNegative(index: u32): bool {
  return load<u32>(numeratorAddress(index) - 4) !== 0;
}

function wordAt(list: usize, index: u32): u64 {
  return load<u32>(list + 4 * index);
}

/** Sets the factors y_i, each below 2·p_i, and q. Returns the number divided by N. */
function findFactors(index: u32, weights: usize): f64 {
  let sum: f64 = 0;
  for (let i: u32 = 0; i < primeCount; i++) {
    const residue = wordAt(residues, i * length + index);
    const factor = residue * wordAt(weights, i) - ((residue * wordAt(shoupWeights, i)) >> 32) * wordAt(primes, i);
    store<u32>(factors + 4 * i, <u32>factor);
    sum += <f64>(<i64>factor) * load<f64>(reciprocals + 8 * i);
  }
  store<u32>(factors + 4 * primeCount, <u32>nearest(sum));
  return sum - nearest(sum);
}

/** The part of the last line's sum above its low 32 bits. */
let upper: u64 = 0;

/** Sums the factors times a line of the table, and a carry. Returns the low 32 bits. */
function sumLine(line: u32, carry: u64): u64 {
  const size: u32 = 4 * primeCount + 4;
  const entries = table + line * size;
  const start = factors;
  let wrapped = carry;
  let highs: u64 = 0;
  for (let at: u32 = 0; at < size; at += 4) {
    const product = <u64>load<u32>(start + at) * load<u32>(entries + at);
    wrapped += product;
    highs += product >> 32;
  }
  const lows = wrapped - (highs << 32);
  upper = highs + (lows >> 32);
  return lows & 0xffffffff;
}

function storeNumerator(index: u32): void {
  const numerator = numeratorAddress(index);
  upper = 0;
  for (let limb: u32 = 0; limb < limbCount; limb++) setLimb(numerator, limb, inline.always(sumLine(limb, upper)));
  const negative = load<i32>(numerator + 4 * limbCount) < 0;
  store<u32>(numerator - 4, negative);
  for (let limb: u32 = 0, carry: u64 = 1; negative && limb < limbCount; limb++, carry >>= 32) {
    carry += limbOf(numerator, limb) ^ 0xffffffff;
    setLimb(numerator, limb, carry);
  }
  trim(numerator, limbCount);
}

function passesTests(index: u32, weights: usize): bool {
  for (let i = primeCount; i < primeCount + testCount; i++) {
    const prime = wordAt(primes, i);
    const low = sumLine(limbCount + i - primeCount, 0);
    const expected = (wordAt(residues, i * length + index) * wordAt(weights, i)) % prime;
    if ((((upper % prime) << 32) | low) % prime !== expected) return false;
  }
  return true;
}

/**
 * Lifts the numerators from `first` on. Returns the index of the first that is not stable, or the length,
 * or −1 if a test prime refutes one. `weights` are the w_i times the denominator, then its residue for each test.
 */
export function liftNumerators(first: u32, weights: usize): i32 {
  for (let i: u32 = 0; i < primeCount; i++) {
    store<u32>(shoupWeights + 4 * i, <u32>((wordAt(weights, i) << 32) / wordAt(primes, i)));
  }
  for (let index = first; index < length; index++) {
    if (abs(findFactors(index, weights)) > STABLE) return index;
    if (!passesTests(index, weights)) return -1;
    storeNumerator(index);
  }
  return length;
}
