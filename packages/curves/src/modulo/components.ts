import { createRandom } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import { type Polynomial, totalDegree } from '@modlift/polynomial';
import { decomposeModulo } from '@modlift/primdec';
import { type Ideal, leadsOf, restrict, strata } from '../charts';
import { hilbertFunction, monomialsOutside, regularityBound } from '../hilbert-function';
import { type CurveModulo, isPlane, onChart } from './curve';
import { solver } from './forms';
import { isUnit } from './space';
import { colon, zeroSubspace } from './subspaces';

/**
 * Whether d is a nonzerodivisor at every point, which is when Bézout's count is exact. As d is a minor, the curve is
 * then generically smooth, and it has no embedded points, since those are singular.
 */
export function hasDenominator({ space, basis, minors }: CurveModulo): boolean {
  const cut = space.sizeOf(space.groebner(basis, minors.slice(0, 1)));
  return minors.length > 0 && cut.dimension < 2 && cut.degree === space.sizeOf(basis).degree * totalDegree(minors[0]);
}

/**
 * A basis of the sections u/D of O(−shift) whose products with some factors are regular, by their numerators.
 * D is a power of d, so high that forms give all sections.
 */
function fractions(curve: CurveModulo, shift: 0 | 1, factors?: Ideal): Polynomial<Residue>[] {
  const leads = leadsOf(curve.basis);
  const degree = totalDegree(curve.minors[0]);
  const exponent = Math.ceil((regularityBound(leads) + shift) / degree);
  const conditions = strata(curve.space.ring).map(({ chart, support }) => {
    const { space, basis, minors } = onChart(curve, chart);
    const zeros = space.primaryPart([...basis, space.ring.power(minors[0], exponent)], support);
    return { chart, basis: factors ? colon(space, zeros, restrict(space.ring, chart, factors)) : zeros };
  });
  const solve = solver(
    curve.space,
    conditions.filter(({ basis }) => !isUnit(basis)),
  );
  return solve(monomialsOutside(leads, curve.space.variableCount, exponent * degree - shift));
}

/** On a reduced curve O(−1) has no sections, and on a point it has. A complete intersection has no isolated points. */
export function hasIsolatedPoint(curve: CurveModulo): boolean {
  return curve.basis.length > curve.space.variableCount - 2 && fractions(curve, 1).length > 0;
}

/**
 * The number of components over the algebraic closure: the dimension of the regular functions on the normalization,
 * which are the fractions that multiply the conductor into the curve's ring. In the plane, the number is one more than the
 * number of dependent conditions among the δ that the conductor imposes on forms of degree n − 3.
 */
export function countComponents(curve: CurveModulo, adjoint: Ideal, delta: number): number {
  if (isPlane(curve)) return 1 + delta - hilbertFunction(leadsOf(adjoint), 3, totalDegree(curve.basis[0]) - 3);
  return fractions(curve, 0, adjoint).length;
}

/** A closed point of the cone over the curve at which d is 1. */
function pointOffDenominator({ space, basis, minors }: CurveModulo): Ideal {
  const { ring, field, variableCount, poll } = space;
  const random = createRandom(field.size);
  for (let attempt = 0; ; attempt++) {
    const x = ring.variable(attempt % variableCount);
    let cut = ring.constant(field.one);
    for (let degree = 0; degree <= attempt / (2 * variableCount); degree++) {
      cut = ring.add(ring.multiply(cut, x), ring.constant(field.random(random)));
    }
    const points = space.groebner(basis, [ring.subtract(minors[0], ring.constant(field.one)), cut]);
    if (space.sizeOf(points).dimension === 0) return decomposeModulo(ring, points, { poll, primaries: false })[0].prime;
  }
}

/** Whether the curve is irreducible over its own field: whether no regular function but 0 vanishes at a given point. */
export function isIrreducible(curve: CurveModulo, adjoint: Ideal): boolean {
  const constants = fractions(curve, 0, adjoint);
  const field = curve.space.quotient(pointOffDenominator(curve));
  return zeroSubspace(field).add(field.elements(constants)).length === constants.length;
}
