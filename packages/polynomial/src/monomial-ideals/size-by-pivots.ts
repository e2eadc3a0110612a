import type { Monomial } from '../monomial';
import { IdealCache } from './ideal-cache';
import { monomialIdeal } from './minimal-monomials';
import type { DimensionAndDegree } from './size-by-slices';
import { degreeOf, type MonomialIdeal } from './sparse-monomial';
import { quotient, Splitter, sum } from './splitter';

/** A degree of zero says that the search gave up, and then the codimension is only a lower bound. */
interface Size {
  readonly codimension: number;
  readonly degree: bigint;
}

/**
 * Dimension and degree, by splitting the ideal as `hilbertSeries` does. Only the leading term of the series at t = 1
 * is kept, so there are no polynomials, and parts of too low a dimension are skipped.
 */
export function sizeByPivots(monomials: readonly Monomial[], variableCount: number): DimensionAndDegree {
  const whole = monomialIdeal(monomials);
  if (whole[0]?.powers.length === 0) return { dimension: -1, degree: 0n };
  const splitter = new Splitter(whole, variableCount);
  const cache = new IdealCache<Size>();

  /** Exact if the codimension is within the limit. */
  function ofIdeal(ideal: MonomialIdeal, limit: number): Size {
    const components = splitter.components(ideal).sort((a, b) => a.length - b.length);
    const bounds = components.map((component) => (component.length === 1 ? 1 : splitter.coprimeCount(component)));
    let codimension = bounds.reduce((total, bound) => total + bound, 0);
    let degree = 1n;
    for (let i = 0; i < components.length && codimension <= limit; i++) {
      const size = ofComponent(components[i], limit - codimension + bounds[i]);
      codimension += size.codimension - bounds[i];
      degree *= size.degree;
    }
    return { codimension, degree: codimension <= limit ? degree : 0n };
  }

  function ofComponent(ideal: MonomialIdeal, limit: number): Size {
    if (ideal.length === 1) return { codimension: 1, degree: BigInt(degreeOf(ideal[0])) };
    const known = cache.get(ideal);
    if (known && (known.degree > 0n || known.codimension > limit)) return known;
    const pivot = splitter.pivot(ideal);
    const a = ofIdeal(sum(ideal, pivot), limit);
    const b = ofIdeal(quotient(ideal, pivot), Math.min(limit, a.codimension));
    const codimension = Math.min(a.codimension, b.codimension);
    const degree = (a.codimension === codimension ? a.degree : 0n) + (b.codimension === codimension ? b.degree : 0n);
    cache.set(ideal, { codimension, degree });
    return { codimension, degree };
  }

  const { codimension, degree } = ofIdeal(whole, variableCount);
  return { dimension: variableCount - codimension, degree };
}
