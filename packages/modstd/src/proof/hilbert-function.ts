import { dimensionAndDegree, hilbertSeries, totalDegree } from '@modlift/polynomial';
import { type Ideal, isBasisAbove, leadsOf, type Polynomials } from './candidates';

/** Whether the leading monomials have the Hilbert series that a regular sequence of the generators' degrees has. */
export function looksRegular<T>(
  { ring, generators }: Ideal<T>,
  basis: Polynomials<T>,
  weights: readonly number[],
): boolean {
  const { length } = ring.variables;
  const leads = leadsOf(basis);
  const { dimension } = dimensionAndDegree(leads, length);
  if (dimension < 0 || dimension !== length - generators.length) return false;
  let product = new Map([[0, 1n]]);
  for (const f of generators) {
    const [before, shift] = [product, totalDegree(f, weights)];
    product = new Map(before);
    for (const [degree, value] of before) product.set(degree + shift, (product.get(degree + shift) ?? 0n) - value);
  }
  const expected = [...product.values()].filter((value) => value !== 0n).length;
  const { numerator } = hilbertSeries(leads, length, weights);
  return (
    numerator.length === expected && numerator.every(({ degree, coefficient }) => product.get(degree) === coefficient)
  );
}

/**
 * Whether the candidate is a basis of a complete intersection, given that its leading monomials are among those of the
 * generators' top forms modulo a prime. Those forms are then a regular sequence, there and over Q. So the ideal has
 * the Hilbert function of the leading monomials, and members with these leading monomials are a Gröbner basis.
 */
async function isCompleteIntersection<T>(
  ideal: Ideal<T>,
  basis: Polynomials<T>,
  weights: readonly number[],
): Promise<boolean> {
  const { ground, ring, generators, run } = ideal;
  if (!ground.areConsequences || !looksRegular(ideal, basis, weights)) return false;
  return ground.areConsequences(ring, basis, generators, run);
}

/**
 * Proves a candidate whose leading monomials were found without a fall in this weighted degree, as for homogeneous
 * generators (Arnold 2003, Theorem 7.1). Returns `name`, or that of a quicker argument, or undefined if it is wrong.
 */
export async function proveByHilbertFunction<T>(
  ideal: Ideal<T>,
  basis: Polynomials<T>,
  weights: readonly number[],
  name: string,
): Promise<string | undefined> {
  if (await isCompleteIntersection(ideal, basis, weights)) return 'complete intersection';
  return (await isBasisAbove(ideal, basis)) ? name : undefined;
}
