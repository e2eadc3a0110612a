// The primes p_i, their product N, and what Chinese remaindering needs of them.
import { invertModulo } from '@modlift/number-theory/assembly/word';
import { allocate, release } from './arena';
import { allocateNatural, divide, limbOf, multiplyByWord, remainder, setLimb, sizeOf, trim } from './natural';

export let primeCount: u32 = 0;
export let testCount: u32 = 0;
export let limbCount: u32 = 0;

/** The lifting primes, then the test primes. */
export let primes: usize = 0;
/** The inverse of N/p_i modulo each p_i, then 1 for each test prime. */
export let inverses: usize = 0;
/** Each 1/p_i as a double. */
export let reciprocals: usize = 0;
/** Lines of primeCount + 1 words, for N/p_i and −N: a line for each limb, then one for each test prime's residues. */
export let table: usize = 0;

let tableEnd: usize = 0;

export function wordAt(list: usize, index: u32): u32 {
  return load<u32>(list + 4 * index);
}

function setEntry(line: u32, column: u32, entry: u64): void {
  store<u32>(table + 4 * (line * (primeCount + 1) + column), <u32>entry);
}

function setCofactor(column: u32, cofactor: usize): void {
  for (let limb: u32 = 0; limb < limbCount; limb++) {
    setEntry(limb, column, limb < sizeOf(cofactor) ? limbOf(cofactor, limb) : 0);
  }
  for (let test: u32 = 0; test < testCount; test++) {
    setEntry(limbCount + test, column, remainder(cofactor, wordAt(primes, primeCount + test)));
  }
}

function setNegatedModulus(modulus: usize): void {
  for (let limb: u32 = 0, carry: u64 = 1; limb < limbCount; limb++, carry >>= 32) {
    carry += limbOf(modulus, limb) ^ 0xffffffff;
    setEntry(limb, primeCount, carry);
  }
  for (let test: u32 = 0; test < testCount; test++) {
    const prime = wordAt(primes, primeCount + test);
    setEntry(limbCount + test, primeCount, prime - remainder(modulus, prime));
  }
}

/** Frees everything, and returns the room in which the host lists the primes. */
export function openModulus(lifting: u32, testing: u32): usize {
  release(0);
  primeCount = lifting;
  testCount = testing;
  primes = allocate(4 * (lifting + testing));
  return primes;
}

export function closeModulus(): void {
  const modulus = allocateNatural(primeCount + 1);
  setLimb(modulus, 0, 1);
  trim(modulus, 1);
  for (let i: u32 = 0; i < primeCount; i++) multiplyByWord(modulus, wordAt(primes, i));
  limbCount = sizeOf(modulus);

  const cofactor = allocateNatural(limbCount);
  inverses = allocate(4 * (primeCount + testCount));
  reciprocals = allocate(8 * primeCount);
  table = allocate(4 * (primeCount + 1) * (limbCount + testCount));
  for (let i: u32 = 0; i < primeCount; i++) {
    const prime = wordAt(primes, i);
    divide(cofactor, modulus, prime);
    setCofactor(i, cofactor);
    store<u32>(inverses + 4 * i, invertModulo(remainder(cofactor, prime), prime));
    store<f64>(reciprocals + 8 * i, 1.0 / <f64>prime);
  }
  for (let test: u32 = 0; test < testCount; test++) store<u32>(inverses + 4 * (primeCount + test), 1);
  setNegatedModulus(modulus);
  tableEnd = allocate(0);
}

/** Frees all but the modulus. */
export function keepModulus(): void {
  release(tableEnd);
}
