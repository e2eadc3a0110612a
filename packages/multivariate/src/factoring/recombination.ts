import { kernel, type Residue, unitVector } from '@modlift/number-theory/internal';
import { type Bivariate, leadingCoefficient, type Univariate } from '../images/bivariate';
import type { ImageField } from '../places/place';
import { convolutions, type Series } from './convolution';
import { fromSeries, henselLift } from './hensel';

/** A product of factors in one variable. */
export interface Block {
  /** The indices of the factors. */
  readonly members: readonly number[];
  readonly product: Univariate;
}

/**
 * The finest union of coprime blocks of f(x, 0) in which each is the image of a factor of f, and those factors. f must
 * be primitive in x, and keep its degree and be square-free at y = 0. Blocks are joined only if no factor of f parts them.
 */
export function recombine(
  at: ImageField,
  f: Bivariate,
  given: readonly Block[],
): { blocks: readonly Block[]; factors: Bivariate[] } | undefined {
  const leading = leadingCoefficient(at, f);
  const bounds = newtonBounds(f);
  let blocks = given;
  const lift = (precision: number): Series[] | undefined =>
    henselLift(
      at,
      f,
      blocks.map(({ product }) => product),
      precision,
    );
  function joinsAny(lifted: readonly Series[]): boolean {
    const classes = inseparableClasses(at, f, bounds, lifted);
    blocks = classes.map((indices) => ({
      members: indices.flatMap((index) => blocks[index].members),
      product: indices.map((index) => blocks[index].product).reduce((a, b) => at.univariate.multiply(a, b)),
    }));
    return classes.length < lifted.length;
  }
  // Where the polygon is low, a short lifting yields enough equations, and the long one has fewer factors to carry.
  for (
    let precision = precisionFor(bounds, blocks.length + SPARE_EQUATIONS);
    2 * precision < f.length;
    precision *= 2
  ) {
    const lifted = blocks.length > 1 && lift(precision);
    if (!lifted || !joinsAny(lifted)) break;
  }
  // From this precision on, only the true factors solve the linear system, in any characteristic.
  const enough = 2 * f.length * f[0].length;
  for (let excess = 1; blocks.length > 1; ) {
    const lifted = excess <= 2 * enough && lift(f.length + excess);
    if (!lifted) return undefined;
    const factors = lifted.map((series) => fromSeries(at, series, leading, f.length));
    if (areFactors(at, f, factors)) return { blocks, factors };
    if (!joinsAny(lifted)) excess *= 2;
  }
  return { blocks, factors: [f] };
}

const SPARE_EQUATIONS = 8;

/**
 * For each power of x, a bound on the degree in y of its coefficient in f·g′/g, for any factor g. Times x, that
 * polynomial lies within the Newton polygon of f (Ostrowski 1921).
 */
function newtonBounds(f: Bivariate): number[] {
  const heights = f[0].map((_, i) =>
    Math.max(
      0,
      f.findLastIndex((row) => row[i]),
    ),
  );
  const hull: number[] = [];
  const heightOn = (a: number, b: number, i: number): number => (heights[a] * (b - i) + heights[b] * (i - a)) / (b - a);
  for (const i of heights.keys()) {
    for (let n = hull.length; n > 1 && heights[hull[n - 1]] <= heightOn(hull[n - 2], i, hull[n - 1]); n--) hull.pop();
    hull.push(i);
  }
  return hull.slice(1).flatMap((b, edge) => {
    const a = hull[edge];
    return Array.from({ length: b - a }, (_, step) => Math.floor(heightOn(a, b, a + step + 1)));
  });
}

const leastOf = (numbers: readonly number[]): number => numbers.reduce((a, b) => Math.min(a, b));

/** The least precision at which so many coefficients lie above the bounds. */
function precisionFor(bounds: readonly number[], equations: number): number {
  let precision = leastOf(bounds) + 1;
  for (let count = 0; count < equations; precision++) count += bounds.filter((bound) => bound < precision).length;
  return precision;
}

/** With the leading coefficient of f, their product agrees with f as far as its degree in y. So it must end there. */
function areFactors(at: ImageField, f: Bivariate, factors: readonly Bivariate[]): boolean {
  const { univariate } = at;
  if (factors.reduce((sum, { length }) => sum + length - 1, 0) !== f.length - 1) return false;
  const product = factors.map((g) => leadingCoefficient(at, g)).reduce((a, b) => univariate.multiply(a, b));
  return univariate.subtract(univariate.monic(product), univariate.monic(leadingCoefficient(at, f))).length === 0;
}

/**
 * Classes of the lifted factors that no factor of f parts (Belabas, van Hoeij, Klüners and Steel 2009). For a factor g,
 * f·g′/g is within the bounds, and is the sum of the f·s′/s over the series s that divide g. So the higher
 * terms give linear equations, and two series belong together if all solutions agree on them.
 */
function inseparableClasses(
  at: ImageField,
  f: Bivariate,
  bounds: readonly number[],
  lifted: readonly Series[],
): number[][] {
  const { field, poll } = at;
  const sources = lifted.map((_, index) => unitVector(field, lifted.length, index));
  const images = lifted.map((series) => higherTerms(at, f, bounds, series));
  const solutions = kernel(field, sources, images, poll);
  const classes = new Map<string, number[]>();
  for (const index of lifted.keys()) {
    const key = solutions.map((solution) => solution[index]).join();
    if (!classes.get(key)?.push(index)) classes.set(key, [index]);
  }
  return [...classes.values()];
}

/** The coefficients of f·s′/s above the bounds. */
function higherTerms(at: ImageField, f: Bivariate, bounds: readonly number[], series: Series): Residue[] {
  const { field, univariate } = at;
  const divide = univariate.divisionBy(series[0]);
  const derivative = series.map((coefficient) => univariate.derivative(coefficient));
  const quotient: Series = [];
  const width = series[0].length;
  const cofactor = [quotient, f[0].length - width + 1] as const;
  const [known, product] = convolutions(
    at,
    [
      [[series, width], cofactor],
      [[derivative, width], cofactor],
    ],
    series.length,
  );
  const least = leastOf(bounds);
  const terms: Residue[] = [];
  for (let k = 0; k < series.length; k++) {
    at.poll();
    quotient.push(divide(univariate.subtract(f[k] ?? [], known(k, 1, k))).quotient);
    if (k <= least) continue;
    const row = product(k, 0, k);
    for (const [i, bound] of bounds.entries()) if (k > bound) terms.push(row[i] ?? field.zero);
  }
  return terms;
}
