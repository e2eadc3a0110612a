import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Monomial, type Support, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import { combineRows } from '@modlift/univariate/internal';
import type { Point } from './black-box';
import { vectorOf } from './vectors';

/** The values of monomials at one point. */
export function monomialValues<R extends Residue>(field: ResidueField<R>, point: Point<R>): (monomial: Monomial) => R {
  const powers: R[][] = [];
  for (let variable = 0; variable < point.length; variable++) powers.push([field.one, point[variable]]);
  return (monomial) => {
    let value = field.one;
    for (let variable = 0; variable < monomial.length; variable++) {
      const exponent = monomial[variable];
      if (exponent === 0) continue;
      const known = powers[variable];
      while (known.length <= exponent) known.push(field.multiply(known[known.length - 1], known[1]));
      value = value === field.one ? known[exponent] : field.multiply(value, known[exponent]);
    }
    return value;
  };
}

/** For each polynomial, its values at the points. */
export function evaluate<R extends Residue>(
  field: ResidueField<R>,
  support: Support,
  coefficients: Vector<R>,
  points: readonly Point<R>[],
): Vector<R>[] {
  const valuesAt = points.map((point) => monomialValues(field, point));
  const rows = unpackMonomials(support).map((monomial) => vectorOf(field, points.length, (i) => valuesAt[i](monomial)));
  const starts = startsOf(support);
  if (rows.length === 0) return starts.map(() => field.zeros(points.length));
  const weights = field.zeros(rows.length);
  return combineRows(field, rows, starts.length, (index) => {
    for (let label = 0; label < weights.length; label++) weights[label] = field.zero;
    const end = starts[index] + support.lengths[index];
    for (let term = starts[index]; term < end; term++) weights[support.monomials[term]] = coefficients[term];
    return weights;
  });
}
