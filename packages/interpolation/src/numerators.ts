import type { Residue } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { type BlackBox, combinationsOf, derivedBox, randomPoint, type Sampling, type Setting } from './black-box';
import { axisDegrees, evaluatorOf } from './denominators';
import { countWithin, type DegreeBounds, monomialsWithin } from './lower-sets';
import { interpolateOnGrid, interpolatePolynomials, type SolvedBlock } from './polynomials';
import { columnOf } from './vectors';
import { variableByVariable } from './zippel';

/** The box of the numerators: each function times the denominator of its class. */
export function numeratorsOf<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  denominators: readonly Polynomial<R>[],
  classOf: Uint32Array,
): BlackBox<R> {
  const { field } = setting;
  if (denominators.every(([{ monomial }]) => !monomial.some(Boolean))) return box;
  const evaluateAt = evaluatorOf(setting, denominators);
  return derivedBox(box, (points) => {
    const values = evaluateAt(points);
    return (row, index) => {
      const [factors, products] = [columnOf(field, values, index), field.zeros(row.length)];
      for (let i = 0; i < row.length; i++) products[i] = field.multiply(row[i], factors[classOf[i]]);
      return products;
    };
  });
}

/**
 * The polynomials of a box, of which only the total degree of each group is known. The search for their monomials, in one
 * combination for each group, goes on while each step needs fewer values than all monomials within the degrees would.
 */
export function* discoverPolynomials<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  groups: readonly number[],
  totals: readonly number[],
): Sampling<R, SolvedBlock<R>[]> {
  const combinations = combinationsOf(setting, box, groups);
  const degrees = setting.variableCount === 1 ? [totals] : (yield* axisDegrees(setting, combinations)).numerators;
  const bounds = totals.map((total, group): DegreeBounds => ({ total, degrees: degrees.map((all) => all[group]) }));
  const dense = bounds.reduce((most, bound) => Math.max(most, countWithin(bound)), 0);
  const found = yield* variableByVariable(
    setting,
    combinations,
    {
      base: randomPoint(setting),
      degrees,
      valuesNeeded: (variable, group) => degrees[variable][group] + 1,
      onLines:
        (variable) =>
        ({ coefficients }, _, group) =>
          columnOf(setting.field, coefficients.slice(0, degrees[variable][group] + 1), group),
    },
    0.9 * dense,
  );
  const blocks = groups.map((width, group) => ({
    width,
    monomials: found ? found[group].map(({ monomial }) => monomial) : monomialsWithin(bounds[group]),
  }));
  return yield* (found ? interpolatePolynomials : interpolateOnGrid)(setting, box, blocks);
}
