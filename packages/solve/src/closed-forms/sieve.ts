// Most coordinates are no numbers in square roots, and a few primes show that long before a minimal polynomial is lifted.
import type { Task } from '@modlift/modular';
import { createRandom, randomPrime } from '@modlift/number-theory';
import { kernel, residueField, unitVector } from '@modlift/number-theory/internal';
import type { Branch } from '@modlift/primdec';
import { monicImage, quotientsModulo } from '@modlift/primdec/internal';
import { type Coefficients, type UnivariateRing, univariateRing } from '@modlift/univariate';

/** In a group that is no 2-group, about a third of the elements or more have an order that is no power of 2. */
const PRIMES = 6;

export interface SieveRequest {
  readonly variables: readonly number[];
  /** The highest degree that is looked for. */
  readonly most: number;
}

/** The minimal polynomial of h modulo f, unless its degree is above `most`. */
function shortRelation(
  ring: UnivariateRing<number>,
  prime: number,
  h: Coefficients<number>,
  f: Coefficients<number>,
  most: number,
  poll: () => void,
): Coefficients<number> | undefined {
  const [field, divide] = [residueField(prime), ring.divisionBy(f)];
  const powers: Coefficients<number>[] = [[1], h];
  while (powers.length <= most) powers.push(divide(ring.multiply(powers[powers.length - 1], h)).remainder);
  const images = powers.map((power) => Array.from({ length: f.length - 1 }, (_, i) => power[i] ?? 0));
  const sources = powers.map((_, exponent) => unitVector(field, most + 1, exponent));
  const [relation] = kernel(field, sources, images, poll);
  return relation && ring.from(Array.from(relation));
}

/**
 * The variables that may be numbers in square roots. None that is can fail: modulo a prime that spares the branch, it is
 * a root of a polynomial of its degree, whose irreducible factors have degrees that divide that.
 */
export const sieveTask: Task<Branch, SieveRequest, readonly number[]> = {
  name: 'solve/sieve',
  run({ eliminant, denominator, numerators }, { variables, most }, poll) {
    const random = createRandom(0);
    let left = variables;
    for (let passed = 0; passed < PRIMES && left.length > 0; ) {
      const prime = randomPrime(random, 26);
      const ring = univariateRing(prime);
      const f = monicImage(ring, eliminant);
      const images = left.map((variable) => ring.from(numerators[variable]));
      const values = f && quotientsModulo(ring, images, ring.from(denominator), f);
      if (!values) continue;
      passed++;
      left = left.filter((_, index) => {
        const relation = shortRelation(ring, prime, ring.from(Array.from(values[index])), f, most, poll);
        return relation && ring.distinctDegreeFactors(relation).every(({ degree }) => most % degree === 0);
      });
    }
    return left;
  },
};
