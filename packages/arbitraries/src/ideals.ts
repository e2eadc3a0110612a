import fc from 'fast-check';
import { ingredientsOf, type RingOptions } from './coefficients';
import { dense, exponentsOf, sparse } from './polynomials';
import { difference, monomialText, productOfIdeals } from './text';

type Text = fc.Arbitrary<string>;
type Ideal = fc.Arbitrary<string[]>;

/** No exponent is above 2, which keeps a lexicographic basis within reach of a plain algorithm. */
function sparseSystem(
  variables: readonly string[],
  coefficient: Text,
  lowest: number,
  lengths: fc.ArrayConstraints,
): Ideal {
  const support = exponentsOf(variables.length, lowest, 3).filter((exponents) => !exponents.includes(3));
  const monomial = fc.constantFrom(...support.map((exponents) => monomialText(variables, exponents)));
  return fc.array(sparse(coefficient, monomial, lengths), lengths);
}

/** As many equations as variables, two of them quadrics, with every monomial of at least the lowest degree. */
function denseSquare(variables: readonly string[], coefficient: Text, lowest: number): Ideal {
  const support = (degree: number): string[] =>
    exponentsOf(variables.length, Math.min(lowest, degree), degree).map((e) => monomialText(variables, e));
  return fc.tuple(...variables.map((_, index) => dense(coefficient, support(index < 2 ? 2 : 1))));
}

/** The product of the ideals of a point and of a linear space through the origin. */
function pointAndSpace(variables: readonly string[], coefficient: Text): Ideal {
  const point = fc.tuple(...variables.map((variable) => coefficient.map((c) => difference(variable, c))));
  const space = fc.array(dense(coefficient, variables), { minLength: 1, maxLength: variables.length });
  return fc.tuple(point, space).map(productOfIdeals);
}

/**
 * Generators as text, few and low enough for Buchberger's algorithm. They are a mixture of dense square systems, unions of
 * linear spaces and binomials, mostly with long coefficients, and of short sparse lists, which give the zero, unit and
 * principal ideals. Some are singular at the origin, for the local orderings.
 */
export function someIdeal(options: RingOptions = {}): fc.Arbitrary<string[]> {
  const { variables, small, large } = ingredientsOf(options);
  return fc.noBias(
    fc.oneof(
      { withCrossShrink: true },
      { weight: 3, arbitrary: sparseSystem(variables, small, 0, { minLength: 0, maxLength: 3 }) },
      { weight: 2, arbitrary: sparseSystem(variables, large, 1, { minLength: 2, maxLength: 2 }) },
      { weight: 1, arbitrary: denseSquare(variables, small, 0) },
      { weight: 2, arbitrary: denseSquare(variables, large, 0) },
      { weight: 2, arbitrary: denseSquare(variables, large, 2) },
      { weight: 3, arbitrary: pointAndSpace(variables, large) },
    ),
  );
}
