// The layers of a figure for the primes of a decomposition.
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { totalDegree } from '@modlift/polynomial';
import { solve } from '@modlift/solve';
import { counted } from 'modlift/internal';
import { COLOURS, DASHES, type Layer, type Phrase } from '../protocol';
import type { NamedPrime } from './outcome';
import {
  type Curve,
  canTrace,
  equationOf,
  gradient,
  hasRealBranch,
  optional,
  type Plane,
  realPoints,
  type Sketch,
  type TracedLayer,
} from './plane';

/** No two curves have both their colour and their dashes in common. */
export const MOST_CURVES = COLOURS * DASHES;
const MOST_POINT_SETS = 50;

type Described = Omit<TracedLayer, 'label'> & Pick<Layer, 'note'>;

/** A change of sign shows no point that is apart from the branches. Such a point is singular, so those are marked. */
export async function describeCurve(plane: Plane, f: Curve, run: Run, denominators: Curve[] = []): Promise<Described> {
  if (totalDegree(f) === 0) return { points: [], note: 'the line at infinity, outside this chart' };
  if (!canTrace(f)) return { points: [], note: 'too large to draw' };
  const singular = await optional(solve(plane, [f, ...gradient(plane, f)], { ...run, denominators }));
  const points = realPoints(singular);
  const hasBranch = await optional(hasRealBranch(plane, f, run));
  if (singular && hasBranch === false) {
    const note = points.length > 0 ? `no real curve, only ${counted(points.length, 'real point')}` : 'no real point';
    return { points, note, mark: 'singular' };
  }
  const notes = [
    ...(points.length > 0 ? [counted(points.length, 'real singular point')] : []),
    ...(singular ? [] : ['finding its singular points takes too long']),
    ...(hasBranch ? [] : ['it may have no real curve']),
  ];
  return { points, note: notes.join(', '), mark: 'singular', stroke: 'plain', polynomial: f };
}

async function describePoints(plane: Plane, basis: Curve[], prime: NamedPrime, run: Run): Promise<Described> {
  const found = await optional(solve(plane, basis, run));
  const points = realPoints(found);
  const all = counted(prime.degree, prime.embedded ? 'embedded point' : 'isolated point');
  const real = found?.solutions.filter((solution) => solution.real).length;
  const notes = [
    all,
    ...(real === undefined ? ['not marked: that takes too long'] : []),
    ...(real !== undefined && real < prime.degree ? [`${real || 'none'} of them real`] : []),
    ...(real !== undefined && points.length < real ? [`${real - points.length} too far away to mark`] : []),
  ];
  return { points, note: notes.join(', '), mark: prime.embedded ? 'embedded' : 'plain' };
}

/** A layer for each prime, also for one of which nothing can be seen. `onChart` takes a polynomial to the plane. */
export async function sketchComponents(
  plane: Plane,
  primes: readonly NamedPrime<Rational>[],
  onChart: (f: Curve) => Curve,
  run: Run,
): Promise<Sketch> {
  // The prime of a plane curve is principal, and that of points is not.
  const isCurve = ({ basis }: NamedPrime): boolean => basis.leadingMonomials.length === 1;
  const curves = primes.filter(isCurve).slice(0, MOST_CURVES);
  const pointSets = primes.filter((prime) => !isCurve(prime)).slice(0, MOST_POINT_SETS);

  async function layerOf(prime: NamedPrime<Rational>): Promise<TracedLayer> {
    const basis = prime.basis.polynomials().map(onChart);
    const described = await (isCurve(prime)
      ? describeCurve(plane, basis[0], run)
      : describePoints(plane, basis, prime, run));
    // The list of ideals has room for equations that the legend has not.
    const isShort = totalDegree(basis[0]) > 0 && basis.length <= 3;
    const equations = basis.flatMap((f, index): Phrase => [index > 0 ? ', ' : ': ', ...equationOf(plane, f)]);
    const label = [{ latex: prime.name }, ...(isShort ? equations : [])];
    return { ...described, label, component: primes.indexOf(prime) + 1 };
  }

  const layers = await Promise.all([...curves, ...pointSets].map(layerOf));
  const left = primes.length - layers.length;
  return { layers, remarks: left > 0 ? [[`Not drawn: ${counted(left, 'more component')}.`]] : [] };
}
