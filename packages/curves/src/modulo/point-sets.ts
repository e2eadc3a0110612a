import { decomposeModulo, radicalModulo } from '@modlift/primdec';
import type { Ideal, Region } from '../charts';
import { conductorByBlowingUp } from './blow-up';
import { type CurveModulo, isPlane, onChart } from './curve';
import { type Conductor, conductorAt } from './grauert-remmert';
import { isUnit } from './space';
import { colon } from './subspaces';

/** Points of a chart that are normalized together. */
export interface PointSet {
  readonly chart: number;
  /** A reduced basis of their radical ideal. */
  readonly points: Ideal;
  /**
   * A point of a plane curve with Tjurina number 1 is a node, and one with 2 is a cusp. Both have δ = 1,
   * so that the conductor is the ideal of the points. A component is a prime, and a union is left as it is.
   */
  readonly kind: 'nodes' | 'nodes and cusps' | 'component' | 'union';
}

/** The basis of the Jacobian ideal on a region. */
export function jacobianOn(curve: CurveModulo, { chart, support }: Region): Ideal {
  const { space, basis, minors } = onChart(curve, chart);
  return space.groebner(support, minors, basis);
}

/**
 * The singular points of a region, in as many sets as possible if they are to be `split`, and else in one. With only
 * some of the minors there may be smooth points too, which do no harm. Undefined if there are infinitely many.
 */
export function pointSetsOn(curve: CurveModulo, region: Region, split: boolean): PointSet[] | undefined {
  const { chart, support } = region;
  const space = curve.space.affine();
  const { ring, poll } = space;
  const cut = jacobianOn(curve, region);
  if (isUnit(cut)) return [];
  if (space.sizeOf(cut).dimension > 0) return undefined;
  const points = radicalModulo(ring, cut, { poll });
  const separately = (radical: Ideal): PointSet[] =>
    decomposeModulo(ring, radical, { poll, primaries: false }).map(({ prime }) => ({
      chart,
      points: prime,
      kind: 'component',
    }));
  if (!split) return [{ chart, points, kind: 'union' }];
  if (!isPlane(curve)) return separately(points);

  const count = space.sizeOf(points).degree;
  let tjurina = support.length === 0 ? cut : jacobianOn(curve, { chart, support: [] });
  if (support.length === 0 && space.sizeOf(tjurina).degree === count) return [{ chart, points, kind: 'nodes' }];
  // Nodes and cusps are told from the rest by terms of order below 3, and cubes leave at most 9 dimensions a point.
  if (space.sizeOf(tjurina).degree > 9 * count)
    tjurina = space.groebner(
      tjurina,
      points.map((g) => ring.power(g, 3)),
    );
  const beyondNodes = space.groebner(points, colon(space, tjurina, points));
  if (isUnit(beyondNodes)) return [{ chart, points, kind: 'nodes' }];
  const beyondCusps = space.groebner(beyondNodes, colon(space, colon(space, tjurina, beyondNodes), beyondNodes));
  const simple = colon(space, points, beyondCusps);
  const others = isUnit(beyondCusps) ? [] : separately(beyondCusps);
  return isUnit(simple) ? others : [{ chart, points: simple, kind: 'nodes and cusps' }, ...others];
}

export function conductorOf(curve: CurveModulo, { chart, points, kind }: PointSet): Conductor {
  const { space, basis, minors } = onChart(curve, chart);
  const { degree } = space.sizeOf(points);
  if (kind === 'nodes' || kind === 'nodes and cusps') return { conductor: points, delta: degree };
  if (kind === 'component' && degree === 1 && isPlane(curve)) {
    const [b, a] = points.map((linear) => space.ring.field.negate(linear[1]?.coefficient ?? space.field.zero));
    const resolved = conductorByBlowingUp(space, basis[0], [a, b]);
    if (resolved) return resolved;
  }
  return conductorAt(space, basis, minors[0], points);
}
