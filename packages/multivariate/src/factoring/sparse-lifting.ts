import type { Residue } from '@modlift/number-theory/internal';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { divideExactly } from '../exact-division';
import { type Bivariate, leadingCoefficient, translate, type Univariate } from '../images/bivariate';
import { Trie } from '../images/trie';
import { interpolateDivisors } from '../images/zippel';
import { type Attempt, type Place, reduceCoefficients } from '../places/place';
import { occurring } from '../terms';
import { fromSeries, henselLift } from './hensel';
import { factorPattern, imageOnPlane, type Outline } from './pattern';

/** A point at which f keeps its degree in the main variable x, and the irreducible factors of what is left of f. */
export interface Start<T> {
  readonly x: number;
  readonly point: readonly T[];
  readonly factors: readonly (readonly T[])[];
}

/**
 * The irreducible factors of an f that is primitive in x, by sparse Hensel lifting (Chen and Monagan 2020), or undefined
 * after bad luck. f has no more factors than outlines. So if it is a product of that many, these are irreducible.
 */
export function liftFactors<T>(
  ring: PolynomialRing<T>,
  attempt: Attempt<T>,
  f: Polynomial<T>,
  start: Start<T>,
): Polynomial<T>[] | undefined {
  const { place } = attempt;
  const first = reduceStart(place, start);
  const outlines = first && factorPattern(place, f, start.x, first.point, first.lines);
  if (!outlines) return undefined;
  if (outlines.length === 1) return [f];
  // The largest factor is left to the division, which is due anyway.
  const size = ({ degrees }: Outline): number => degrees.reduce((sum, degree) => sum + Math.log2(degree + 1), 0);
  const wanted = outlines.sort((a, b) => size(b) - size(a)).slice(1);
  const others = occurring(degreesOf(f)).filter((variable) => variable !== start.x);
  const isWanted = (y: number): boolean => wanted.some(({ degrees }) => degrees[y] > 0);
  const own = [start.x, ...others.filter(isWanted)];
  const trie = new Trie(f, [...own, ...others.filter((y) => !isWanted(y))]);
  const guesses = attempt.preimages((place) => {
    const [reduced, coefficients] = [reduceStart(place, start), reduceCoefficients(place, f)];
    if (!reduced || !coefficients) return undefined;
    const { point, lines } = reduced;
    return interpolateDivisors(place, ring.ordering, {
      inputs: [{ trie, coefficients }],
      depth: own.length,
      point,
      onLine: () =>
        wanted.map(({ members }) => members.map((i) => lines[i]).reduce((a, b) => place.univariate.multiply(a, b))),
      onPlane([plane], known, y) {
        // The first plane is one that the pattern has been through.
        if (place === attempt.place && y === own[1])
          return wanted.map((outline) => imageOnPlane(place, outline, y, point[y]));
        const precisions = wanted.map((outline) => outline.precisions[y]);
        return planeFactors(place, plane, point[y], known, precisions);
      },
    });
  }, f);
  for (const factors of guesses) {
    let rest: Polynomial<T> | undefined = f;
    for (const factor of factors) rest &&= divideExactly(ring, rest, factor, place);
    if (!rest) continue;
    const all = [...factors, rest];
    return all.every((factor) => degreesOf(factor)[start.x] > 0) ? all : undefined;
  }
  return undefined;
}

/** Undefined unless the point has an image without zeros, and the factors have images of their own degrees. */
function reduceStart<T>(place: Place<T>, start: Start<T>): { point: Residue[]; lines: Univariate[] } | undefined {
  const [point, ...lines] = [start.point, ...start.factors].map((list) => list.map((c) => place.reduce(c)));
  const isDefined = point.every(Boolean) && lines.every((line) => !line.includes(undefined) && line[line.length - 1]);
  return isDefined ? { point: point as Residue[], lines: lines as Univariate[] } : undefined;
}

/** The factors of f(x, y) that are the known ones at y = a. */
function planeFactors<T>(
  place: Place<T>,
  f: Bivariate,
  a: Residue,
  known: readonly Univariate[],
  precisions: readonly number[],
): Bivariate[] | undefined {
  const { field, univariate } = place;
  const precision = Math.max(...precisions);
  const moved = translate(field, f, a, precision);
  const product = known.reduce((g, h) => univariate.multiply(g, h));
  const { quotient, remainder } = univariate.divide(moved[0], product);
  if (!moved[0][moved[0].length - 1] || remainder.length > 0) return undefined;
  const lifted = henselLift(place, moved, [...known, quotient], precision);
  const leading = leadingCoefficient(place, moved);
  return (
    lifted &&
    precisions.map((own, index) => translate(field, fromSeries(place, lifted[index], leading, own), field.negate(a)))
  );
}
