// Cancels the primes below 1024 from fractions with one denominator. These primes account for nearly all that cancels.
import { allocate } from './arena';
import {
  allocateNatural,
  copy,
  divideExactly,
  inverseOfOdd,
  limbOf,
  remainder,
  shiftRight,
  sizeOf,
  trailingZeros,
} from './natural';

const BOUND: u32 = 1024;

/** Powers of a prime stay below this, so that 1024 limbs times residues sum to less than 2^64. */
const POWER_BOUND: u32 = 1 << 22;

/** An odd prime of the denominator. */
@unmanaged
class Factor {
  /** s is a multiple of the prime exactly when s·inverse mod 2^64 is at most `limit`. */
  inverse: u64;
  limit: u64;
  prime: u32;
  /** The prime's exponent in the denominator. */
  multiplicity: u32;
  /** The exponent of the prime's largest power below the bound, and the powers of 2^32 modulo that power. */
  maxExponent: u32;
  powers: usize;
}

const FACTORS: usize = memory.data(171 * offsetof<Factor>(), 8);
let factorCount: u32 = 0;
let twos: u32 = 0;
let rough: usize = 0;

/** The denominator without its small primes. */
export function roughAddress(): usize {
  return rough;
}

function factorAt(index: u32): Factor {
  return changetype<Factor>(FACTORS + index * offsetof<Factor>());
}

function isOddPrime(odd: u32): bool {
  for (let divisor: u32 = 3; divisor * divisor <= odd; divisor += 2) if (odd % divisor === 0) return false;
  return true;
}

function addFactor(prime: u32, limbCount: u32): void {
  const factor = factorAt(factorCount++);
  factor.prime = prime;
  factor.inverse = inverseOfOdd(prime);
  factor.limit = u64.MAX_VALUE / prime;
  let power = prime;
  for (factor.maxExponent = 1; power * prime < POWER_BOUND; factor.maxExponent++) power *= prime;
  factor.powers = allocate(4 * limbCount);
  for (let index: u32 = 0, residue: u64 = 1; index < limbCount; index++, residue = (residue << 32) % power) {
    store<u32>(factor.powers + 4 * index, <u32>residue);
  }
  for (factor.multiplicity = 0; valuation(rough, factor, 1) > 0; factor.multiplicity++) divideExactly(rough, prime);
}

const PRIMES: usize = memory.data(2 * 172, 2);

function listPrimes(): void {
  for (let odd: u32 = 3, at = PRIMES; odd < BOUND; odd += 2) {
    if (!isOddPrime(odd)) continue;
    store<u16>(at, <u16>odd);
    at += 2;
  }
}

/** Finds the small primes of a denominator. No denominator or numerator has more than `limbCount` limbs. */
export function factorDenominator(denominator: usize, limbCount: u32): void {
  if (load<u16>(PRIMES) === 0) listPrimes();
  rough = allocateNatural(sizeOf(denominator));
  copy(rough, denominator);
  twos = trailingZeros(rough);
  shiftRight(rough, twos);
  factorCount = 0;
  // The list has 171 primes, and three of them fit a word.
  for (let at = PRIMES; load<u16>(at) !== 0 && (sizeOf(rough) > 1 || limbOf(rough, 0) > 1); at += 6) {
    const rest = remainder(rough, <u32>load<u16>(at) * load<u16>(at, 2) * load<u16>(at, 4));
    for (let place = at; place < at + 6; place += 2) {
      if (rest % load<u16>(place) === 0) addFactor(load<u16>(place), limbCount);
    }
  }
}

/** How often the prime divides the number, counting no further than `most`, which is at most `maxExponent`. */
function valuation(number: usize, factor: Factor, most: u32): u32 {
  let sum: u64 = 0;
  for (let index: u32 = 0; index < sizeOf(number); index++) {
    sum += limbOf(number, index) * load<u32>(factor.powers + 4 * index);
  }
  let count: u32 = 0;
  for (sum *= factor.inverse; count < most && sum <= factor.limit; sum *= factor.inverse) count++;
  return count;
}

function cancel(numerator: usize, denominator: usize, divisor: u64): void {
  if (divisor === 1) return;
  divideExactly(numerator, <u32>divisor);
  divideExactly(denominator, <u32>divisor);
}

/**
 * Cancels the small primes from a numerator that is not zero and a copy of the denominator.
 * Returns a number that tells what was cancelled, or 0 if that was too much to tell.
 */
export function cancelSmallPrimes(numerator: usize, denominator: usize): u64 {
  const shift = min(twos, trailingZeros(numerator));
  shiftRight(numerator, shift);
  shiftRight(denominator, shift);
  let pending: u64 = 1;
  let isOneWord = true;
  for (let index: u32 = 0; index < factorCount; index++) {
    const factor = factorAt(index);
    for (let left = factor.multiplicity; left > 0; ) {
      const count = valuation(numerator, factor, min(left, factor.maxExponent));
      let power: u64 = 1;
      for (let i: u32 = 0; i < count; i++) power *= factor.prime;
      if ((pending * power) >> 32 !== 0) {
        cancel(numerator, denominator, pending);
        pending = 1;
        isOneWord = false;
      }
      pending *= power;
      left = count < factor.maxExponent ? 0 : left - count;
      if (left === 0) break;
      // More of this prime shows only once these powers are gone.
      cancel(numerator, denominator, pending);
      pending = 1;
      isOneWord = false;
    }
  }
  cancel(numerator, denominator, pending);
  return isOneWord ? ((<u64>shift) << 32) | pending : 0;
}
