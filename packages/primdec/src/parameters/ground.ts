// Between K[x], for K = k(t), and the polynomials k[x, t] over the ground field.
import { divideExactly, polynomialGcd } from '@modlift/multivariate';
import { multiply } from '@modlift/multivariate/internal';
import { type FunctionField, type Polynomial, PolynomialRing, type RationalFunction } from '@modlift/polynomial';

export type Fraction = RationalFunction<unknown>;
/** A polynomial over K. */
export type Parametric = Polynomial<Fraction>;
/** A polynomial over k. */
export type Ground = Polynomial<unknown>;

/** Names for variables of our own, which no input can have. */
export function auxiliaryNames(count: number): string[] {
  return Array.from({ length: count }, (_, index) => `#${index}`);
}

/** k[x, t], in a block ordering with the x first. */
export function groundRing({ ring }: FunctionField<unknown>, variables: readonly string[]): PolynomialRing<unknown> {
  const ordering = variables.length > 0 ? `(dp(${variables.length}),dp(${ring.variables.length}))` : 'dp';
  return new PolynomialRing(ring.field, [...variables, ...ring.variables], ordering);
}

/** f as a numerator in k[x, t] over the least common denominator in k[t]. The terms keep the order that x has in f. */
export function clearDenominators({ ring }: FunctionField<unknown>, f: Parametric): Fraction {
  const over = (g: Ground, h: Ground): Ground => divideExactly(ring, g, h) as Ground;
  const denominator = f.reduce(
    (common: Ground, { coefficient: { denominator: next } }) =>
      divideExactly(ring, common, next)
        ? common
        : multiply(ring, common, over(next, polynomialGcd(ring, common, next))),
    ring.constant(ring.field.one),
  );
  const numerator = f.flatMap(({ coefficient, monomial }) =>
    multiply(ring, coefficient.numerator, over(denominator, coefficient.denominator)).map((term) => ({
      coefficient: term.coefficient,
      monomial: [...monomial, ...term.monomial],
    })),
  );
  return { numerator, denominator };
}

/** A polynomial of `groundRing` with `count` variables x, as one in x with coefficients in k[t]. */
export function collect(f: Ground, count: number): Polynomial<Ground> {
  const terms: { coefficient: Ground[number][]; monomial: number[] }[] = [];
  for (const { coefficient, monomial } of f) {
    if (!terms.at(-1)?.monomial.every((exponent, index) => exponent === monomial[index])) {
      terms.push({ coefficient: [], monomial: monomial.slice(0, count) });
    }
    terms[terms.length - 1].coefficient.push({ coefficient, monomial: monomial.slice(count) });
  }
  return terms;
}

/** The same, as a polynomial over K. */
export function overFractions(field: FunctionField<unknown>, f: Ground, count: number): Parametric {
  return collect(f, count).map(({ coefficient, monomial }) => ({ coefficient: field.fraction(coefficient), monomial }));
}

/** f with further variables at a place among its own. */
export function insertVariables<T>(f: Polynomial<T>, place: number, count: number): Polynomial<T> {
  const zeros = new Array<number>(count).fill(0);
  return f.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.toSpliced(place, 0, ...zeros) }));
}
