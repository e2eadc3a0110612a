import type { Residue } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { type Bivariate, leadingCoefficient, primitivePart, translate, type Univariate } from '../images/bivariate';
import { planeImage, powersOf, termValues } from '../images/evaluation';
import { type ImageField, type Place, reduceCoefficients } from '../places/place';
import { occurring } from '../terms';
import { type Block, recombine } from './recombination';

/** What is expected of one irreducible factor. */
export interface Outline {
  /** The factors on the line whose product is its image. */
  readonly members: readonly number[];
  /** Its degree in each variable but the main one. */
  readonly degrees: number[];
  /** For each of these variables, the precision to which its images must be lifted. */
  readonly precisions: number[];
  /** For each of them, its image on that plane, with a·(1 + y) in place of the variable whose coordinate is a. */
  readonly planes: Bivariate[];
}

/**
 * Joins the factors of f on the line through a point, as far as the planes through that line demand which are parallel
 * to an axis. Each factor of f is certain to be a union of the outlines, and at a general point it is one of them.
 * Undefined if the point shows itself to be special.
 */
export function factorPattern<T>(
  place: Place<T>,
  f: Polynomial<T>,
  x: number,
  point: readonly Residue[],
  lines: readonly Univariate[],
): Outline[] | undefined {
  const { field, univariate } = place;
  const coefficients = reduceCoefficients(place, f);
  if (!coefficients || !univariate.isSquareFree(lines.reduce((a, b) => univariate.multiply(a, b)))) return undefined;
  const degrees = degreesOf(f);
  const powers = point.map((a, variable) => powersOf(field, variable === x ? field.one : a, degrees[variable]));
  const values = termValues(field, f, coefficients, powers);
  const others = occurring(degrees).filter((variable) => variable !== x);
  const outlinesOf = (blocks: readonly Block[]): Outline[] =>
    blocks.map(({ members }) => ({
      members,
      degrees: degrees.map(() => 0),
      precisions: degrees.map(() => 0),
      planes: [],
    }));
  let blocks: readonly Block[] = lines.map((product, index) => ({ members: [index], product }));
  let outlines = outlinesOf(blocks);
  // Joining blocks voids what the other planes have told, so they are visited again.
  for (let step = 0, settled = 0; settled < others.length && blocks.length > 1; step++, settled++) {
    const y = others[step % others.length];
    const plane = translate(field, planeImage(field, f, values, [x, y], degrees), field.one);
    if (!plane[0][degrees[x]] || primitivePart(place, plane).length < plane.length) return undefined;
    const found = recombine(place, plane, blocks);
    if (!found) return undefined;
    if (found.blocks.length < blocks.length) [blocks, outlines, settled] = [found.blocks, outlinesOf(found.blocks), 0];
    const leadingLength = leadingCoefficient(place, plane).length;
    for (const [index, factor] of found.factors.entries()) {
      outlines[index].planes[y] = factor;
      outlines[index].degrees[y] = factor.length - 1;
      outlines[index].precisions[y] = factor.length + leadingLength - leadingCoefficient(place, factor).length;
    }
  }
  return outlines;
}

/** The image of a factor on the plane of y, in the variable itself, whose coordinate is a. */
export function imageOnPlane({ field }: ImageField, { planes }: Outline, y: number, a: Residue): Bivariate {
  const scales = powersOf(field, field.invert(a), planes[y].length);
  return translate(field, planes[y], field.negate(field.one)).map((row, j) =>
    row.map((entry) => field.multiply(entry, scales[j])),
  );
}
