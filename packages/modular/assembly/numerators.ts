// Chinese remaindering as a product with a table. With y_i = r_i·w_i mod p_i and q the integer nearest to the sum
// of y_i/p_i, the number of least magnitude is the sum of y_i·N/p_i, less q·N.
import { companion, multiplyLazily, multiplyModulo } from '@modlift/number-theory/assembly/word';
import { allocate } from './arena';
import { inverses, limbCount, primeCount, primes, reciprocals, table, testCount, wordAt } from './modulus';
import { limbOf, remainder, setLimb, trim } from './natural';

/** A numerator is stable if it is below 2^-24 of the modulus. The sum of fractions is far more exact than that. */
const STABLE: f64 = 1.0 / 16777216.0;

let length: u32 = 0;
/** For each prime in turn, `length` residues, at a distance of `stride` words. */
let residues: usize = 0;
let stride: u32 = 0;

/** For each prime, the denominator times the inverse of N/p_i. A lifting prime also has that weight's companion. */
let weights: usize = 0;
let companions: usize = 0;
let factors: usize = 0;
let numerators: usize = 0;

/** Returns the room for the residues, which starts `skipped` words past a multiple of 16 bytes. */
export function reserveResidues(count: u32, distance: u32, skipped: u32): usize {
  length = count;
  stride = distance;
  residues = allocate(4 * (stride * (primeCount + testCount) + skipped)) + 4 * skipped;
  weights = allocate(4 * (primeCount + testCount));
  companions = allocate(4 * primeCount);
  factors = allocate(4 * primeCount + 4);
  numerators = allocate(length * (4 * limbCount + 8));
  return residues;
}

/** The magnitude of a numerator, as a natural number. The word before it is 1 if it is negative. */
export function numeratorAddress(index: u32): usize {
  return numerators + index * (4 * limbCount + 8) + 4;
}

export function isNegative(index: u32): bool {
  return load<u32>(numeratorAddress(index) - 4) !== 0;
}

/** Sets the factors y_i, each below 2·p_i, and q. Returns the number divided by N. */
function findFactors(index: u32): f64 {
  let sum: f64 = 0;
  for (let i: u32 = 0; i < primeCount; i++) {
    const residue = wordAt(residues, i * stride + index);
    const factor = inline.always(multiplyLazily(residue, wordAt(weights, i), wordAt(companions, i), wordAt(primes, i)));
    store<u32>(factors + 4 * i, factor);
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

function passesTests(index: u32): bool {
  for (let i = primeCount; i < primeCount + testCount; i++) {
    const prime = wordAt(primes, i);
    const low = sumLine(limbCount + i - primeCount, 0);
    const expected = multiplyModulo(wordAt(residues, i * stride + index), wordAt(weights, i), prime);
    if ((((upper % prime) << 32) | low) % prime !== expected) return false;
  }
  return true;
}

/**
 * Lifts the numerators over a denominator. Returns the index of the first that is not stable, or the length,
 * or −1 if a test prime refutes one.
 */
export function liftNumerators(denominator: usize): i32 {
  for (let i: u32 = 0; i < primeCount + testCount; i++) {
    const prime = wordAt(primes, i);
    const weight = multiplyModulo(wordAt(inverses, i), remainder(denominator, prime), prime);
    store<u32>(weights + 4 * i, weight);
    if (i < primeCount) store<u32>(companions + 4 * i, companion(weight, prime));
  }
  for (let index: u32 = 0; index < length; index++) {
    if (abs(findFactors(index)) > STABLE) return index;
    if (!passesTests(index)) return -1;
    storeNumerator(index);
  }
  return length;
}
