import type { LazyPolynomials } from '@modlift/modstd';
import { exponentsOf, lazyList } from '@modlift/modstd/internal';
import type { Candidate, Layout } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { joinTerms, MonomialTable, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import type { AlgebraicNumber } from './system';

/** Each term has one residue for each of 1, t, t², …, named by the exponents of that power and of its monomial. */
export function withPowers(layout: Layout, degree: number): Layout {
  const { lengths, labels } = layout as Required<Layout>;
  const terms = labels.indexes;
  const names = labels.names.flatMap((name) =>
    Array.from({ length: degree }, (_, i) => (name ? `${i},${name}` : `${i}`)),
  );
  const indexes = new Uint32Array(terms.length * degree);
  for (let term = 0, at = 0; term < terms.length; term++) {
    for (let power = 0; power < degree; power++) indexes[at++] = terms[term] * degree + power;
  }
  return { lengths: lengths.map((length) => length * degree), labels: { names, indexes } };
}

function trim(coefficients: Rational[]): AlgebraicNumber {
  return coefficients.slice(0, coefficients.findLastIndex(({ numerator }) => numerator !== 0n) + 1);
}

/**
 * The polynomials that were lifted from images with such layouts, with α for t
 * (Boku, Decker, Fieker, Steenpass 2015, Algorithm 3, line 4).
 */
export function liftedPolynomials(
  ring: PolynomialRing<AlgebraicNumber>,
  degree: number,
  { layout: { lengths, labels }, parts }: Pick<Candidate, 'layout' | 'parts'>,
): LazyPolynomials<AlgebraicNumber> {
  const { names, indexes } = labels as NonNullable<Layout['labels']>;
  // Other images than the test's may bring some powers of a term and not the rest, or names that are none of ours.
  const table = new MonomialTable();
  const places = names.map((name) => {
    const [power, ...monomial] = exponentsOf(name, ring.variables.length + 1) ?? [degree];
    return power < degree ? { power, monomial: table.add(monomial) } : undefined;
  });
  const starts = startsOf({ lengths });
  const name = ring.field.generator?.name as string;
  const powers = Array.from({ length: degree }, (_, i) => ['1', name][i] ?? `${name}^${i}`).reverse();

  /** The terms of a polynomial in decreasing order, from the list of all its numbers. */
  function termsOf<N>(index: number, numbers: N[], zero: N): Polynomial<N[]> {
    const coefficients = new Map<number, N[]>();
    for (const [i, number] of numbers.entries()) {
      const place = places[indexes[starts[index] + i]];
      if (!place) continue;
      if (!coefficients.has(place.monomial)) coefficients.set(place.monomial, new Array(degree).fill(zero));
      (coefficients.get(place.monomial) as N[])[place.power] = number;
    }
    return Array.from(coefficients, ([monomial, coefficient]) => ({
      coefficient,
      monomial: table.monomials[monomial],
    })).sort((a, b) => ring.ordering.compare(b.monomial, a.monomial));
  }

  const polynomial = (index: number): Polynomial<AlgebraicNumber> =>
    termsOf(index, parts[index].values(), rational(0n))
      .map(({ coefficient, monomial }) => ({ coefficient: trim(coefficient), monomial }))
      .filter(({ coefficient }) => coefficient.length > 0);
  const leads = starts.map((start) => table.monomials[places[indexes[start]]?.monomial as number]);
  return lazyList(ring, leads, polynomial, (index) => {
    const terms = termsOf(index, parts[index].texts(), '0');
    return joinTerms(
      terms.map(({ coefficient }) => joinTerms(coefficient.reverse(), powers)),
      terms.map(({ monomial }) => ring.formatMonomial(monomial)),
    );
  });
}
