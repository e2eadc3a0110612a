import fc from 'fast-check';
import { longInteger } from './numbers';
import { checkCounts, checkVariables, XYZ } from './options';
import { asFactor, integerText, numberText, product, sum } from './text';

export interface CoefficientOptions {
  /** The length of most numerators. 40 by default, so that a result over Q needs several word primes. */
  readonly bits?: number;
  /** The name of an algebraic number or a parameter a. Coefficients are then r + s·a. */
  readonly generator?: string;
}

export interface RingOptions extends CoefficientOptions {
  /** x, y and z by default. */
  readonly variables?: readonly string[];
  /** Coefficients of your own, given a length in bits. Each text must be able to stand as a factor. */
  readonly coefficientOf?: (bits: number) => fc.Arbitrary<string>;
}

type Text = fc.Arbitrary<string>;

/**
 * A number as text that can stand as a factor, such as `(-17/3)`. Its denominator divides 105, so it has a value in every
 * characteristic but 3, 5 and 7.
 */
export function someCoefficient({ bits = 40, generator }: CoefficientOptions = {}): fc.Arbitrary<string> {
  checkCounts(0, { bits });
  const fraction = fc
    .tuple(longInteger(bits), fc.constantFrom(1n, 1n, 1n, 3n, 35n))
    .map(([numerator, denominator]) => numberText({ numerator, denominator }));
  if (generator === undefined) return fraction;
  return fc
    .tuple(fraction, longInteger(bits))
    .map(([r, s]) => asFactor(sum([r, product([integerText(s), generator])])));
}

/** The variables, and coefficients of 4 bits and of the length asked for. */
export function ingredientsOf(options: RingOptions): { variables: readonly string[]; small: Text; large: Text } {
  const { variables = XYZ, bits = 40, generator } = options;
  const { coefficientOf = (length) => someCoefficient({ bits: length, generator }) } = options;
  checkVariables(variables);
  return { variables, small: coefficientOf(4), large: coefficientOf(bits) };
}
