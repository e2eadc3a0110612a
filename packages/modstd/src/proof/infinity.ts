import { dimensionAndDegree, monomialDegree } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { sameMonomials } from '../leading-monomials';
import { leadsOf, type Polynomials, type Subject } from './candidates';
import { leadsModuloPrime, moduloFreshPrime } from './images';

/**
 * Whether the ideal is shown to have no more zeros than a candidate in a degree ordering has standard monomials.
 * If the top forms of the generators have no common zero modulo a prime, the quotient is a finite module over the
 * integers localized there. By Nakayama's lemma its dimension over Q is then at most that modulo the prime.
 */
export async function isBoundedAtInfinity<T>(subject: Subject<T>, candidate: Polynomials<T>): Promise<boolean> {
  const { ordering } = subject.ring;
  const { variableCount } = ordering;
  const leads = leadsOf(candidate);
  if (subject.generators.length < variableCount || dimensionAndDegree(leads, variableCount).dimension > 0) return false;
  const weights = gradingOf(ordering);
  const images = moduloFreshPrime(subject, subject.generators);
  const polynomials = images.polynomials.map((f) => {
    const top = monomialDegree(f[0].monomial, weights);
    return f.filter(({ monomial }) => monomialDegree(monomial, weights) === top);
  });
  const atInfinity = await leadsModuloPrime(subject, { ...images, polynomials }, ordering);
  if (dimensionAndDegree(atInfinity, variableCount).dimension > 0) return false;
  return sameMonomials(leads, await leadsModuloPrime(subject, images, ordering));
}
