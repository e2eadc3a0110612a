import type { Residue, Vector } from '@modlift/number-theory/internal';
import { monomialDegree } from '@modlift/polynomial';
import { askDriver, elementsFor, randomPoint, type Sampling, type Setting, Unlucky } from './black-box';
import { classify } from './classes';
import { axisDegrees, columnsOf, interpolateDenominators } from './denominators';
import { evaluateFractions, type FractionSupport } from './fractions';
import { discoverPolynomials, numeratorsOf } from './numerators';
import { interpolatePolynomials } from './polynomials';
import { coefficientsOn, numeratorBlocksOf, type Shape, supportOf, withDenominators } from './shape';

/** Rational functions in lowest terms, with denominators that are monic in grevlex. */
export interface Interpolant<R extends Residue> {
  readonly shape: Shape;
  /** One for each term of the shape's support. */
  readonly coefficients: Vector<R>;
}

/** A result is compared with its box at points that have so many bits in each coordinate together. */
const TEST_BITS = 50;

function widthsOf({ representatives, groups }: Pick<Shape, 'representatives' | 'groups'>): number[] {
  return [...representatives.map(() => 1), ...groups];
}

/** Whether functions have the driver's values at fresh points. Most of the points must have values. */
export function* agreesAtFreshPoints<R extends Residue>(
  setting: Setting<R>,
  functions: FractionSupport,
  coefficients: Vector<R>,
): Sampling<R, boolean> {
  let missing = elementsFor(setting.field, TEST_BITS);
  for (let round = 0; missing > 0; round++) {
    if (round === 4) return false;
    const points = Array.from({ length: missing }, () => randomPoint(setting));
    const expected = evaluateFractions(setting.field, functions, coefficients, points);
    for (const [index, row] of (yield* askDriver(points)).entries()) {
      const own = expected[index];
      if (!row || !own) continue;
      for (let i = 0; i < row.length; i++) if (row[i] !== own[i]) return false;
      missing--;
    }
  }
  return true;
}

/**
 * Interpolates rational functions of which nothing is known. They come in groups of the given lengths, and the work is
 * least if the functions of a group have much the same denominators and monomials. The result has not been tested.
 * @throws Unlucky, and InputError past the limits.
 */
export function* discover<R extends Residue>(
  setting: Setting<R>,
  groups: readonly number[],
): Sampling<R, Interpolant<R>> {
  const { classOf, representatives, numeratorDegrees, denominatorDegrees } = yield* classify(
    setting,
    askDriver,
    groups,
  );
  const few = columnsOf(setting, askDriver, representatives);
  const degrees = yield* axisDegrees(setting, few);
  const denominators = yield* interpolateDenominators(setting, few, degrees);
  // No factor cancels on the lines, so none does at all.
  if (denominators.some(([lead], index) => monomialDegree(lead.monomial) !== denominatorDegrees[index])) {
    throw new Unlucky('a denominator has another degree than on a line');
  }
  let end = 0;
  const totals = groups.map((length) => {
    end += length;
    return numeratorDegrees.slice(end - length, end).reduce((most, degree) => Math.max(most, degree), 0);
  });
  const box = numeratorsOf(setting, askDriver, denominators, classOf);
  const numerators = yield* discoverPolynomials(setting, box, groups, totals);
  const blocks = withDenominators(setting.field, denominators, numerators);
  const widths = widthsOf({ representatives, groups });
  const support = supportOf(setting.variableCount, blocks, widths);
  const coefficients = coefficientsOn(setting.field, support, blocks, widths);
  return { shape: { support, classOf, groups, representatives, degrees }, coefficients };
}

/**
 * The coefficients of functions whose shape is known, from about as many values as a group has monomials.
 * The result has not been tested.
 * @throws Unlucky
 */
export function* fillShape<R extends Residue>(setting: Setting<R>, shape: Shape): Sampling<R, Vector<R>> {
  const few = columnsOf(setting, askDriver, shape.representatives);
  const denominators = yield* interpolateDenominators(setting, few, shape.degrees);
  const box = numeratorsOf(setting, askDriver, denominators, shape.classOf);
  const numerators = yield* interpolatePolynomials(setting, box, numeratorBlocksOf(shape));
  const blocks = withDenominators(setting.field, denominators, numerators);
  return coefficientsOn(setting.field, shape.support, blocks, widthsOf(shape));
}
