import {
  dimensionAndDegree,
  type Monomial,
  monomialDegree,
  type Ordering,
  type Support,
  standardMonomials,
  unpackMonomials,
} from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';

/** Truncated matrices are nearly dense, so they are used up to about this many monomials. */
export const MONOMIAL_LIMIT: number = 2 ** 17;

/** Whether the ordering prefers the lower of two positively weighted degrees, as ds does. */
export function isLocalDegree({ matrix }: Ordering): boolean {
  return matrix.length > 0 && matrix[0].every((weight) => weight < 0);
}

/** False if the origin cannot be an isolated zero: the polynomials are too few, or their terms all vanish on an axis. */
export function mayBeIsolated(support: Support): boolean {
  const { variableCount, lengths, monomials } = support;
  if (lengths.length < variableCount) return false;
  const variablesOf = unpackMonomials(support).map((monomial) => [...monomial.keys()].filter((i) => monomial[i] > 0));
  const axes = new Set<number>();
  for (const term of monomials) {
    if (variablesOf[term].length === 0) return true;
    if (variablesOf[term].length === 1) axes.add(variablesOf[term][0]);
  }
  return axes.size === variableCount;
}

/** About how many monomials have a weighted degree below this one. The count is exact if all weights are 1. */
export function monomialsBelow(degree: number, ordering: Ordering): number {
  const weights = gradingOf(ordering).toSorted((a, b) => a - b);
  return weights.reduce((count, weight, index) => count * (1 + (degree - 1) / weight / (index + 1)), 1);
}

/**
 * The least weighted degree above these minimal leading monomials and their highest corner. From there on every
 * monomial lies in the localized ideal (Greuel and Pfister 2008, Section 1.7), so truncating loses nothing.
 * Undefined unless the ordering is a local degree ordering, the dimension is zero, and few monomials are below.
 */
export function truncationFor(leads: readonly Monomial[], ordering: Ordering): number | undefined {
  if (!isLocalDegree(ordering)) return undefined;
  const { dimension, degree } = dimensionAndDegree(leads, ordering.variableCount);
  if (dimension > 0 || degree > MONOMIAL_LIMIT) return undefined;
  const weights = gradingOf(ordering);
  const monomials = [...leads, ...standardMonomials(leads, ordering.variableCount)];
  const truncation = 1 + monomials.reduce((most, monomial) => Math.max(most, monomialDegree(monomial, weights)), 0);
  return monomialsBelow(truncation, ordering) <= MONOMIAL_LIMIT ? truncation : undefined;
}
