import { isPrime } from '@modlift/number-theory';
import { type Coefficients, type PollOptions, type UnivariateRing, univariateRing } from '@modlift/univariate';
import { type IntegerPolynomial, leading } from './polynomial';

/** A polynomial modulo a prime. */
export interface ModularImage {
  readonly ring: UnivariateRing<number>;
  readonly image: Coefficients<number>;
}

/**
 * A square-free f with f(0) ≠ 0, modulo primes at which it keeps both properties and its degree.
 * Small primes are the cheapest, but many factors of low degree collide at them: so each failure takes a larger step.
 */
export function* squareFreeImages(f: IntegerPolynomial, options?: PollOptions): Generator<ModularImage, never> {
  const ends = f[0] * leading(f);
  for (let prime = 23; ; prime += 2) {
    if (!isPrime(prime) || ends % BigInt(prime) === 0n) continue;
    const ring = univariateRing(prime, options);
    const image = ring.from(f);
    if (ring.isSquareFree(image)) yield { ring, image };
    else if (prime < 2 ** 28) prime += 2 * (prime >> 3);
  }
}
