import { type Random, type Rational, randomPrime } from '@modlift/number-theory';
import { univariateRing } from '@modlift/univariate';
import { reduceFaithfully } from './system';

/** The most that leaves elimination room to postpone carries. */
const PRIME_BITS = 28;

/** Testing a prime costs about the square of the degree. This bounds that cost for the search for one prime. */
const SEARCH_COST = 100_000;

/** Whatever the degree, this many primes are tried before larger factors are allowed. */
const LEAST_PATIENCE = 30;

/** Up to this degree of the factors, one modular power tests a prime. */
const QUICK_BOUND = 2;

/**
 * Draws random primes modulo which the minimal polynomial has only factors of low degree. A factor of degree k costs
 * more than k linear ones, but primes that split completely are as rare as the Galois group is large. So the sieve asks for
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
    for (;;) {
      let least = degree - 1;
      for (let tries = this.patience(degree); tries > 0; tries--) {
        const prime = randomPrime(random, PRIME_BITS);
        const needed = this.drawn.has(prime) ? degree : this.boundFor(prime);
        if (needed <= this.bound) {
          this.drawn.add(prime);
          return prime;
        }
        least = Math.min(least, needed);
      }
      this.bound = this.bound > QUICK_BOUND ? least : Math.min(this.bound + 1, degree - 1);
    }
  }

  private patience(degree: number): number {
    // A Galois extension has one completely split prime in `degree`. Such primes are worth a longer search, up to a point.
    const galois = this.bound > QUICK_BOUND ? 0 : Math.min(8 * degree, 512, 2 ** 17 / degree);
    return Math.max(SEARCH_COST / degree ** 2, galois, LEAST_PATIENCE);
  }

  /** A bound on the degrees of the factors, and the least one once the quick tests are given up. */
  private boundFor(prime: number): number {
    const f = reduceFaithfully(this.minimalPolynomial, prime);
    if (!f) return Number.POSITIVE_INFINITY;
    const ring = univariateRing(prime);
    if (this.bound > QUICK_BOUND) {
      return ring.isSquareFree(f) ? Math.max(...ring.distinctDegreeFactors(f).map(({ degree }) => degree)) : f.length;
    }
    // t^(p^k) − t is the product of the irreducible polynomials whose degrees divide k.
    const power = ring.powerModulo([0, 1], BigInt(prime) ** BigInt(this.bound), f);
    return power.length === 2 && power[0] === 0 && power[1] === 1 ? this.bound : f.length;
  }
}
