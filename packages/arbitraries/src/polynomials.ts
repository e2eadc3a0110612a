import fc from 'fast-check';
import { ingredientsOf, type RingOptions } from './coefficients';
import { checkCounts } from './options';
import { monomialText, product, sum } from './text';

export interface PolynomialOptions extends RingOptions {
  /** The least degree of a term, 0 by default. */
  readonly minDegree?: number;
  /** The highest degree of a term, 3 by default. */
  readonly maxDegree?: number;
  /** 3 by default. */
  readonly maxTerms?: number;
}

type Text = fc.Arbitrary<string>;

/** The exponents of all monomials whose degree is in a range. */
export function exponentsOf(count: number, lowest: number, highest: number): number[][] {
  if (count === 0) return lowest <= 0 ? [[]] : [];
  return Array.from({ length: highest + 1 }, (_, e) =>
    exponentsOf(count - 1, lowest - e, highest - e).map((rest) => [e, ...rest]),
  ).flat();
}

/** A polynomial with each of these monomials. */
export const dense = (coefficient: Text, support: readonly string[]): Text =>
  fc.tuple(...support.map((monomial) => coefficient.map((c) => product([c, monomial])))).map(sum);

export const sparse = (coefficient: Text, monomial: Text, lengths: fc.ArrayConstraints): Text =>
  fc.array(fc.tuple(coefficient, monomial).map(product), lengths).map(sum);

/** A polynomial as text, such as `5*x^2*z+(-17/3)*y`. It may be 0, and like terms are not collected. */
export function somePolynomial(options: PolynomialOptions = {}): fc.Arbitrary<string> {
  const { minDegree = 0, maxDegree = 3, maxTerms = 3 } = options;
  const { variables, large } = ingredientsOf(options);
  checkCounts(0, { minDegree, maxTerms });
  checkCounts(minDegree, { maxDegree });
  const monomial = fc
    .array(fc.constantFrom(...variables), { minLength: minDegree, maxLength: maxDegree, size: 'max' })
    .map((factors) => variables.map((variable) => factors.filter((factor) => factor === variable).length))
    .map((exponents) => monomialText(variables, exponents));
  return sparse(large, monomial, { maxLength: maxTerms, size: 'max' });
}
