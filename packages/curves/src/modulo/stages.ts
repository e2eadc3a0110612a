import { type Ideal, type Region, restrict } from '../charts';
import { countComponents, hasDenominator, hasIsolatedPoint, isIrreducible } from './components';
import { type CurveModulo, isPlane, onChart } from './curve';
import { FiniteAlgebra } from './finite-algebra';
import { idealOfForms } from './forms';
import type { Conductor } from './grauert-remmert';
import { sectionsShowIrreducible } from './sections';
import { jacobianOn, type Site, sitesOn } from './sites';
import { isUnit } from './space';

/** What is to be found at one prime. */
export interface Question<T = number> {
  /**
   * - points: the ideal of the singular points
   * - adjoint: the adjoint ideal, δ and the shape
   * - shape: the number of components, and the regions that have singular points
   * - domain: the shape, and whether the curve is irreducible over the prime field
   * - numerator: for one region, the affine ideal U of its minimal local contribution U/d, and δ
   */
  readonly goal: 'points' | 'adjoint' | 'shape' | 'domain' | 'numerator';
  /** Disjoint. */
  readonly regions: readonly Region<T>[];
  /** Whether to normalize each component of the singular locus by itself. */
  readonly split: boolean;
}

/** What good primes agree on, beside the leading monomials. */
export interface Facts {
  /** The first: a component or an embedded point on which d vanishes. */
  readonly defect?: 'zero divisor' | 'isolated point';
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

function regionCount(curve: CurveModulo, regions: readonly Region[]): number {
  return 1 + regions.findLastIndex((region) => !isUnit(jacobianOn(curve, region)));
}

/**
 * The first stage: the sites to normalize, or the answer if it needs none. A curve that is `trusted` to be irreducible,
 * since it is at another prime, is not examined for that.
 */
export function survey(curve: CurveModulo, { goal, regions, split }: Question, trusted = false): Answer | Site[] {
  const refusal = (defect: Facts['defect']): Answer => ({ basis: [], facts: { defect } });
  if (goal !== 'points' && !hasDenominator(curve)) return refusal('zero divisor');
  if (goal !== 'points' && goal !== 'numerator' && !trusted && hasIsolatedPoint(curve))
    return refusal('isolated point');
  if ((goal === 'shape' || goal === 'domain') && sectionsShowIrreducible(curve)) {
    return { basis: [], facts: { components: 1, regionCount: regionCount(curve, regions) } };
  }
  const found = regions.map((region) => sitesOn(curve, region, split));
  if (found.includes(undefined)) return refusal('zero divisor');
  const sites = found.flat() as Site[];
  if (goal !== 'points') return sites;
  const conditions = sites.map(({ chart, points }) => ({ chart, basis: points }));
  return { basis: idealOfForms(curve.space, conditions), facts: {} };
}

/** The ring U/d with a conductor C is Hom(C, A), so U = d : C. */
function numeratorOf(curve: CurveModulo, chart: number, conductor: Ideal): Ideal {
  const { space, basis, minors } = onChart(curve, chart);
  const zeros = space.groebner(basis, [minors[0]]);
  return isUnit(conductor) ? zeros : new FiniteAlgebra(space, zeros).colon(restrict(space.ring, chart, conductor));
}

/** The last stage. The adjoint ideal is the intersection of the local ones (Böhm, Decker, Fieker, Laplagne, Pfister). */
export function assemble(
  curve: CurveModulo,
  { goal, regions }: Question,
  sites: readonly Site[],
  conductors: readonly Conductor[],
  trusted = false,
): Answer {
  const conditions = sites.map(({ chart }, index) => ({ chart, basis: conductors[index].conductor }));
  const adjoint = idealOfForms(curve.space, conditions);
  const delta = conductors.reduce((sum, local) => sum + local.delta, 0);
  if (goal === 'numerator') return { basis: numeratorOf(curve, regions[0].chart, adjoint), facts: { delta } };

  const isSettled = trusted || (goal === 'adjoint' && !isPlane(curve) && sectionsShowIrreducible(curve));
  const components = isSettled ? 1 : countComponents(curve, adjoint, delta);
  if (components > 1) {
    return { basis: [], facts: { components, ...(goal === 'domain' && { isDomain: isIrreducible(curve, adjoint) }) } };
  }
  const shape = {
    components,
    regionCount: 1 + regions.findLastIndex((region) => sites.some(({ chart }) => chart === region.chart)),
  };
  if (goal !== 'adjoint') return { basis: [], facts: shape };
  return {
    basis: adjoint,
    facts: { ...shape, delta, isNodal: isPlane(curve) && sites.every(({ kind }) => kind === 'nodes') },
  };
}
