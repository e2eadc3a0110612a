// Polynomials from their values, once it is known which monomials they may have.
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Monomial, MonomialTable, monomialDegree, type Polynomial } from '@modlift/polynomial';
import {
  type BlackBox,
  drawDistinct,
  inBatches,
  type Point,
  randomPoint,
  type Sampling,
  type Setting,
  Unlucky,
} from './black-box';
import { monomialValues } from './evaluate';
import { interpolationLimits, pastLimit } from './limits';
import { Line, lineInterpolator, sampleLines } from './lines';
import { divisorsOf } from './lower-sets';
import { interpolateOnLowerSet, NewtonBasis } from './newton';
import { solveTransposedVandermonde } from './vandermonde';
import { times, vectorOf } from './vectors';

/** Neighbouring columns of a box, whose polynomials have no monomials but these. */
export interface Block {
  readonly width: number;
  readonly monomials: readonly Monomial[];
}

/** A row of coefficients for each monomial. */
export interface SolvedBlock<R extends Residue> {
  readonly monomials: readonly Monomial[];
  readonly rows: readonly Vector<R>[];
}

/** A polynomial as a block of one column. */
export function blockOf<R extends Residue>(field: ResidueField<R>, f: Polynomial<R>): SolvedBlock<R> {
  const rows = f.map(({ coefficient }) => vectorOf(field, 1, () => coefficient));
  return { monomials: f.map(({ monomial }) => monomial), rows };
}

/** A value from a box costs about as much as this many products in solving for the coefficients. */
const VALUE_COST = 150;

/** Ratios are drawn this often before a grid of any size is preferred. */
const RATIO_DRAWS = 20;
const LARGEST_GRID = 2 ** 20;

/** The rows of polynomials at the points. One that a box refuses is interpolated along a line through its point. */
function* rowsAt<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  points: readonly Point<R>[],
  degree: number,
): Sampling<R, Vector<R>[]> {
  const rows = yield* box(points);
  const lines = points.flatMap((point, i) => (rows[i] ? [] : [Line.through(setting, point, randomPoint(setting))]));
  if (lines.length > 4 + points.length / 2) throw new Unlucky('most points are bad');
  if (lines.length > 0) yield* sampleLines(setting, box, lines, degree + 1);
  if (lines.some((line) => line.rows.length <= degree)) throw new Unlucky('a line has too few good points');
  const repaired = lines.map(lineInterpolator(setting)).reverse();
  return rows.map((row) => row ?? (repaired.pop()?.coefficients[0] as Vector<R>));
}

/** For each block, its part of the rows at the points that it has places for. */
function* collect<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  blocks: readonly Block[],
  points: readonly Point<R>[],
  placeIn: (block: number, point: number) => number,
): Sampling<R, Vector<R>[][]> {
  const values = blocks.reduce((sum, { width, monomials }) => sum + width * monomials.length, 0);
  if (values > interpolationLimits.values) throw pastLimit(`they may have ${values} terms`);
  let degree = 0;
  for (const { monomials } of blocks) for (const m of monomials) degree = Math.max(degree, monomialDegree(m));
  const parts = blocks.map((): Vector<R>[] => []);
  for (const [batch, first] of inBatches(points)) {
    for (const [index, row] of (yield* rowsAt(setting, box, batch, degree)).entries()) {
      for (let block = 0, start = 0; block < blocks.length; start += blocks[block++].width) {
        const place = placeIn(block, first + index);
        if (place >= 0) parts[block][place] = row.slice(start, start + blocks[block].width);
      }
    }
  }
  return parts;
}

/** Dense interpolation. The monomials of each block must include their divisors. */
export function* interpolateOnGrid<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  blocks: readonly Block[],
): Sampling<R, SolvedBlock<R>[]> {
  const { field, variableCount } = setting;
  const grid = new MonomialTable();
  const places = blocks.map(
    ({ monomials }) => new Map(monomials.map((monomial, place) => [grid.add(monomial), place])),
  );
  const bases = Array.from({ length: variableCount }, (_, variable) => {
    const degree = grid.monomials.reduce((most, monomial) => Math.max(most, monomial[variable]), 0);
    return new NewtonBasis(field, drawDistinct(setting, new Set(), degree + 1));
  });
  const points = grid.monomials.map((monomial) => vectorOf(field, variableCount, (i) => bases[i].nodes[monomial[i]]));
  const parts = yield* collect(setting, box, blocks, points, (block, point) => places[block].get(point) ?? -1);
  return blocks.map(({ monomials }, block) => {
    setting.poll();
    interpolateOnLowerSet(bases, monomials, parts[block]);
    return { monomials, rows: parts[block] };
  });
}

/** A point at which the monomials of each block have distinct values, with these values. */
function separatingRatio<R extends Residue>(
  setting: Setting<R>,
  blocks: readonly Block[],
): { ratio: Point<R>; nodes: Vector<R>[] } | undefined {
  const { field } = setting;
  for (let draw = 0; draw < RATIO_DRAWS; draw++) {
    const ratio = randomPoint(setting);
    const valueAt = monomialValues(field, ratio);
    const nodes = blocks.map(({ monomials }) => vectorOf(field, monomials.length, (i) => valueAt(monomials[i])));
    if (nodes.every((values) => new Set(values).size === values.length)) return { ratio, nodes };
  }
  return undefined;
}

/** Sparse interpolation, from as many powers of one point as there are terms (Zippel 1990). */
function* interpolateAtPowers<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  blocks: readonly Block[],
  count: number,
): Sampling<R, SolvedBlock<R>[] | undefined> {
  const { field } = setting;
  const separating = separatingRatio(setting, blocks);
  if (!separating) return undefined;
  const { ratio, nodes } = separating;
  // The point (1, …, 1) is too often special, so the powers start with the first.
  const points = [ratio];
  while (points.length < count) points.push(times(field, points[points.length - 1], ratio));
  const parts = yield* collect(setting, box, blocks, points, (block, i) => (i < nodes[block].length ? i : -1));
  return blocks.map(({ monomials }, block) => {
    setting.poll();
    return { monomials, rows: solveTransposedVandermonde(field, nodes[block], parts[block], { fromFirst: true }) };
  });
}

/** The polynomials of a box, densely or sparsely, whichever costs less. A result may have further monomials. */
export function* interpolatePolynomials<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  blocks: readonly Block[],
): Sampling<R, SolvedBlock<R>[]> {
  if (blocks.length === 0) return [];
  const longest = blocks.reduce((most, block) => (block.monomials.length > most.monomials.length ? block : most));
  const count = longest.monomials.length;
  const degree = longest.monomials.reduce((most, monomial) => Math.max(most, monomialDegree(monomial)), 0);
  const onGrid = (size: number): Block[] | undefined => {
    const closed: Block[] = [];
    for (const { width, monomials } of blocks) {
      const divisors = divisorsOf(monomials, size);
      if (!divisors) return undefined;
      closed.push({ width, monomials: divisors });
    }
    return closed;
  };
  const cheap = onGrid((count * (VALUE_COST + count)) / (VALUE_COST + 2 * degree));
  const sparse = cheap ? undefined : yield* interpolateAtPowers(setting, box, blocks, count);
  if (sparse) return sparse;
  const dense = cheap ?? onGrid(LARGEST_GRID);
  if (!dense) throw new Unlucky('no point tells the monomials apart');
  return yield* interpolateOnGrid(setting, box, dense);
}
