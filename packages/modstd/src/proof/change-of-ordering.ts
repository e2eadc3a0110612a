import type { Run } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import {
  dimensionAndDegree,
  type Monomial,
  type Ordering,
  type Polynomial,
  type PolynomialRing,
  packSupport,
} from '@modlift/polynomial';
import { findNonzeroRemainder } from '../division/find-remainder';
import { sameMonomials } from '../leading-monomials';
import { primeFieldTask } from '../prime-field';
import { leadingMonomialsOf } from '../supports';

type Polynomials = readonly Polynomial<Rational>[];

/**
 * The leading monomials in the new ordering, by exact elimination modulo a prime that divides no denominator of a monic
 * Gröbner basis. The quotient is free over the integers localized at that prime, so the monomials that these leave
 * standard, being independent modulo the prime, are independent over Q.
 */
async function leadsModuloPrime(known: Polynomials, ordering: Ordering, run: Run): Promise<Monomial[]> {
  for (;;) {
    const prime = run.nextPrime();
    const residues = known.flatMap((f) => f.map((term) => reduceRational(term.coefficient, prime)));
    if (residues.includes(undefined)) continue;
    const packed = {
      support: packSupport(known, ordering.variableCount),
      residues: Uint32Array.from(residues as number[]),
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
export async function isBasisInNewOrdering(
  source: PolynomialRing<Rational>,
  known: Polynomials,
  ordering: Ordering,
  candidate: Polynomials,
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
      : sameMonomials(leads, await leadsModuloPrime(known, ordering, run));
  if (!isIndependent) return false;
  const dividends = candidate.map((g) => source.fromTerms(g));
  return !(await findNonzeroRemainder(source, { basis: known, dividends }, run));
}
