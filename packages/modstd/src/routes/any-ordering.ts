import {
  dimensionAndDegree,
  hilbertSeries,
  type Ordering,
  type PackedPolynomials,
  parseOrdering,
  type Support,
} from '@modlift/polynomial';
import { isGraded, leadingMonomialsOf } from '@modlift/polynomial/internal';
import type { Computation } from '../context/computation';
import type { Context } from '../context/context';
import { once } from '../once';
import { gradedBasis, unlessDirect } from './direct';
import { haveCoprimeLeads, throughHomogenization, upToLeadingIdeal } from './lazard';

export type Route = Computation<PackedPolynomials>;

/** Grevlex on the variables of another ordering. */
export const gradedOrdering = once(({ variableCount }: Ordering) => parseOrdering('dp', variableCount));

/**
 * Standard bases for local and mixed orderings are not unique, and images must be. So each minimal leading monomial
 * gets the polynomial that the reduced basis of the homogenized generators has for it.
 */
function* localBasis(at: Context, generators: PackedPolynomials, ordering: Ordering): Route {
  const basis = yield* upToLeadingIdeal(at, generators, ordering);
  const isUnit = at.choose(() => leadingMonomialsOf(basis.support)[0]?.every((exponent) => exponent === 0));
  return isUnit ? yield* at.select(basis, () => [0], { leadsOnly: true }) : basis;
}

/**
 * Whether the ideal is zero-dimensional and suits dense linear algebra. That needs memory for the square of the degree,
 * and is wasted on a basis with fewer terms than the degree, unless the degree is small.
 */
function suitsLinearAlgebra(support: Support): boolean {
  const { dimension, degree } = dimensionAndDegree(leadingMonomialsOf(support), support.variableCount);
  return dimension === 0 && degree <= Math.min(Math.max(2 ** 11, support.monomials.length), 2 ** 14);
}

/**
 * F4 is slow in an ordering that ignores degrees. A basis in a degree ordering, once homogenized, generates the
 * homogenized ideal, and from there F4 goes degree by degree with nothing at infinity to hold it up. Its Hilbert series
 * tells how many elements each degree must give.
 */
function* eliminationBasis(at: Context, generators: PackedPolynomials, ordering: Ordering): Route {
  const graded = yield* gradedBasis(at, generators, gradedOrdering(ordering));
  const series = at.choose(() => {
    if (suitsLinearAlgebra(graded.support)) return undefined;
    const leads = leadingMonomialsOf(graded.support).map((lead) => [...lead, 0]);
    return hilbertSeries(leads, ordering.variableCount + 1);
  });
  if (!series) return yield* at.changeOrdering(graded, gradedOrdering(ordering), ordering);
  return yield* at.f4(yield* throughHomogenization(at, graded, ordering, { series }), ordering, { isBasis: true });
}

export interface RouteOptions {
  /** The context's `degreeFell` must be that of a run in a degree ordering. */
  readonly marksFalls?: boolean;
}

/** The basis of nonzero generators in any ordering: monic, by increasing leading monomial, and reduced if it is global. */
export function* untruncatedBasis(
  at: Context,
  generators: PackedPolynomials,
  ordering: Ordering,
  { marksFalls }: RouteOptions = {},
): Route {
  if (ordering.kind !== 'global') return yield* localBasis(at, generators, ordering);
  if (isGraded(ordering)) return yield* gradedBasis(at, generators, ordering);
  if (at.choose(() => haveCoprimeLeads(at, generators))) return yield* at.f4(generators, ordering);
  const route = (own: Context): Route => eliminationBasis(own, generators, ordering);
  return yield* marksFalls ? route(at) : unlessDirect(at, generators, ordering, route);
}
