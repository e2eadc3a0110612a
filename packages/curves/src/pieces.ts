import { intersect } from '@modlift/ideal';
import { type LazyPolynomials, listOf } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { associatedPrimes } from '@modlift/primdec';
import { chartRing, extend, type Ideal, type Region, restrict } from './charts';
import type { Marked } from './curve';

/** The generators of the Jacobian ideal on a region, in the ring of its chart. */
export function jacobianOn<T>({ ring, basis, minors }: Marked<T>, { chart, support }: Region<T>): Ideal<T> {
  return [...support, ...restrict(chartRing(ring, chart), chart, [...minors, ...basis])];
}

/** The zeros of the curve's minors in a region, by components over the ground field. Each support is a reduced basis. */
export async function componentsOn<T>(curve: Marked<T>, region: Region<T>, run: Run): Promise<Region<T>[]> {
  const { chart } = region;
  // Curves have limits of their own.
  const options = { ...run, maxDegree: Number.POSITIVE_INFINITY };
  const { primes } = await associatedPrimes(chartRing(curve.ring, chart), jacobianOn(curve, region), options);
  return primes.map(({ basis }) => ({ chart, support: basis.polynomials() }));
}

/** The homogeneous ideal of a union of zero-dimensional schemes, each given by a reduced basis on a chart. */
export async function unionOf<T>(
  ring: PolynomialRing<T>,
  pieces: readonly Region<T>[],
  run: Run,
): Promise<LazyPolynomials<T>> {
  const proper = pieces.filter(({ support }) => totalDegree(support[0]) > 0);
  const closures = proper.map(({ chart, support }) => extend(ring, chart, support));
  if (proper.length === 1 && proper[0].chart === ring.variables.length - 1) return listOf(ring, closures[0]);
  return intersect(ring, closures, run);
}

export function areEqual<T>(a: LazyPolynomials<T>, b: LazyPolynomials<T>): boolean {
  const { length } = a.leadingMonomials;
  return length === b.leadingMonomials.length && a.leadingMonomials.every((_, i) => a.format(i) === b.format(i));
}
