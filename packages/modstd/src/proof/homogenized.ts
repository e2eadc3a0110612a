import { dehomogenize, homogenize, monomialDegree, PolynomialRing } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { minimalPlaces } from '../leading-monomials';
import { homogenizedOrdering } from '../routes/homogenization';
import { agreesWith, type Ideal, isBasisAbove, leadsOf, liftUntilProved, type Polynomials } from './candidates';
import { proveByHilbertFunction } from './hilbert-function';

/** When the homogenized basis is this many times as long as the candidate, its own pairs are best left alone. */
const LONGER = 1.25;

function homogenized<T>(ideal: Ideal<T>): Ideal<T> {
  const { ring, generators } = ideal;
  const names = Array.from({ length: ring.variables.length + 1 }, (_, index) => `x${index}`);
  const larger = new PolynomialRing(ring.field, names, homogenizedOrdering(ring.ordering));
  return {
    ...ideal,
    ring: larger,
    generators: generators.map((f) => homogenize(larger, f, gradingOf(ring.ordering))),
  };
}

/** Of a homogenized basis, the places of the elements that give a minimal one, by increasing leading monomial. */
function neededPlaces<T>({ ordering }: PolynomialRing<T>, basis: Polynomials<T>): number[] {
  return minimalPlaces(
    leadsOf(basis).map((monomial) => monomial.slice(0, -1)),
    ordering,
  );
}

function dehomogenized<T>(ring: PolynomialRing<T>, basis: Polynomials<T>): Polynomials<T> {
  return neededPlaces(ring, basis).map((place) => dehomogenize(ring, basis[place]));
}

/** A minimal standard basis in any ordering, from the proved basis of the homogenized generators (Lazard 1983). */
export async function throughHomogenization<T>(ideal: Ideal<T>): Promise<Polynomials<T>> {
  const larger = homogenized(ideal);
  const weights = gradingOf(larger.ring.ordering);
  const proved = await liftUntilProved(larger, (basis) =>
    proveByHilbertFunction(larger, basis, weights, 'Hilbert function'),
  );
  return dehomogenized(ideal.ring, proved.polynomials());
}

/** Whether the homogenized basis lies in the ideal, up to the degree of the last element that is needed. */
async function areMembers<T>(ideal: Ideal<T>, larger: Ideal<T>, basis: Polynomials<T>): Promise<boolean> {
  const weights = gradingOf(larger.ring.ordering);
  const degrees = leadsOf(basis).map((lead) => monomialDegree(lead, weights));
  const top = neededPlaces(ideal.ring, basis).reduce((most, place) => Math.max(most, degrees[place]), 0);
  const needed = basis.filter((_, place) => degrees[place] <= top);
  return (await larger.ground.areConsequences?.(larger.ring, needed, larger.generators, larger.run)) ?? false;
}

/**
 * Whether the basis of the homogenized generators proves a candidate in a degree ordering. Either that is proved to be
 * a basis, or it is only shown to lie in the ideal and Buchberger's criterion is applied to the smaller candidate.
 */
export async function isProvedByHomogenization<T>(ideal: Ideal<T>, candidate: Polynomials<T>): Promise<boolean> {
  const larger = homogenized(ideal);
  const weights = gradingOf(larger.ring.ordering);
  const found = await liftUntilProved(larger, async (basis) => {
    if (basis.length > LONGER * candidate.length && (await areMembers(ideal, larger, basis))) return 'members';
    return proveByHilbertFunction(larger, basis, weights, 'Hilbert function');
  });
  if (!(await agreesWith(ideal, candidate, dehomogenized(ideal.ring, found.polynomials())))) return false;
  return found.proof !== 'members' || isBasisAbove(ideal, candidate);
}
