import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { type Monomial, packSupport, type Support, unpackMonomials } from '@modlift/polynomial';

/** The monomials of each polynomial. */
export function monomialLists(support: Support): Monomial[][] {
  const distinct = unpackMonomials(support);
  let end = 0;
  return Array.from(support.lengths, (length) => {
    end += length;
    return Array.from(support.monomials.subarray(end - length, end), (index) => distinct[index]);
  });
}

export function supportOf(lists: readonly (readonly Monomial[])[], variableCount: number): Support {
  const polynomials = lists.map((list) => list.map((monomial) => ({ coefficient: 1, monomial })));
  return packSupport(polynomials, variableCount);
}

export function powerOf(variable: number, exponent: number, variableCount: number): Monomial {
  return Array.from({ length: variableCount }, (_, index) => (index === variable ? exponent : 0));
}

/** The first `count` powers of a variable, from the highest down to 1. */
export function powersBelow(variable: number, count: number, variableCount: number): Monomial[] {
  return Array.from({ length: count }, (_, index) => powerOf(variable, count - 1 - index, variableCount));
}

/** The coefficients of a polynomial of degree below `length`, with zeros at the end. */
export function padded(coefficients: ArrayLike<number>, length: number): Uint32Array {
  const vector = new Uint32Array(length);
  vector.set(coefficients);
  return vector;
}

/** The packed coefficients of m − g, where g has the given ones from the least of `length` monomials below m up. */
export function negatedTail<R extends Residue>(field: ResidueField<R>, g: ArrayLike<R>, length: number): Uint32Array {
  const coefficients = field.zeros(length + 1);
  coefficients[0] = field.one;
  for (let i = 0; i < g.length; i++) coefficients[length - i] = field.negate(g[i]);
  return field.pack(coefficients);
}
