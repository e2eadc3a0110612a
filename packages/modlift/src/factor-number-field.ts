import { domainOf } from '@modlift/domains/internal';
import { reduceAll } from '@modlift/modstd/internal';
import type { Run, Task } from '@modlift/modular';
import { createRandom, type Rational, randomPrime } from '@modlift/number-theory';
import { type NumberField, type Polynomial, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { associatedPrimes, type DecompositionOptions, type DegreeLimit, primaryDecomposition } from '@modlift/primdec';
import { checkDegree } from '@modlift/primdec/internal';
import { univariateRing } from '@modlift/univariate';

type Univariate = Polynomial<readonly Rational[]>;
type Factors = { factor: Univariate; multiplicity: number }[];

/** Four or five places usually suffice, as that many random permutations share no size of an invariant set. */
const PLACES = 12;

/**
 * Whether the degrees of its factors at some places show a monic polynomial to be irreducible. Where the minimal
 * polynomial stays square-free, each monic factor over Q(α) has an image, whose degree is a sum of the degrees there.
 */
export const irreducibilityTask: Task<Univariate, readonly Rational[], boolean> = {
  name: 'modlift/irreducibility',
  run(g, minimalPolynomial, poll) {
    const random = createRandom('irreducibility');
    const trivial = 1n | (1n << BigInt(totalDegree(g)));
    let possible = (2n << BigInt(totalDegree(g))) - 1n;
    for (let places = 0; places < PLACES && possible !== trivial; ) {
      const prime = randomPrime(random, 20);
      const ring = univariateRing(prime, { poll });
      const [f, ...values] = [minimalPolynomial, ...g.map(({ coefficient }) => coefficient)].map((list) =>
        reduceAll(list, prime),
      );
      const [root] = f && !values.includes(undefined) && ring.isSquareFree([...f]) ? ring.roots([...f]) : [];
      if (root === undefined) continue;
      places++;
      const image = new Array<number>(totalDegree(g) + 1).fill(0);
      for (const [term, { monomial }] of g.entries())
        image[monomial[0]] = ring.evaluate([...(values[term] ?? [])], root);
      if (!ring.isSquareFree(image)) continue;
      let sums = 1n;
      for (const { product, degree } of ring.distinctDegreeFactors(image)) {
        for (let left = product.length - 1; left > 0; left -= degree) sums |= sums << BigInt(degree);
      }
      possible &= sums;
    }
    return possible === trivial;
  },
};

/**
 * The monic irreducible factors of a monic polynomial in one variable over Q(α), proved: the generators of its
 * associated primes. Decomposing factors a norm over Q, as Trager 1976 does, and finds each factor modulo primes in place of his gcds.
 */
export async function factorOverNumberField(
  ring: PolynomialRing<readonly Rational[]>,
  f: Univariate,
  limit: Required<DegreeLimit>,
  run: Run,
): Promise<Factors> {
  const { minimalPolynomial } = ring.field as NumberField;
  checkDegree("the polynomial's norm over Q", totalDegree(f) * (minimalPolynomial.length - 1), limit);
  // The domain refuses a reducible minimal polynomial.
  await domainOf(ring.field, run);
  const options = (prove: boolean): DecompositionOptions => ({ ...run.with({ prove }), ...limit });
  const showsIrreducible = (g: Univariate): Promise<boolean> =>
    run.execute('factor', irreducibilityTask, g, minimalPolynomial);
  const isIrreducible = async (g: Univariate): Promise<boolean> =>
    (await showsIrreducible(g)) ||
    (await associatedPrimes(ring, [g], options(true))).primes[0].degree === totalDegree(g);

  async function decompose(prove: boolean): Promise<Factors> {
    const { components } = await primaryDecomposition(ring, [f], options(prove));
    return components.map(({ prime, multiplicity }) => ({ factor: prime.polynomial(0), multiplicity }));
  }

  if (totalDegree(f) === 0) return [];
  if (await showsIrreducible(f)) return [{ factor: f, multiplicity: 1 }];
  // A probable decomposition costs a fraction of a proved one, and multiplying back checks it.
  const factors = await decompose(false);
  const product = factors
    .map(({ factor, multiplicity }) => ring.power(factor, multiplicity))
    .reduce((a, b) => ring.multiply(a, b));
  const areDistinct = new Set(factors.map(({ factor }) => ring.format(factor))).size === factors.length;
  const holds =
    areDistinct &&
    ring.equals(product, f) &&
    (await run.map(factors, ({ factor }) => isIrreducible(factor))).every(Boolean);
  return holds ? factors : decompose(true);
}
