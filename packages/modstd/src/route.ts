import { minimalMonomials, monomialsEqual, type Ordering, parseOrdering } from '@modlift/polynomial';
import { dehomogenizeSupport, gradingOf, homogenizedOrdering, homogenizeSupport, isGraded } from './homogenization';
import type { Pipeline } from './pipeline';
import { isHomogeneousSupport, leadingMonomialsOf } from './supports';

/** Leaves a standard basis that need be neither minimal nor reduced. */
function throughHomogenization(pipeline: Pipeline, ordering: Ordering): void {
  pipeline.support = homogenizeSupport(pipeline.support, gradingOf(ordering));
  pipeline.groebner(homogenizedOrdering(ordering));
  pipeline.support = dehomogenizeSupport(pipeline.support);
}

/**
 * Standard bases for local and mixed orderings are not unique, and images must be. So each minimal leading monomial
 * gets the polynomial that the reduced basis of the homogenized generators has for it.
 */
function localBasis(pipeline: Pipeline, ordering: Ordering): void {
  throughHomogenization(pipeline, ordering);
  const leads = leadingMonomialsOf(pipeline.support);
  const minimal = minimalMonomials(leads).toSorted(ordering.compare);
  const isUnit = minimal.length === 1 && minimal[0].every((exponent) => exponent === 0);
  const places = minimal.map((monomial) => leads.findIndex((lead) => monomialsEqual(lead, monomial)));
  pipeline.select(places, { leadsOnly: isUnit });
}

/**
 * F4 is slow in an ordering that ignores degrees. A basis in a degree ordering, once homogenized, generates the
 * homogenized ideal, and from there F4 goes degree by degree with nothing at infinity to hold it up.
 */
function eliminationBasis(pipeline: Pipeline, ordering: Ordering): void {
  if (!isHomogeneousSupport(pipeline.support, gradingOf(ordering))) {
    pipeline.groebner(parseOrdering('dp', ordering.variableCount));
  }
  throughHomogenization(pipeline, ordering);
  pipeline.groebner(ordering, { isBasis: true });
}

/** Takes generators to their basis in any ordering: monic, by increasing leading monomial, and reduced if it is global. */
export function computeBasis(pipeline: Pipeline, ordering: Ordering): void {
  if (ordering.kind !== 'global') localBasis(pipeline, ordering);
  else if (isGraded(ordering)) pipeline.groebner(ordering);
  else eliminationBasis(pipeline, ordering);
}
