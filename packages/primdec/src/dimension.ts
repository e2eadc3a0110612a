import { dimensionAndDegree, InputError, type Monomial, type Support } from '@modlift/polynomial';
import { once } from './modulo/supports';

export const leadingMonomialsOf = once(({ variableCount, exponents, lengths, monomials }: Support): Monomial[] => {
  let term = 0;
  return Array.from(lengths, (length) => {
    const start = monomials[term] * variableCount;
    term += length;
    return Array.from(exponents.subarray(start, start + variableCount));
  });
});

/** The dimension of the ideal that has a Gröbner basis with this support. */
export const dimensionOf = once(
  (support: Support): number => dimensionAndDegree(leadingMonomialsOf(support), support.variableCount).dimension,
);

/** @throws InputError if it is positive. */
export function checkDimension(dimension: number): void {
  if (dimension <= 0) return;
  throw new InputError(
    'dimension',
    `expected a zero-dimensional ideal, got one of dimension ${dimension}: the system has infinitely many solutions`,
  );
}
