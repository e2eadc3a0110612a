import { type Adjoint, adjoint } from '@modlift/curves';
import { type System, toLatex } from '@modlift/formats';
import { quotient } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { type Rational, rational } from '@modlift/number-theory';
import {
  dehomogenize,
  derivative,
  isHomogeneous,
  type Polynomial,
  PolynomialRing,
  rationals,
  totalDegree,
} from '@modlift/polynomial';
import { type Solutions, solve } from '@modlift/solve';
import { counted, withRun } from 'modlift/internal';
import type { Figure, Phrase, Point } from '../protocol';
import type { Outcome } from './outcome';
import { Typesetter } from './typeset';
import { viewOf } from './view';

type Curve = Polynomial<Rational>;
type Plane = PolynomialRing<Rational>;

export interface Drawing {
  readonly figure: Figure;
  /** One polynomial for each curve of the figure. */
  readonly polynomials: readonly Curve[];
}

const MOST_CURVES = 6;
/** The figure does without what it cannot compute in this time. */
const MILLISECONDS = 8000;
/** Above this degree no attempt is made. */
const HIGHEST_DEGREE = 100;

/** A step that the figure can do without: it may be refused, as the adjoint of a reducible curve is, or take too long. */
const optional = <T>(step: Promise<T>): Promise<T | undefined> => step.catch(() => undefined);

function realPoints(found: Solutions | undefined): Point[] {
  return (found?.solutions ?? [])
    .filter(({ real }) => real)
    .map(({ values: [x, y] }): Point => [Number(x.re), Number(y.re)])
    .filter((point) => point.every((value) => Math.abs(value) < 1e300));
}

/** The terms of a curve of higher degree leave the range of floating point. */
const canTrace = (f: Curve): boolean => totalDegree(f) > 0 && totalDegree(f) <= 500 && f.length <= 5000;

const gradient = (plane: Plane, f: Curve): Curve[] => [0, 1].map((axis) => derivative(plane, f, axis));

/** The same curve without repeated factors, across which the sign would not change. */
async function reduced(plane: Plane, f: Curve, run: Run): Promise<Curve> {
  return (await optional(quotient(plane, [f], gradient(plane, f), run)))?.polynomial(0) ?? f;
}

/** Where a tangent is parallel to an axis: these points bound each oval. For a curve with none, where it meets the axes. */
async function landmarks(plane: Plane, curves: readonly Curve[], run: Run): Promise<Point[]> {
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

/** A combination of the generators of least degree. Unlike a single generator, a combination is mostly irreducible. */
function oneAdjoint(plane: Plane, ideal: Adjoint<unknown> | undefined): Curve | undefined {
  const forms = (ideal?.polynomials() ?? []) as Curve[];
  const visible = forms.filter((form) => totalDegree(dehomogenize(plane, form)) > 0);
  const least = Math.min(...visible.map((form) => totalDegree(form)));
  const parts = visible
    .filter((form) => totalDegree(form) === least)
    .map((form, index) => plane.scale(dehomogenize(plane, form), rational(BigInt(index + 1))));
  return parts.length > 0 ? parts.reduce((sum, part) => plane.add(sum, part)) : undefined;
}

function equationOf(plane: Plane, f: Curve): Phrase {
  const { lead, rest } = new Typesetter(plane).polynomial(plane.format(f), 90);
  return [{ latex: `${lead}${rest} = 0` }];
}

type Marks = Pick<Figure, 'points' | 'pointsLabel' | 'remarks'> & { readonly adjoint?: Curve };

function marksOf(found: Solutions | undefined, noun: string): Marks {
  const points = realPoints(found);
  const marks = { points, pointsLabel: counted(points.length, `real ${noun}`) };
  if (!found) return { ...marks, remarks: [[`The ${noun}s are not marked: finding them takes too long.`]] };
  if (found.count === null) return { ...marks, remarks: [['The curves have a component in common.']] };
  const hidden = found.count - points.length;
  if (found.count === 0) return { ...marks, remarks: [[`There is no ${noun} in this plane.`]] };
  const remark = `${counted(hidden, noun)} cannot be seen in the real plane.`;
  return { ...marks, remarks: hidden > 0 ? [[remark]] : [] };
}

async function markCurve(plane: Plane, f: Curve, known: Outcome['adjoint'], run: Run): Promise<Marks> {
  const singular = await optional(solve(plane, [f, ...gradient(plane, f)], run));
  const ideal = known ?? (await optional(adjoint(plane, [f], run)));
  return { ...marksOf(singular, 'singular point'), adjoint: oneAdjoint(plane, ideal) };
}

/** The figure for a system over Q in two variables, or for a projective plane curve on its last chart. */
export async function draw(system: System, outcome: Outcome): Promise<Drawing | undefined> {
  const { ring, polynomials, denominators } = system as System<Rational>;
  const given = polynomials.filter((f) => f.length > 0);
  const isProjective = ring.variables.length === 3 && given.length === 1 && isHomogeneous(given[0]);
  if (ring.field.characteristic !== 0 || ring.field.generator || ring.field.parameters) return undefined;
  if (ring.variables.length !== 2 && !isProjective) return undefined;

  const plane = new PolynomialRing(rationals, ring.variables.slice(0, 2));
  const equations = given.map((f) => (isProjective ? dehomogenize(plane, f) : plane.fromTerms(f)));
  const shown = equations.filter(canTrace).slice(0, MOST_CURVES);
  if (shown.length === 0) return undefined;
  const [x, y, z] = ring.variables.map(toLatex(ring));
  const isHopeless = equations.some((f) => totalDegree(f) > HIGHEST_DEGREE);

  return withRun({}, async (unlimited) => {
    const run = unlimited.with({ signal: isHopeless ? AbortSignal.abort() : AbortSignal.timeout(MILLISECONDS) });
    const curves = await Promise.all(shown.map((f) => reduced(plane, f, run)));
    const { adjoint, remarks, ...marks } =
      equations.length === 1
        ? await markCurve(plane, curves[0], outcome.adjoint, run)
        : marksOf(outcome.solutions ?? (await optional(solve(ring, given, { ...run, denominators }))), 'solution');
    const figure: Figure = {
      axes: [x, y],
      view: viewOf(marks.points, await landmarks(plane, curves, run)),
      curves: [
        ...shown.map((f) => ({ label: equationOf(plane, f), isAdjoint: false })),
        ...(adjoint ? [{ label: ['the adjoint ', ...equationOf(plane, adjoint)], isAdjoint: true }] : []),
      ],
      ...marks,
      remarks: [
        ...(isProjective ? [['This is the chart ', { latex: `${z} = 1` }, '.']] : []),
        ...(shown.length < equations.length
          ? [[`Not drawn: ${counted(equations.length - shown.length, 'equation')}.`]]
          : []),
        ...remarks,
      ],
    };
    return { figure, polynomials: adjoint ? [...curves, await reduced(plane, adjoint, run)] : curves };
  });
}
