import { dimensionAndDegree, monomialDegree } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { sameMonomials } from '../leading-monomials';
import { type Ideal, leadsOf, type Polynomials } from './candidates';
import { atFreshPlace, leadsModuloPrime, moduloFreshPrime } from './images';

/**
 * Whether the ideal is shown to have no more zeros than a candidate in a degree ordering has standard monomials.
 * If the top forms of the generators have no common zero modulo a prime, the quotient is a finite module over the
 * integers localized there. By Nakayama's lemma its dimension over Q is then at most that modulo the prime.
 */
export async function isBoundedAtInfinity<T>(ideal: Ideal<T>, candidate: Polynomials<T>): Promise<boolean> {
  const { ordering } = ideal.ring;
  const { variableCount } = ordering;
  const leads = leadsOf(candidate);
  if (ideal.generators.length < variableCount || dimensionAndDegree(leads, variableCount).dimension > 0) return false;
  const weights = gradingOf(ordering);
  const images = atFreshPlace(ideal, ideal.generators);
  const polynomials = images.polynomials.map((f) => {
    const top = monomialDegree(f[0].monomial, weights);
    return f.filter(({ monomial }) => monomialDegree(monomial, weights) === top);
  });
  const atInfinity = await leadsModuloPrime(ideal, { ...images, polynomials }, ordering);
  if (dimensionAndDegree(atInfinity, variableCount).dimension > 0) return false;
  return sameMonomials(leads, await leadsModuloPrime(ideal, images, ordering));
}

/** There are 4^n ways for n coordinates to be zero, small, units or large, and each takes a search. */
const FEW_VARIABLES = 6;

/**
 * Whether the ideal is shown to be that of a candidate, provided that this is a Gröbner basis of a larger ideal. The two
 * agree modulo a prime, and so by Nakayama's lemma near every zero that is integral there. The other zeros are ruled out.
 */
export async function isBoundedOnOrbits<T>(ideal: Ideal<T>, candidate: Polynomials<T>): Promise<boolean> {
  const { ground, ring, generators, run } = ideal;
  const { variableCount } = ring.ordering;
  if (!ground.hasNoEscapingZeros || variableCount > Math.min(generators.length, FEW_VARIABLES)) return false;
  const { prime, polynomials } = moduloFreshPrime(ideal, [...generators, ...candidate]);
  if (!(await ground.hasNoEscapingZeros(ring, generators, candidate, prime, run))) return false;
  const images = { prime, polynomials: polynomials.slice(0, generators.length) };
  return sameMonomials(leadsOf(candidate), await leadsModuloPrime(ideal, images, ring.ordering));
}
