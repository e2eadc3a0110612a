import type { Residue, Vector } from '@modlift/number-theory/internal';
import { monomialDegree } from '@modlift/polynomial';
import { askDriver, type BlackBox, elementsFor, randomPoint, type Sampling, type Setting, Unlucky } from './black-box';
import { classify } from './classes';
import { axisDegrees, columnsOf, costliestVariable, interpolateDenominators } from './denominators';
import { evaluateFractions, type FractionSupport } from './fractions';
import { dehomogenizedBlock, dehomogenizedBox, homogenizedBlock, looksHomogeneous } from './homogeneous';
import { discoverPolynomials, numeratorsOf } from './numerators';
import { blockOf, interpolatePolynomials, type SolvedBlock } from './polynomials';
import { coefficientsOn, numeratorBlocksOf, type Shape, supportOf } from './shape';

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

function inGroups<Item>(items: readonly Item[], groups: readonly number[]): Item[][] {
  let end = 0;
  return groups.map((length) => {
    end += length;
    return items.slice(end - length, end);
  });
}

/** The denominators, and then the numerators, which `solve` finds from their own box. */
function* interpolateBlocks<R extends Residue>(
  setting: Setting<R>,
  { classOf, groups, representatives, degrees, homogeneity }: Omit<Shape, 'support'>,
  solve: (box: BlackBox<R>) => Sampling<R, SolvedBlock<R>[]>,
): Sampling<R, SolvedBlock<R>[]> {
  const { field } = setting;
  const few = columnsOf(setting, askDriver, representatives);
  const denominators = yield* interpolateDenominators(setting, few, degrees, homogeneity);
  const box = numeratorsOf(setting, askDriver, denominators, classOf);
  const below = denominators.map((f) => blockOf(field, f));
  if (!homogeneity) return [...below, ...(yield* solve(box))];
  const section = { variable: homogeneity.variable, value: randomPoint(setting)[0] };
  const blocks = yield* solve(dehomogenizedBox(box, section));
  const totals = inGroups(homogeneity.numeratorDegrees, groups);
  return [...below, ...blocks.map((block, group) => homogenizedBlock(field, block, section, totals[group]))];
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
  const classes = yield* classify(setting, askDriver, groups);
  const { classOf, representatives, numeratorDegrees, denominatorDegrees } = classes;
  const degrees =
    setting.variableCount === 1
      ? { numerators: [representatives.map((i) => numeratorDegrees[i])], denominators: [denominatorDegrees] }
      : yield* axisDegrees(setting, columnsOf(setting, askDriver, representatives));
  const homogeneity = (yield* looksHomogeneous(setting, askDriver, classes))
    ? { variable: costliestVariable(degrees), numeratorDegrees, denominatorDegrees }
    : undefined;
  const known = { classOf, groups, representatives, degrees, homogeneity };
  const totals = inGroups(numeratorDegrees, groups).map((own) => own.reduce((most, d) => Math.max(most, d), 0));
  const blocks = yield* interpolateBlocks(setting, known, (box) => discoverPolynomials(setting, box, groups, totals));
  // A denominator of the degree that was left on a line shares no factor with its numerators.
  if (denominatorDegrees.some((degree, i) => monomialDegree(blocks[i].monomials[0]) !== degree)) {
    throw new Unlucky('a denominator has another degree than on a line');
  }
  const support = supportOf(setting.variableCount, blocks, widthsOf(known));
  return {
    shape: { ...known, support },
    coefficients: coefficientsOn(setting.field, support, blocks, widthsOf(known)),
  };
}

/**
 * The coefficients of functions whose shape is known, from about as many values as a group has monomials.
 * The result has not been tested.
 * @throws Unlucky
 */
export function* fillShape<R extends Residue>(setting: Setting<R>, shape: Shape): Sampling<R, Vector<R>> {
  const { homogeneity } = shape;
  const wanted = numeratorBlocksOf(shape).map((block) =>
    homogeneity ? dehomogenizedBlock(block, homogeneity.variable) : block,
  );
  const blocks = yield* interpolateBlocks(setting, shape, (box) => interpolatePolynomials(setting, box, wanted));
  return coefficientsOn(setting.field, shape.support, blocks, widthsOf(shape));
}
