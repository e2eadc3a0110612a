import { dimensionAndDegree, type PolynomialRing } from '@modlift/polynomial';
import { sameMonomials } from '../leading-monomials';
import { type Ideal, leadsOf, type Polynomials } from './candidates';
import { atFreshPlace, leadsModuloPrime } from './images';

/**
 * Whether a candidate is shown to be a Gröbner basis of the ideal whose monic basis in `source` is known. That holds if
 * the candidate lies in the ideal and its standard monomials are independent modulo the ideal.
 *
 * In dimension zero the standard monomials span the quotient, so it is enough to count them. Otherwise they must be the standard
 * monomials at a prime that divides no denominator of the known basis. The quotient is free over the integers
 * localized there, so monomials that are independent modulo the prime are independent over Q.
 */
export async function isBasisInNewOrdering<T>(
  ideal: Ideal<T>,
  source: PolynomialRing<T>,
  known: Polynomials<T>,
  candidate: Polynomials<T>,
): Promise<boolean> {
  const { ground, ring, run } = ideal;
  const leads = leadsOf(candidate);
  const [found, expected] = [leads, leadsOf(known)].map((list) => dimensionAndDegree(list, ring.variables.length));
  if (found.dimension !== expected.dimension) return false;
  const isIndependent =
    expected.dimension <= 0
      ? found.degree === expected.degree
      : sameMonomials(leads, await leadsModuloPrime(ideal, atFreshPlace(ideal, known), ring.ordering, { exact: true }));
  if (!isIndependent) return false;
  const dividends = candidate.map((g) => source.fromTerms(g));
  return !(await ground.findNonzeroRemainder(source, { basis: known, dividends }, run));
}
