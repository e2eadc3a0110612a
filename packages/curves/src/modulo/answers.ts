// The five things that can be asked about a curve modulo one prime.
import { type Ideal, type Region, restrict } from '../charts';
import { countComponents, hasDenominator, hasIsolatedPoint, isIrreducible } from './components';
import { type CurveModulo, isPlane, onChart } from './curve';
import { idealOfForms } from './forms';
import type { Conductor } from './grauert-remmert';
import { conductorOf, jacobianOn, type PointSet, pointSetsOn } from './point-sets';
import { sectionsShowIrreducible } from './sections';
import { isUnit } from './space';
import { colon } from './subspaces';

/** The first is a component or an embedded point on which d vanishes. */
export type Defect = 'zero divisor' | 'isolated point';

/** Singular points, with what they contribute. */
export type Singularity = PointSet & Conductor;

/** A curve, and where to look at it. */
export interface Query {
  readonly curve: CurveModulo;
  /** Disjoint. */
  readonly regions: readonly Region[];
  /** Whether to normalize each component of the singular locus by itself. */
  readonly split: boolean;
  /** The curve is absolutely irreducible at another prime, and is not checked for that again. */
  readonly isTrusted?: boolean;
  /** The outcome of `singularitiesOf`, if the workers have shared that work. */
  readonly singularities?: readonly Singularity[] | Defect;
}

/** What good primes agree on, beside the leading monomials. */
export interface Facts {
  readonly defect?: Defect;
  /** Over the algebraic closure. */
  readonly components?: number;
  readonly isDomain?: boolean;
  /** The regions after this many have no singular points. */
  readonly regionCount?: number;
  readonly delta?: number;
  /** A plane curve whose Jacobian scheme is reduced. */
  readonly isNodal?: boolean;
}

export interface Answer {
  readonly basis: Ideal;
  readonly facts: Facts;
}

export function defectOf({ curve, isTrusted }: Query): Defect | undefined {
  if (!hasDenominator(curve)) return 'zero divisor';
  return !isTrusted && hasIsolatedPoint(curve) ? 'isolated point' : undefined;
}

export function pointSetsOf({ curve, regions, split }: Query): PointSet[] | Defect {
  const found = regions.map((region) => pointSetsOn(curve, region, split));
  return found.includes(undefined) ? 'zero divisor' : (found.flat() as PointSet[]);
}

export function withConductors(curve: CurveModulo, sets: readonly PointSet[] | Defect): Singularity[] | Defect {
  return typeof sets === 'string' ? sets : sets.map((set) => ({ ...set, ...conductorOf(curve, set) }));
}

function singularitiesOf(query: Query): readonly Singularity[] | Defect {
  return query.singularities ?? defectOf(query) ?? withConductors(query.curve, pointSetsOf(query));
}

/** The adjoint ideal is the intersection of the local ones (Böhm, Decker, Fieker, Laplagne, Pfister). */
function intersect(
  { curve, regions }: Query,
  singularities: readonly Singularity[],
): { adjoint: Ideal; delta: number; regionCount: number } {
  const conditions = singularities.map(({ chart, conductor }) => ({ chart, basis: conductor }));
  return {
    adjoint: idealOfForms(curve.space, conditions),
    delta: singularities.reduce((sum, { delta }) => sum + delta, 0),
    regionCount: 1 + regions.findLastIndex((region) => singularities.some(({ chart }) => chart === region.chart)),
  };
}

function onlyFacts(facts: Facts): Answer {
  return { basis: [], facts };
}

/** The ideal of the singular points. */
export function singularPoints(query: Query): Answer {
  const sets = pointSetsOf(query);
  if (typeof sets === 'string') return onlyFacts({ defect: sets });
  const conditions = sets.map(({ chart, points }) => ({ chart, basis: points }));
  return { basis: idealOfForms(query.curve.space, conditions), facts: {} };
}

/** The adjoint ideal, δ and the shape. */
export function adjointIdeal(query: Query): Answer {
  const { curve, isTrusted } = query;
  const singularities = singularitiesOf(query);
  if (typeof singularities === 'string') return onlyFacts({ defect: singularities });
  const { adjoint, delta, regionCount } = intersect(query, singularities);
  const isSettled = isTrusted || (!isPlane(curve) && sectionsShowIrreducible(curve));
  const components = isSettled ? 1 : countComponents(curve, adjoint, delta);
  if (components > 1) return onlyFacts({ components });
  const isNodal = isPlane(curve) && singularities.every(({ kind }) => kind === 'nodes');
  return { basis: adjoint, facts: { components, regionCount, delta, isNodal } };
}

/**
 * For one region of a domain, the affine ideal U of its minimal local contribution U/d, and δ.
 * The ring U/d with a conductor C is Hom(C, A), so U = d : C.
 */
export function localNumerator(query: Query): Answer {
  const singularities = singularitiesOf({ ...query, isTrusted: true });
  if (typeof singularities === 'string') return onlyFacts({ defect: singularities });
  const { adjoint, delta } = intersect(query, singularities);
  const [{ chart }] = query.regions;
  const { space, basis, minors } = onChart(query.curve, chart);
  const zeros = space.groebner(basis, [minors[0]]);
  return {
    basis: isUnit(adjoint) ? zeros : colon(space, zeros, restrict(space.ring, chart, adjoint)),
    facts: { delta },
  };
}

/** The number of components, and the regions that have singular points. `more` adds facts about a curve with several. */
export function shape(query: Query, more?: (adjoint: Ideal) => Facts): Answer {
  const { curve, regions } = query;
  const defect = defectOf(query);
  if (!defect && sectionsShowIrreducible(curve)) {
    const regionCount = 1 + regions.findLastIndex((region) => !isUnit(jacobianOn(curve, region)));
    return onlyFacts({ components: 1, regionCount });
  }
  const singularities = defect ?? withConductors(curve, pointSetsOf(query));
  if (typeof singularities === 'string') return onlyFacts({ defect: singularities });
  const { adjoint, delta, regionCount } = intersect(query, singularities);
  const components = countComponents(curve, adjoint, delta);
  return onlyFacts(components > 1 ? { components, ...more?.(adjoint) } : { components, regionCount });
}

/** The shape, and whether the curve is irreducible over its own field. */
export function shapeAndDomain(query: Query): Answer {
  return shape(query, (adjoint) => ({ isDomain: isIrreducible(query.curve, adjoint) }));
}
