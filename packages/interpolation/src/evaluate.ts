import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import type { Support } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import { combineRows } from '@modlift/univariate/internal';
import type { Point } from './black-box';
import { columnOf, times, vectorOf } from './vectors';

/** For each distinct monomial of a support, its values at the points. */
export function evaluateMonomials<R extends Residue>(
  field: ResidueField<R>,
  { variableCount, exponents }: Pick<Support, 'variableCount' | 'exponents'>,
  points: readonly Point<R>[],
): Vector<R>[] {
  const ones = vectorOf(field, points.length, () => field.one);
  const powers = Array.from({ length: variableCount }, (_, variable) => [ones, columnOf(field, points, variable)]);
  const power = (known: Vector<R>[], exponent: number): Vector<R> => {
    known[exponent] ??= times(field, power(known, exponent >> 1), power(known, exponent - (exponent >> 1)));
    return known[exponent];
  };
  const values: Vector<R>[] = [];
  for (let start = 0; start < exponents.length; start += variableCount) {
    let product = ones;
    for (let variable = 0; variable < variableCount; variable++) {
      const exponent = exponents[start + variable];
      if (exponent === 0) continue;
      const factor = power(powers[variable], exponent);
      product = product === ones ? factor : times(field, product, factor);
    }
    values.push(product);
  }
  return values;
}

/** For each polynomial, its values at the points. */
export function evaluate<R extends Residue>(
  field: ResidueField<R>,
  support: Support,
  coefficients: Vector<R>,
  points: readonly Point<R>[],
): Vector<R>[] {
  const rows = evaluateMonomials(field, support, points);
  const starts = startsOf(support);
  if (rows.length === 0) return starts.map(() => field.zeros(points.length));
  return combineRows(field, rows, starts.length, (index) => {
    const weights = field.zeros(rows.length);
    const end = starts[index] + support.lengths[index];
    for (let term = starts[index]; term < end; term++) weights[support.monomials[term]] = coefficients[term];
    return weights;
  });
}
