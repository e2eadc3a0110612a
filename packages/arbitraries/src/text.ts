// Polynomials as text. Zeros and ones are left out, so that a shrunk counterexample is short.
import type { Rational } from './numbers';

/** In brackets unless it is a natural number, so that it can stand as a factor. */
export function numberText({ numerator, denominator }: Rational): string {
  if (denominator !== 1n && numerator !== 0n) return `(${numerator}/${denominator})`;
  return numerator < 0n ? `(${numerator})` : `${numerator}`;
}

export const integerText = (n: bigint | number): string => numberText({ numerator: BigInt(n), denominator: 1n });

/** The text in brackets, unless it is a name or a natural number. */
export const asFactor = (text: string): string => (/^\w+$/.test(text) ? text : `(${text})`);

export const sum = (terms: readonly string[]): string => terms.filter((term) => term !== '0').join('+') || '0';

/** No factor may be a sum without brackets. */
export const product = (factors: readonly string[]): string =>
  factors.includes('0') ? '0' : factors.filter((factor) => factor !== '1').join('*') || '1';

export const power = (base: string, exponent: number): string =>
  exponent === 0 ? '1' : exponent === 1 ? asFactor(base) : `${asFactor(base)}^${exponent}`;

export const difference = (text: string, factor: string): string => (factor === '0' ? text : `${text}-${factor}`);

export const monomialText = (variables: readonly string[], exponents: readonly number[]): string =>
  product(variables.map((variable, index) => power(variable, exponents[index])));

/** Generators of the product of one or more ideals. */
export const productOfIdeals = (ideals: readonly (readonly string[])[]): string[] =>
  ideals
    .map((ideal) => (ideals.length > 1 ? ideal.map(asFactor) : [...ideal]))
    .reduce((first, second) => first.flatMap((f) => second.map((g) => product([f, g]))));
