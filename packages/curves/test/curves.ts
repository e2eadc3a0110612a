import { eliminate } from '@modlift/ideal';
import type { LazyPolynomials } from '@modlift/modstd';
import { type Polynomial, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export type System = [ring: PolynomialRing<unknown>, generators: Polynomial<unknown>[]];

/** Generators between commas, in one-letter variables. */
export function system(variables: string, text: string, characteristic = 0, order = 'dp'): System {
  const field = characteristic === 0 ? rationals : primeField(characteristic);
  const ring = new PolynomialRing<unknown>(field, [...variables], order);
  return [ring, text.split(',').map((part) => ring.parse(part))];
}

export function texts(list: LazyPolynomials<unknown>): string[] {
  return list.leadingMonomials.map((_, index) => list.format(index));
}

export const characteristics = fc.constantFrom(0, 2, 3, 5, 32003, 2 ** 31 - 1);

/** A monic polynomial in t. Its many zero coefficients make for singular points that are worse than nodes. */
function polynomialInT(degree: number): fc.Arbitrary<string> {
  const coefficient = fc.oneof(fc.constant(0), fc.integer({ min: -3, max: 3 }));
  return fc
    .array(coefficient, { minLength: degree, maxLength: degree })
    .map((lower) => [...lower, 1].map((value, power) => `(${value})*t^${power}`).join('+'));
}

/** Equations that give each variable as a function of t. The first has a pole at t = ∞, so the image is a curve. */
export function parametrization(variables: string, largestDegree: number): fc.Arbitrary<string> {
  const numerator = fc.integer({ min: 2, max: largestDegree }).chain(polynomialInT);
  const denominator = fc.integer({ min: 0, max: 1 }).chain(polynomialInT);
  return fc
    .tuple(denominator, ...Array.from(variables, () => numerator))
    .map(([below, ...above]) => [`s*(${below})-1`, ...above.map((f, i) => `${variables[i]}-s*(${f})`)].join());
}

/** The closure of the image of a parametrization. */
export async function imageOf(variables: string, equations: string, characteristic: number): Promise<System> {
  const image = await eliminate(...system(`st${variables}`, equations, characteristic), ['s', 't'], { seed: 1 });
  return [image.ring, image.polynomials()];
}

/** Böhm, Decker, Fieker, Pfister 2015, Example 5.12. */
export const sextic = 'x^6+y^6+7*x^5*z+x^3*y^2*z-31*x^4*z^2-224*x^3*z^3+244*x^2*z^4+1632*x*z^5+576*z^6';

/** Plane curves over Q with their genus and delta, as Singular 4.3.1 confirms. */
export const planeCurves: [name: string, equation: string, genus: number, delta: number][] = [
  ['a smooth quartic', 'x^4+y^4+z^4', 3, 0],
  ['a node at infinity', 'x^2*y-z^2*y-x^3+2*z^3', 0, 1],
  ['a tacnode and a node', '2*x^4-3*x^2*y*z+y^2*z^2-2*y^3*z+y^4', 0, 3],
  ['a deep point at infinity', 'y^2*z^5-x^7+x*z^6', 3, 12],
  ['two Puiseux pairs', '(y^2*z-x^3)^2*z-4*x^5*y*z-x^7', 0, 15],
  ['conjugate cusps', '(x^2-2*z^2)^3-(y^2-3*z^2)^2*(y+5*z)*z', 6, 4],
  ['conjugate double tangents', '(x^2-2*y^2)^2*z^2+x^2*y^4+y^6-3*x^6', 2, 8],
  ['conjugate tacnodes', 'y^2*z^6-(x^2+z^2)^4-y^3*z^5', 3, 18],
];
