import { dimensionAndDegree, InputError, type Monomial, type Support } from '@modlift/polynomial';
import { checkDegree, type DegreeLimit } from './degree-limit';
import { once } from './modulo/supports';

export const leadingMonomialsOf = once(({ variableCount, exponents, lengths, monomials }: Support): Monomial[] => {
  let term = 0;
  return Array.from(lengths, (length) => {
    const start = monomials[term] * variableCount;
    term += length;
    return Array.from(exponents.subarray(start, start + variableCount));
  });
});

const sizeOf = once((support: Support) => dimensionAndDegree(leadingMonomialsOf(support), support.variableCount));

/**
 * The dimension of the ideal that has a Gröbner basis with this support.
 * @throws InputError if it is 0, and the degree is past the limit.
 */
export function dimensionOf(support: Support, limit?: DegreeLimit): number {
  const { dimension, degree } = sizeOf(support);
  if (dimension === 0) checkDegree('the system', degree, limit);
  return dimension;
}

/** @throws InputError if it is positive. */
export function checkDimension(dimension: number): void {
  if (dimension <= 0) return;
  throw new InputError(
    'dimension',
    `expected a zero-dimensional ideal, got one of dimension ${dimension}: the system has infinitely many solutions`,
  );
}
