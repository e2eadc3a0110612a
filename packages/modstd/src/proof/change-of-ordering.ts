import type { Run } from '@modlift/modular';
import {
  dimensionAndDegree,
  type Monomial,
  type Ordering,
  type Polynomial,
  type PolynomialRing,
  packSupport,
} from '@modlift/polynomial';
import { sameMonomials } from '../leading-monomials';
import { primeFieldTask } from '../prime-field';
import { leadingMonomialsOf } from '../supports';
import type { GroundField } from './ground-field';

type Polynomials<T> = readonly Polynomial<T>[];

/**
 * The leading monomials in the new ordering, by exact elimination modulo a prime that divides no denominator of a monic
 * Gröbner basis. The quotient is free over the integers localized at that prime, so the monomials that these leave
 * standard, being independent modulo the prime, are independent over Q.
 */
async function leadsModuloPrime<T>(
  ground: GroundField<T>,
  known: Polynomials<T>,
  ordering: Ordering,
  run: Run,
): Promise<Monomial[]> {
  for (;;) {
    const prime = run.nextPrime();
    const residues = ground.reduce(
      known.flatMap((f) => f.map((term) => term.coefficient)),
      prime,
    );
    if (!residues) continue;
    const packed = {
      support: packSupport(known, ordering.variableCount),
      residues: Uint32Array.from(residues),
    };
    const basis = await run.execute('prove', primeFieldTask, packed, { prime, ordering: ordering.name });
    return leadingMonomialsOf(basis.support);
  }
}

/**
 * Whether a candidate is shown to be a Gröbner basis, in a new ordering, of the ideal whose reduced basis in `source`
 * is known. It is if it lies in the ideal and its standard monomials are independent modulo the ideal.
 * In dimension zero they span the quotient, so it is enough to count them.
 */
export async function isBasisInNewOrdering<T>(
  ground: GroundField<T>,
  source: PolynomialRing<T>,
  known: Polynomials<T>,
  ordering: Ordering,
  candidate: Polynomials<T>,
  run: Run,
): Promise<boolean> {
  const leads = candidate.map((g) => g[0].monomial);
  const found = dimensionAndDegree(leads, ordering.variableCount);
  const expected = dimensionAndDegree(
    known.map((g) => g[0].monomial),
    ordering.variableCount,
  );
  if (found.dimension !== expected.dimension) return false;
  const isIndependent =
    expected.dimension <= 0
      ? found.degree === expected.degree
      : sameMonomials(leads, await leadsModuloPrime(ground, known, ordering, run));
  if (!isIndependent) return false;
  const dividends = candidate.map((g) => source.fromTerms(g));
  return !(await ground.findNonzeroRemainder(source, { basis: known, dividends }, run));
}
