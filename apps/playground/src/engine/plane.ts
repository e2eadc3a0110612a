// What the figures ask the libraries about curves in the plane.

import { quotient } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import { derivative, type Polynomial, type PolynomialRing, totalDegree } from '@modlift/polynomial';
import { type Solutions, solve, type Value } from '@modlift/solve';
import type { Layer, Phrase, Point } from '../protocol';
import { Typesetter } from './typeset';

export type Curve = Polynomial<Rational>;
export type Plane = PolynomialRing<Rational>;

/** A layer, with the polynomial to trace if it has a stroke. */
export interface TracedLayer extends Layer {
  readonly polynomial?: Curve;
}

export interface Sketch {
  readonly layers: readonly TracedLayer[];
  readonly remarks: readonly Phrase[];
}

/** A step that the figure can do without: it may be refused, as the adjoint of a reducible curve is, or take too long. */
export const optional = <T>(step: Promise<T>): Promise<T | undefined> => step.catch(() => undefined);

export function pointsOf(list: readonly (readonly Value[])[]): Point[] {
  return list
    .map(([x, y]): Point => [x.nearest.re, y.nearest.re])
    .filter((point) => point.every((value) => Math.abs(value) < 1e300));
}

export function realPoints(found: Solutions | undefined): Point[] {
  return pointsOf((found?.solutions ?? []).filter(({ real }) => real).map(({ values }) => values));
}

/** The terms of a curve of higher degree leave the range of floating point. */
export const canTrace = (f: Curve): boolean => totalDegree(f) > 0 && totalDegree(f) <= 500 && f.length <= 5000;

export const gradient = (plane: Plane, f: Curve): Curve[] => [0, 1].map((axis) => derivative(plane, f, axis));

/** The same curve without repeated factors, across which the sign would not change. */
export async function reduced(plane: Plane, f: Curve, run: Run): Promise<Curve> {
  return (await optional(quotient(plane, [f], gradient(plane, f), run)))?.polynomial(0) ?? f;
}

/** Where a tangent is parallel to an axis: these points bound each oval. For a curve with none, where it meets the axes. */
export async function landmarks(plane: Plane, curves: readonly Curve[], run: Run): Promise<Point[]> {
  async function meetings(f: Curve, others: readonly Curve[]): Promise<Point[]> {
    return (await Promise.all(others.map((g) => optional(solve(plane, [f, g], run))))).flatMap(realPoints);
  }
  const points: Point[] = [];
  for (const f of curves.filter((curve) => totalDegree(curve) <= 12)) {
    const turning = await meetings(f, gradient(plane, f));
    points.push(...(turning.length > 0 ? turning : await meetings(f, [plane.variable(0), plane.variable(1)])));
  }
  return points;
}

export function equationOf(plane: Plane, f: Curve): Phrase {
  const { lead, rest } = new Typesetter(plane).polynomial(plane.format(f), 90);
  return [{ latex: `${lead}${rest} = 0` }];
}

/** A positive number as a fraction, to the precision that it has. */
function fractionOf(value: number): Rational {
  const shift = Math.max(0, 52 - Math.floor(Math.log2(value)));
  return rational(BigInt(Math.round(value * 2 ** shift)), 1n << BigInt(shift));
}

/**
 * Whether the real points of an irreducible curve are infinitely many. On each connected piece, the distance from a
 * centre has a least value and, unless the piece is unbounded, a greatest one. So a piece that is more than a point
 * crosses a circle between two critical distances, or beyond the last.
 */
export async function hasRealBranch(plane: Plane, f: Curve, run: Run): Promise<boolean> {
  if (totalDegree(f) % 2 === 1) return true;
  const [fx, fy] = gradient(plane, f);
  // The critical points are infinitely many only for circles around the centre, and then the next centre serves.
  for (let centre = 0; ; centre++) {
    const [x, y] = [plane.subtract(plane.variable(0), plane.constant(rational(BigInt(centre)))), plane.variable(1)];
    const critical = await solve(plane, [f, plane.subtract(plane.multiply(x, fy), plane.multiply(y, fx))], run);
    if (critical.count === null) continue;
    const real = critical.solutions.filter((solution) => solution.real);
    // A singular point is a multiple solution, and a branch passes through any other.
    if (real.some(({ multiplicity }) => multiplicity === 1)) return true;
    const squares = real.map(({ values: [a, b] }) => (Number(a.re) - centre) ** 2 + Number(b.re) ** 2);
    const levels = [...new Set(squares)].sort((a, b) => a - b);
    const distance = plane.add(plane.multiply(x, x), plane.multiply(y, y));
    for (const [index, level] of levels.entries()) {
      const between = fractionOf((level + (levels[index + 1] ?? 2 * level + 2)) / 2);
      const { solutions } = await solve(plane, [f, plane.subtract(distance, plane.constant(between))], run);
      if (solutions.some((solution) => solution.real && solution.multiplicity === 1)) return true;
    }
    return false;
  }
}
