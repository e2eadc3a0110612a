import { dehomogenize, homogenize, monomialDegree, PolynomialRing } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { homogenizedOrdering } from '../homogenization';
import { minimalPlaces } from '../leading-monomials';
import { agreesWith, isBasisAbove, leadsOf, liftUntilProved, type Polynomials, type Subject } from './candidates';
import { argueByHilbertFunction } from './hilbert-function';

/** When the homogenized basis is this many times as long as the candidate, its own pairs are best left alone. */
const LONGER = 1.25;

function homogenized<T>(subject: Subject<T>): Subject<T> {
  const { ring, generators } = subject;
  const names = Array.from({ length: ring.variables.length + 1 }, (_, index) => `x${index}`);
  const larger = new PolynomialRing(ring.field, names, homogenizedOrdering(ring.ordering));
  return {
    ...subject,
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
export async function throughHomogenization<T>(subject: Subject<T>): Promise<Polynomials<T>> {
  const larger = homogenized(subject);
  const weights = gradingOf(larger.ring.ordering);
  const proved = await liftUntilProved(larger, (basis) =>
    argueByHilbertFunction(larger, basis, weights, 'Hilbert function'),
  );
  return dehomogenized(subject.ring, proved.polynomials());
}

/** Whether the homogenized basis lies in the ideal, up to the degree of the last element that is needed. */
async function areMembers<T>(subject: Subject<T>, larger: Subject<T>, basis: Polynomials<T>): Promise<boolean> {
  const weights = gradingOf(larger.ring.ordering);
  const degrees = leadsOf(basis).map((lead) => monomialDegree(lead, weights));
  const top = neededPlaces(subject.ring, basis).reduce((most, place) => Math.max(most, degrees[place]), 0);
  const needed = basis.filter((_, place) => degrees[place] <= top);
  return (await larger.ground.areConsequences?.(larger.ring, needed, larger.generators, larger.run)) ?? false;
}

/**
 * Whether the basis of the homogenized generators proves a candidate in a degree ordering. Either that is proved to be
 * a basis, or it is only shown to lie in the ideal and Buchberger's criterion is applied to the smaller candidate.
 */
export async function isProvedByHomogenization<T>(subject: Subject<T>, candidate: Polynomials<T>): Promise<boolean> {
  const larger = homogenized(subject);
  const weights = gradingOf(larger.ring.ordering);
  const found = await liftUntilProved(larger, async (basis) => {
    if (basis.length > LONGER * candidate.length && (await areMembers(subject, larger, basis))) return 'members';
    return argueByHilbertFunction(larger, basis, weights, 'Hilbert function');
  });
  if (!(await agreesWith(subject, candidate, dehomogenized(subject.ring, found.polynomials())))) return false;
  return found.proof !== 'members' || isBasisAbove(subject, candidate);
}
