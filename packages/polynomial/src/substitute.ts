import { parseOrdering } from './orderings/parse-ordering';
import type { Polynomial } from './polynomial';
import { PolynomialRing } from './ring';

/**
 * f with each variable replaced by its image, all at once. The images and the result lie in `target`;
 * f may come from any ring over the same field.
 * @throws RangeError unless there is one image for each variable of f.
 */
export function substitute<T>(
  target: PolynomialRing<T>,
  f: Polynomial<T>,
  images: readonly Polynomial<T>[],
): Polynomial<T> {
  if (f.length === 0) return [];
  if (f[0].monomial.length !== images.length) {
    throw new RangeError(`expected a value for each of ${f[0].monomial.length} variables, got ${images.length}`);
  }
  // Horner's rule, in the first variable from `start` on that occurs.
  function horner(terms: Polynomial<T>, start: number): Polynomial<T> {
    let variable = start;
    while (variable < images.length && terms.every((term) => term.monomial[variable] === 0)) variable++;
    if (variable === images.length) return target.constant(terms[0].coefficient);
    const exponent = (i: number): number => terms[i]?.monomial[variable] ?? 0;
    let sum: Polynomial<T> = [];
    for (let first = 0, end = 0; first < terms.length; first = end) {
      while (end < terms.length && exponent(end) === exponent(first)) end++;
      sum = target.add(sum, horner(terms.slice(first, end), variable + 1));
      sum = target.multiply(sum, target.power(images[variable], exponent(first) - exponent(end)));
    }
    return sum;
  }
  const { compare } = parseOrdering('lp', images.length);
  return horner(
    f.toSorted((a, b) => compare(b.monomial, a.monomial)),
    0,
  );
}

/**
 * The value of f at a point.
 * @throws RangeError unless there is one coordinate for each variable.
 */
export function evaluate<T>(ring: PolynomialRing<T>, f: Polynomial<T>, point: readonly T[]): T {
  const constants = new PolynomialRing(ring.field, []);
  const images = point.map((value) => constants.constant(value));
  return substitute(constants, f, images)[0]?.coefficient ?? ring.field.zero;
}
