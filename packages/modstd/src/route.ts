import {
  dimensionAndDegree,
  type HilbertSeries,
  hilbertSeries,
  type Ordering,
  parseOrdering,
} from '@modlift/polynomial';
import { gradingOf, isGraded, leadingMonomialsOf, startsOf } from '@modlift/polynomial/internal';
import { dehomogenizeSupport, homogenizedOrdering, homogenizeSupport } from './homogenization';
import { areCoprime, minimalPlaces } from './leading-monomials';
import type { Pipeline } from './pipeline';

/** The steps of which every route is made. Of the residues, a route asks only whether they are zero. */
export type Steps = Pick<Pipeline, 'support' | 'residues' | 'groebner' | 'changeOrdering' | 'select'>;

/** Leaves a minimal standard basis, by increasing leading monomial. It need not be reduced. */
function throughHomogenization(pipeline: Steps, ordering: Ordering, series?: HilbertSeries): void {
  pipeline.support = homogenizeSupport(pipeline.support, gradingOf(ordering));
  pipeline.groebner(homogenizedOrdering(ordering), { series });
  const leads = leadingMonomialsOf(pipeline.support).map((lead) => lead.slice(0, -1));
  pipeline.select(minimalPlaces(leads, ordering));
  pipeline.support = dehomogenizeSupport(pipeline.support);
}

/**
 * Standard bases for local and mixed orderings are not unique, and images must be. So each minimal leading monomial
 * gets the polynomial that the reduced basis of the homogenized generators has for it.
 */
function localBasis(pipeline: Steps, ordering: Ordering): void {
  throughHomogenization(pipeline, ordering);
  const isUnit = leadingMonomialsOf(pipeline.support)[0]?.every((exponent) => exponent === 0);
  if (isUnit) pipeline.select([0], { leadsOnly: true });
}

/**
 * Whether the ideal is zero-dimensional and suits dense linear algebra. That needs memory for the square of the degree,
 * and is wasted on a basis with fewer terms than the degree, unless this is small.
 */
function suitsLinearAlgebra({ support }: Steps): boolean {
  const { dimension, degree } = dimensionAndDegree(leadingMonomialsOf(support), support.variableCount);
  return dimension === 0 && degree <= Math.min(Math.max(2 ** 11, support.monomials.length), 2 ** 14);
}

/**
 * F4 is slow in an ordering that ignores degrees. A basis in a degree ordering, once homogenized, generates the
 * homogenized ideal, and from there F4 goes degree by degree with nothing at infinity to hold it up. Its Hilbert series
 * tells how many elements each degree must give.
 */
function eliminationBasis(pipeline: Steps, ordering: Ordering): void {
  const graded = parseOrdering('dp', ordering.variableCount);
  pipeline.groebner(graded);
  if (suitsLinearAlgebra(pipeline)) {
    pipeline.changeOrdering(graded, ordering);
    return;
  }
  const leads = leadingMonomialsOf(pipeline.support).map((lead) => [...lead, 0]);
  throughHomogenization(pipeline, ordering, hilbertSeries(leads, ordering.variableCount + 1));
  pipeline.groebner(ordering, { isBasis: true });
}

/** Whether the generators are a basis at first sight. */
function haveCoprimeLeads({ support, residues }: Steps): boolean {
  return startsOf(support).every((start) => residues[start] !== 0) && areCoprime(leadingMonomialsOf(support));
}

/** Takes nonzero generators to their basis in any ordering: monic, by increasing leading monomial, and reduced if it is global. */
export function computeBasis(pipeline: Steps, ordering: Ordering): void {
  if (ordering.kind !== 'global') localBasis(pipeline, ordering);
  else if (isGraded(ordering) || haveCoprimeLeads(pipeline)) pipeline.groebner(ordering);
  else eliminationBasis(pipeline, ordering);
}
