import { lazyList, once, type Restriction } from '@modlift/modstd/internal';
import type { Rational } from '@modlift/number-theory';
import {
  matrixOrdering,
  monomialsEqual,
  type NumberField,
  type Ordering,
  type Polynomial,
  PolynomialRing,
  rationals,
} from '@modlift/polynomial';
import type { AlgebraicNumber } from './system';

/** The product ordering with one more variable t, the last, that only breaks ties. */
export const adjoinedOrdering = once(({ matrix, variableCount }: Ordering) =>
  matrixOrdering([...matrix.map((row) => [...row, 0]), [...new Array(variableCount).fill(0), 1]]),
);

/** The polynomial in Q[X, t] that has t for α. */
function down(f: Polynomial<AlgebraicNumber>): Polynomial<Rational> {
  return f.flatMap(({ coefficient, monomial }) =>
    coefficient
      .map((number, power) => ({ coefficient: number, monomial: [...monomial, power] }))
      .filter((term) => term.coefficient.numerator !== 0n)
      .reverse(),
  );
}

/** The terms of one monomial in X are neighbours, and the first has the highest power of t. */
function up(f: Polynomial<Rational>): Polynomial<AlgebraicNumber> {
  const terms: { coefficient: Rational[]; monomial: readonly number[] }[] = [];
  for (const { coefficient, monomial } of f) {
    const power = monomial[monomial.length - 1];
    if (terms.length === 0 || !monomialsEqual(terms[terms.length - 1].monomial, monomial)) {
      terms.push({ coefficient: new Array(power + 1).fill(rationals.zero), monomial: monomial.slice(0, -1) });
    }
    terms[terms.length - 1].coefficient[power] = coefficient;
  }
  return terms;
}

/**
 * Q(α)[X] as Q[X, t] modulo the minimal polynomial, where t has α's name. A reduced basis there is the minimal polynomial
 * and the reduced basis over Q(α), or else 1 (Boku, Decker, Fieker, Steenpass 2015, Theorem 5.1).
 */
export function restrict(ring: PolynomialRing<AlgebraicNumber>): Restriction<AlgebraicNumber, Rational> {
  const { generator, minimalPolynomial } = ring.field as NumberField;
  return {
    ring: new PolynomialRing(rationals, [...ring.variables, generator.name], adjoinedOrdering(ring.ordering)),
    relations: [down([{ coefficient: minimalPolynomial, monomial: ring.variables.map(() => 0) }])],
    degree: minimalPolynomial.length - 1,
    down,
    up,
    basisOver({ leadingMonomials, polynomial }) {
      const first = leadingMonomials[0].at(-1) === 0 ? 0 : 1;
      const leads = leadingMonomials.slice(first).map((lead) => lead.slice(0, -1));
      return lazyList(ring, leads, (index) => up(polynomial(first + index)));
    },
  };
}
