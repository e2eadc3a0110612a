import { once } from '@modlift/modstd/internal';
import { dimensionAndDegree, InputError, type Support } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { checkDegree, type DegreeLimit } from './degree-limit';

export const leadsOf = once(leadingMonomialsOf);

const sizeOf = once((support: Support) => dimensionAndDegree(leadsOf(support), support.variableCount));

/**
 * The dimension of the ideal that has a Gröbner basis with this support.
 * @throws InputError if the dimension is 0, and the degree is past the limit.
 */
export function dimensionOf(support: Support, limit?: DegreeLimit): number {
  const { dimension, degree } = sizeOf(support);
  if (dimension === 0) checkDegree('the system', degree, limit);
  return dimension;
}

/** @throws InputError if the dimension is positive. */
export function checkDimension(dimension: number): void {
  if (dimension <= 0) return;
  throw new InputError(
    'dimension',
    `expected a zero-dimensional ideal, got one of dimension ${dimension}: the system has infinitely many solutions`,
  );
}
