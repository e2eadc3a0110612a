// Interpolated functions, put back in their places as coefficients.
import { type FractionSupport, fractionBuilder } from '@modlift/interpolation/internal';
import type { LazyPolynomials } from '@modlift/modstd';
import { exponentsOf, lazyList } from '@modlift/modstd/internal';
import type { Layout } from '@modlift/modular';
import {
  type FunctionField,
  joinTerms,
  type Monomial,
  type PolynomialRing,
  type RationalFunction,
  unpackMonomials,
} from '@modlift/polynomial';
import { formatQuotient, startsOf } from '@modlift/polynomial/internal';

/** The coefficients in the ground field, by the polynomials of the functions' support. */
export interface GroundCoefficients<T> {
  values(polynomial: number): ArrayLike<T>;
  /** The coefficients of a numerator and its denominator as `format` of the field writes them. */
  texts(numerator: number, denominator: number): readonly [readonly string[], readonly string[]];
}

/** The polynomials with these terms, whose coefficients are the functions in turn. */
export function polynomialsWith<T>(
  ring: PolynomialRing<RationalFunction<T>>,
  terms: Layout,
  functions: FractionSupport,
  coefficients: GroundCoefficients<T>,
): LazyPolynomials<RationalFunction<T>> {
  const { names, indexes } = terms.labels as Required<Layout>['labels'];
  const { support, classOf } = functions;
  const monomials = names.map((name) => exponentsOf(name, ring.variables.length) as Monomial);
  const [starts, ownStarts] = [startsOf(terms), startsOf(support)];
  const firstNumerator = support.lengths.length - classOf.length;
  const build = fractionBuilder(functions, coefficients.values);
  let powers: string[] | undefined;

  /** Terms that only some points had come last, whatever their monomials. */
  function termsOf(index: number): number[] {
    return Array.from({ length: terms.lengths[index] }, (_, i) => starts[index] + i)
      .filter((term) => support.lengths[firstNumerator + term] > 0)
      .sort((a, b) => ring.ordering.compare(monomials[indexes[b]], monomials[indexes[a]]));
  }

  function formatPolynomial(polynomial: number, texts: readonly string[]): string {
    const { ring: own } = ring.field as FunctionField<T>;
    powers ??= unpackMonomials(support).map((monomial) => own.formatMonomial(monomial));
    const labels = support.monomials.subarray(ownStarts[polynomial]);
    return joinTerms(
      texts,
      texts.map((_, i) => (powers as string[])[labels[i]]),
    );
  }

  function formatFunction(term: number): string {
    const [above, below] = coefficients.texts(firstNumerator + term, classOf[term]);
    return formatQuotient(formatPolynomial(firstNumerator + term, above), formatPolynomial(classOf[term], below));
  }

  return lazyList(
    ring,
    starts.map((start) => monomials[indexes[start]]),
    (index) => termsOf(index).map((term) => ({ coefficient: build(term), monomial: monomials[indexes[term]] })),
    (index) => {
      const own = termsOf(index);
      return joinTerms(
        own.map(formatFunction),
        own.map((term) => ring.formatMonomial(monomials[indexes[term]])),
      );
    },
  );
}
