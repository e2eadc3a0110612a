import { type DivisionProblem, findNonzeroRemainder, type GroundField, type NonzeroRemainder } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { type Rational, reduceRational } from '@modlift/number-theory';
import { type NumberField, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { univariateRing } from '@modlift/univariate';
import { adjoinedOrdering } from './adjoined-steps';
import { liftBasis } from './lift-basis';
import type { AlgebraicNumber } from './system';

/** The polynomial in Q[X, t] that has t for α. */
function adjoin(f: Polynomial<AlgebraicNumber>): Polynomial<Rational> {
  return f.flatMap(({ coefficient, monomial }) =>
    coefficient
      .map((number, power) => ({ coefficient: number, monomial: [...monomial, power] }))
      .filter((term) => term.coefficient.numerator !== 0n)
      .reverse(),
  );
}

/**
 * Divides in Q[X, t] by the basis and the minimal polynomial. The leading monomials of a monic basis are free of t,
 * so a remainder there is one over Q(α), and the minimal polynomial brings no new S-pair.
 */
function divideOverRationals(
  ring: PolynomialRing<AlgebraicNumber>,
  { basis, dividends = [], pairs }: DivisionProblem<AlgebraicNumber>,
  run: Run,
): Promise<NonzeroRemainder | undefined> {
  const names = Array.from({ length: ring.variables.length + 1 }, (_, index) => `x${index}`);
  const adjoined = new PolynomialRing(rationals, names, adjoinedOrdering(ring.ordering));
  const f = [{ coefficient: (ring.field as NumberField).minimalPolynomial, monomial: ring.variables.map(() => 0) }];
  const divisors = [...basis.map((g) => (ring.field.equals(g[0].coefficient, ring.field.one) ? g : ring.monic(g))), f];
  return findNonzeroRemainder(adjoined, { basis: divisors.map(adjoin), dividends: dividends.map(adjoin), pairs }, run);
}

/** What the proofs over Q need to work over Q(α). */
export function overNumberField({ minimalPolynomial }: NumberField): GroundField<AlgebraicNumber> {
  return {
    liftBasis,
    findNonzeroRemainder: divideOverRationals,
    reduce(values, prime) {
      const reduced = [minimalPolynomial, ...values].map((value) => value.map((c) => reduceRational(c, prime)));
      if (reduced.some((residues) => residues.includes(undefined))) return undefined;
      const [f, ...others] = reduced as number[][];
      const ring = univariateRing(prime);
      const [root] = ring.roots(f);
      return root === undefined ? undefined : others.map((value) => ring.evaluate(value, root));
    },
  };
}
