// Number fields for properties. The generator is always named a.
import { someCoefficient } from '@modlift/arbitraries';
import { numberField, PolynomialRing } from '@modlift/polynomial';
import fc from 'fast-check';

/** Q(a), from the integer coefficients of the minimal polynomial, the constant one first. */
export const fieldOf = (...coefficients) =>
  numberField(
    'a',
    coefficients.map((c) => ({ numerator: BigInt(c), denominator: 1n })),
  );

export const gaussian = fieldOf(1, 0, 1);

/**
 * A field of degree 2 to 4 and the first primes of a run. Modulo each of the listed primes, the minimal polynomial has
 * several factors, and one of them is not linear.
 */
const fieldAndPrimes = fc.noBias(
  fc.constantFrom(
    [gaussian, []],
    [fieldOf(-5, 0, 3), []],
    [fieldOf(-2, 0, 0, 1), []],
    [fieldOf(-2, 0, 0, 1), [10007, 10037, 10061, 10067, 10079, 10091]],
    [fieldOf(1, 0, 0, 0, 1), [10007, 10037, 10039, 10061, 10067, 10069]],
  ),
);

/** A ring over such a field in one of the orderings, and the options of a run in it. */
export const ringAndOptions = (variables, ...orderings) =>
  fc
    .noBias(fc.tuple(fieldAndPrimes, fc.constantFrom(...orderings), fc.boolean()))
    .map(([[field, firstPrimes], ordering, prove]) => ({
      ring: new PolynomialRing(field, variables, ordering),
      options: { firstPrimes, prove, seed: 1 },
    }));

/** Numbers r + s·a, where r and s have so many bits. */
export const algebraicOf = (bits) => someCoefficient({ bits, generator: 'a' });

/** Whether some coefficient over Q(a) is not rational. */
export const isIrrational = (polynomials) => polynomials.flat().some(({ coefficient }) => coefficient.length > 1);
