import { type Random, type Rational, randomPrime } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { reduceFaithfully } from './system';

/** The most that leaves elimination room to postpone carries. */
const PRIME_BITS = 28;

/** Testing a prime costs about the square of the degree. This bounds that cost for the search for one prime. */
const SEARCH_COST = 100_000;

/** Whatever the degree, this many primes are tried before larger factors are allowed. */
const LEAST_PATIENCE = 40;

/**
 * Draws random primes modulo which the minimal polynomial has only factors of low degree. A factor of degree k costs
 * more than k linear ones, but primes that split completely are as rare as the Galois group is large. So it asks for
 * linear factors at first, and allows larger ones whenever the search takes too long.
 */
export class PrimeSieve {
  /** The highest degree that a factor may have. */
  private bound = 1;
  /** Good primes can run out, so one that was drawn before counts as a failure. */
  private readonly drawn: Set<number> = new Set();

  constructor(private readonly minimalPolynomial: readonly Rational[]) {}

  draw(random: Random): number {
    const degree = this.minimalPolynomial.length - 1;
    // A Galois extension has one completely split prime in `degree`, and should not miss them.
    const patience = Math.max(SEARCH_COST / degree ** 2, LEAST_PATIENCE, 8 * Math.min(degree, 64));
    for (;;) {
      for (let tries = 0; tries < patience; tries++) {
        const prime = randomPrime(random, PRIME_BITS);
        if (this.drawn.has(prime) || !this.suits(prime)) continue;
        this.drawn.add(prime);
        return prime;
      }
      if (this.bound < degree - 1) this.bound = Math.min(Math.ceil(1.3 * this.bound), degree - 1);
      else this.drawn.clear();
    }
  }

  private suits(prime: number): boolean {
    const f = reduceFaithfully(this.minimalPolynomial, prime);
    if (!f) return false;
    const ring = univariateRing(prime);
    if (this.bound > 2) {
      return ring.isSquareFree(f) && ring.distinctDegreeFactors(f).every(({ degree }) => degree <= this.bound);
    }
    // t^(p^k) − t is the product of the irreducible polynomials whose degrees divide k.
    return ring.powerModulo([0, 1], BigInt(prime) ** BigInt(this.bound), f).join() === '0,1';
  }
}
