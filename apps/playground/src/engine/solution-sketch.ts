// The layers of a figure for the answer of Solve.
import type { System } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Family, type Solutions, solve } from '@modlift/solve';
import { counted } from 'modlift/internal';
import type { Phrase } from '../protocol';
import { describeCurve, MOST_CURVES } from './components';
import {
  type Curve,
  equationOf,
  optional,
  type Plane,
  pointsOf,
  realPoints,
  type Sketch,
  type TracedLayer,
} from './plane';

/**
 * Whether the zeros of the system's polynomials are a true picture. A root or an angle is a variable of its own, which
 * no axis shows, and an inequality cuts a family at places that were not found.
 */
export function canShow({ translation, denominators }: System, { count, families }: Solutions): boolean {
  if (translation?.auxiliaries.length || translation?.unknowns.some((unknown) => 'cos' in unknown)) return false;
  if (count !== null) return true;
  return !translation?.inequalities.length && (families !== null || denominators.length === 0);
}

/** Why curves may meet at a point that is not marked. */
export function remarksOnConditions({ translation, denominators }: System): Phrase[] {
  return [
    ...(translation?.inequalities.length ? [['Only the points that satisfy the inequalities are marked.']] : []),
    ...(denominators.length > 0 ? [['The curves may include points that a denominator or a ≠ rules out.']] : []),
  ];
}

/** The real points of a curve at which a denominator vanishes. */
async function sketchHoles(plane: Plane, curves: Curve[], denominators: readonly Curve[], run: Run): Promise<Sketch> {
  const searches = curves.flatMap((f) => denominators.map((d) => optional(solve(plane, [f, d], run))));
  const found = await Promise.all(searches);
  const points = [...new Map(found.flatMap(realPoints).map((point) => [`${point}`, point])).values()];
  return {
    layers:
      points.length > 0 ? [{ label: [`${counted(points.length, 'point')} ruled out`], points, mark: 'hole' }] : [],
    remarks: found.includes(undefined) ? [['The curves include points that are ruled out, and not marked.']] : [],
  };
}

/** Each family of a plane is a curve, unless it is the whole plane. */
export async function sketchFamilies(
  plane: Plane,
  { denominators }: System<Rational>,
  found: Solutions,
  families: readonly Family[],
  run: Run,
): Promise<Sketch[]> {
  const poles = denominators.map((d) => plane.fromTerms(d));
  const shown = families.slice(0, MOST_CURVES);
  const curves = shown.map(({ basis }) => plane.parse(basis[0]));
  const layers = await Promise.all(
    curves.map(async (f, index): Promise<TracedLayer> => {
      const label = [`family ${index + 1}: `, ...equationOf(plane, f)];
      return { ...(await describeCurve(plane, f, run, poles)), label };
    }),
  );
  const [isolated, samples] = [realPoints(found), pointsOf(shown.flatMap((family) => family.samples))];
  const marks: TracedLayer[] = [
    { label: [counted(isolated.length, 'isolated real solution')], points: isolated },
    { label: [counted(samples.length, 'example')], points: samples, mark: 'sample' },
  ];
  const left = families.length - shown.length;
  return [
    {
      layers: [...layers, ...marks.filter(({ points }) => points.length > 0)],
      remarks: left > 0 ? [[`Not drawn: the last ${left} of the families.`]] : [],
    },
    await sketchHoles(plane, curves, poles, run),
  ];
}
