import fc from 'fast-check';
import { type NumberOptions, type Rational, someRational } from './numbers';
import { checkCounts } from './options';
import { inverse, primeFrom } from './primes';

export interface PlantedResidueOptions extends NumberOptions {
  /** 4 by default. */
  readonly maxBadPrimes?: number;
}

export interface PlantedResidue {
  readonly value: Rational;
  readonly residue: bigint;
  /** A product of distinct primes below 2^31. */
  readonly modulus: bigint;
  /** The product of the primes at which the residue is not the value. */
  readonly badFactor: bigint;
  /** The residue modulo each prime, by increasing prime. */
  readonly congruences: { readonly residue: bigint; readonly modulus: bigint }[];
}

/** Primes of every length up to 30 bits. */
const somePrime = fc
  .noBias(fc.tuple(fc.bigInt(1n, 29n), fc.bigInt(0n, 2n ** 29n)))
  .map(([bits, digits]) => primeFrom(2n ** bits + (digits % 2n ** bits)));

function plant(value: Rational, errors: readonly [bigint, bigint][], firstGood: bigint): PlantedResidue {
  const { numerator: a, denominator: b } = value;
  const congruences: PlantedResidue['congruences'] = [];
  let [residue, modulus] = [0n, 1n];
  const add = (prime: bigint, error: bigint): void => {
    const image = (((a * inverse(b, prime) + error) % prime) + prime) % prime;
    congruences.push({ residue: image, modulus: prime });
    residue += modulus * (((image - (residue % prime) + prime) * inverse(modulus, prime)) % prime);
    modulus *= prime;
  };
  // At a prime that divides the denominator, every residue is wrong.
  for (const [prime, error] of errors) add(prime, 1n + (error % (prime - 1n)));
  const badFactor = modulus;
  const bound = (a * a + b * b) * badFactor * badFactor;
  for (let prime = firstGood; modulus <= bound; prime = primeFrom(prime + 1n)) {
    if (b % prime !== 0n && badFactor % prime !== 0n) add(prime, 0n);
  }
  return { value, residue, modulus, badFactor, congruences: congruences.sort((p, q) => Number(p.modulus - q.modulus)) };
}

/**
 * The residue of a fraction a/b, made wrong at some bad primes whose product is M. There are just enough good primes for
 * (a² + b²)·M² < modulus, under which the fraction can be recovered (Böhm, Decker, Fieker, Pfister 2015, Lemma 4.3).
 */
export function plantedResidue({ bits, maxBadPrimes = 4 }: PlantedResidueOptions = {}): fc.Arbitrary<PlantedResidue> {
  checkCounts(0, { maxBadPrimes });
  const errors = fc.uniqueArray(fc.tuple(somePrime, fc.bigInt(0n, 2n ** 31n)), {
    maxLength: maxBadPrimes,
    size: 'max',
    selector: ([prime]) => prime,
  });
  return fc.tuple(someRational({ bits }), errors, somePrime).map((parts) => plant(...parts));
}
