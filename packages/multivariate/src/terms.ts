// What can be read off the terms of a nonzero polynomial, or done to them one by one.
import { gcd, lcm, type Rational, rational } from '@modlift/number-theory';
import type { Field, Monomial, Polynomial, PolynomialRing } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';

/** The largest monomial that divides f. */
export function monomialContent<T>(f: Polynomial<T>): number[] {
  const least = f[0].monomial.slice();
  for (const { monomial } of f) {
    for (let i = 0; i < least.length; i++) if (monomial[i] < least[i]) least[i] = monomial[i];
  }
  return least;
}

/** f times a monomial, whose exponents may be negative. */
export function shift<T>(f: Polynomial<T>, by: Monomial): Polynomial<T> {
  if (!by.some(Boolean)) return f;
  return f.map(({ coefficient, monomial }) => ({ coefficient, monomial: monomial.map((e, i) => e + by[i]) }));
}

/** f over a monomial that divides it. */
export function unshift<T>(f: Polynomial<T>, by: Monomial): Polynomial<T> {
  return shift(
    f,
    by.map((exponent) => -exponent),
  );
}

/** The indices of the entries that are not zero. */
export function occurring(degrees: readonly number[]): number[] {
  const variables: number[] = [];
  for (let i = 0; i < degrees.length; i++) if (degrees[i] > 0) variables.push(i);
  return variables;
}

/** For each of some variables, the number of terms that have each power of it. */
export function coefficientLengths<T>(
  f: Polynomial<T>,
  variables: readonly number[],
  degrees: readonly number[],
): number[][] {
  const counts = variables.map((variable): number[] => new Array(degrees[variable] + 1).fill(0));
  for (const { monomial } of f) for (let i = 0; i < variables.length; i++) counts[i][monomial[variables[i]]]++;
  return counts;
}

/** Interpolation needs as many images as the longest coefficient by the main variable has terms. */
export function longest(lengths: readonly number[]): number {
  return lengths.reduce((most, length) => Math.max(most, length));
}

export function isRationals(field: Field<unknown>): field is Field<Rational> {
  return field.characteristic === 0 && typeof (field.one as Rational).numerator === 'bigint';
}

/** The coefficients of f as a content times coprime integers, of which the first is positive. */
export function splitContent(f: Polynomial<Rational>): { content: Rational; integers: bigint[] } {
  let [common, multiple] = [0n, 1n];
  for (const { coefficient } of f) {
    const { numerator, denominator } = coefficient;
    if (common !== 1n) common = gcd(common, numerator);
    if (denominator !== 1n && multiple % denominator !== 0n) multiple = lcm(multiple, denominator);
  }
  if (f[0].coefficient.numerator < 0n) common = -common;
  const integers = f.map(({ coefficient: { numerator, denominator } }) => {
    const reduced = common === 1n ? numerator : numerator / common;
    return multiple === denominator ? reduced : reduced * (multiple / denominator);
  });
  return { content: { numerator: common, denominator: multiple }, integers };
}

/** Over Q the multiple of f with coprime integers, the leading one positive. Over other fields the monic one. */
export function normalize<T>(field: Field<T>, f: Polynomial<T>): Polynomial<T> {
  if (isRationals(field)) {
    const { content, integers } = splitContent(f as Polynomial<Rational>);
    if (content.numerator === 1n && content.denominator === 1n) return f;
    return f.map(({ monomial }, i) => ({ coefficient: rational(integers[i]) as T, monomial }));
  }
  if (field.equals(f[0].coefficient, field.one)) return f;
  const unit = field.invert(f[0].coefficient);
  return f.map(({ coefficient, monomial }) => ({ coefficient: field.multiply(coefficient, unit), monomial }));
}

/** The coefficients of a polynomial in one of its ring's variables, the constant one first. */
export function toCoefficients<T>(field: Field<T>, f: Polynomial<T>, variable: number): T[] {
  const coefficients: T[] = new Array(degreesOf(f)[variable] + 1).fill(field.zero);
  for (const { coefficient, monomial } of f) coefficients[monomial[variable]] = coefficient;
  return coefficients;
}

export function fromCoefficients<T>(
  ring: PolynomialRing<T>,
  coefficients: readonly T[],
  variable: number,
): Polynomial<T> {
  const one = ring.variables.map(() => 0);
  return ring.fromTerms(
    coefficients.map((coefficient, power) => ({ coefficient, monomial: one.with(variable, power) })),
  );
}
