import {
  type FunctionField,
  type Polynomial,
  PolynomialRing,
  type RationalFunction,
  type Term,
} from '@modlift/polynomial';
import { divideExactly } from './exact-division';
import { multiply } from './product';
import { sparseGcd } from './sparse-gcd';

type OverParameters<T> = Polynomial<RationalFunction<T>>;

/** K(t)[x] and K[x, t]. By Gauss's lemma they have the same irreducible polynomials, but for those in t alone. */
export interface Flattening<T> {
  readonly ring: PolynomialRing<T>;
  /** The multiple of a nonzero f whose coefficients are coprime polynomials in t. */
  flatten(f: OverParameters<T>): Polynomial<T>;
  restore(f: Polynomial<T>): OverParameters<T>;
}

export function flattening<T>(outer: PolynomialRing<RationalFunction<T>>, poll: () => void): Flattening<T> {
  const field = outer.field as FunctionField<T>;
  const inner = field.ring;
  const ring = new PolynomialRing(inner.field, [...outer.variables, ...inner.variables]);
  const count = outer.variables.length;
  return {
    ring,
    flatten(f) {
      const common = f
        .map(({ coefficient }) => coefficient.denominator)
        .reduce((a, b) => multiply(inner, a, sparseGcd(inner, [a, b], poll).cofactors[1], { poll }));
      const content = f
        .map(({ coefficient }) => coefficient.numerator)
        .sort((a, b) => a.length - b.length)
        .reduce((a, b) => sparseGcd(inner, [a, b], poll).gcd);
      const over = (a: Polynomial<T>, b: Polynomial<T>): Polynomial<T> =>
        divideExactly(inner, a, b, { poll }) as Polynomial<T>;
      return ring.fromTerms(
        f.flatMap(({ coefficient: { numerator, denominator }, monomial }) => {
          const terms = multiply(inner, over(numerator, content), over(common, denominator), { poll });
          return terms.map((term) => ({ ...term, monomial: [...monomial, ...term.monomial] }));
        }),
      );
    },
    restore(f) {
      const groups = new Map<string, Term<T>[]>();
      for (const term of f) {
        const key = term.monomial.slice(0, count).join();
        if (!groups.get(key)?.push(term)) groups.set(key, [term]);
      }
      return outer.fromTerms(
        Array.from(groups.values(), (terms) => ({
          coefficient: field.fraction(
            inner.fromTerms(terms.map((term) => ({ ...term, monomial: term.monomial.slice(count) }))),
          ),
          monomial: terms[0].monomial.slice(0, count),
        })),
      );
    },
  };
}
