import type { Residue } from '@modlift/number-theory/internal';
import { type Monomial, monomialDegree, type Polynomial, PolynomialRing, totalDegree } from '@modlift/polynomial';

/** Generators. */
export type Ideal<T = Residue> = readonly Polynomial<T>[];

/** The points of a chart at which some polynomials vanish. Chart i is where the i-th variable is 1. */
export interface Region<T = Residue> {
  readonly chart: number;
  /** In the chart's ring. None means the whole chart. */
  readonly support: Ideal<T>;
}

/** The ring of a chart, in grevlex. */
export function chartRing<T>({ field, variables }: PolynomialRing<T>, chart: number): PolynomialRing<T> {
  return new PolynomialRing(field, variables.toSpliced(chart, 1));
}

/** Forms on a chart. */
export function restrict<T>(affine: PolynomialRing<T>, chart: number, forms: Ideal<T>): Polynomial<T>[] {
  return forms.map((f) =>
    affine.fromTerms(f.map((term) => ({ ...term, monomial: term.monomial.toSpliced(chart, 1) }))),
  );
}

/** Polynomials on a chart as forms. A grevlex basis gives generators of the closure, and on the last chart its basis. */
export function extend<T>(projective: PolynomialRing<T>, chart: number, polynomials: Ideal<T>): Polynomial<T>[] {
  return polynomials.map((f) => {
    const degree = totalDegree(f);
    const fill = (monomial: Monomial): Monomial => monomial.toSpliced(chart, 0, degree - monomialDegree(monomial));
    return projective.fromTerms(f.map((term) => ({ ...term, monomial: fill(term.monomial) })));
  });
}

/** Projective space cut into disjoint regions: the last chart, then in each earlier one what the later ones miss. */
export function strata<T>(projective: PolynomialRing<T>): Region<T>[] {
  const last = projective.variables.length - 1;
  return projective.variables.map((_, depth) => {
    const affine = chartRing(projective, last - depth);
    return { chart: last - depth, support: Array.from({ length: depth }, (_, i) => affine.variable(last - 1 - i)) };
  });
}

/** The leading monomials of nonzero polynomials. */
export function leadsOf<T>(basis: Ideal<T>): Monomial[] {
  return basis.map(([lead]) => lead.monomial);
}
