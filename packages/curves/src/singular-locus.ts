import { type Basis, listOf, modStd } from '@modlift/modstd';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { radical } from '@modlift/primdec';
import { chartRing, type Ideal, type Region, restrict, strata } from './charts';
import { curveOf, inOrderingOf, type Marked, withMinors } from './curve';
import { degreeOf } from './hilbert-function';
import { ask, type Found } from './lifting/ask';
import { areEqual, jacobianOn, unionOf } from './pieces';
import { MULTIPLE_COMPONENT, notReduced } from './refusal';
import { verdictOf } from './verdict';

export interface SingularLocus<T> extends Basis<T> {
  /** The number of singular points over the algebraic closure. */
  readonly count: number;
  /** Whether the input was read as a projective curve. */
  readonly projective: boolean;
}

async function markedCurve<T>(ring: PolynomialRing<T>, generators: Ideal<T>, run: Run): Promise<Marked<T>> {
  return withMinors(await curveOf(ring, generators, 'if a curve', run), { all: true }, run);
}

/** Forms in the ring of the input. */
function asGiven<T>({ isAffine }: Marked<T>, ring: PolynomialRing<T>, forms: Ideal<T>): Ideal<T> {
  return isAffine ? restrict(ring, ring.variables.length, forms) : forms.map((f) => ring.fromTerms(f));
}

/**
 * The reduced basis of the Jacobian ideal: the curve's ideal and the minors whose size is its codimension.
 * @throws InputError if the input is no curve, and what `modStd` throws.
 */
export async function jacobianIdeal<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const run = Run.of(options);
  const curve = await markedCurve(ring, generators, run);
  return modStd(ring, asGiven(curve, ring, [...curve.minors, ...curve.basis]), run);
}

/** Points can merge modulo a prime, and new ones appear, so no count there bounds theirs. The radicals are proved anew. */
async function isSingularLocus<T>(
  curve: Marked<T>,
  regions: readonly Region<T>[],
  found: Found<T>,
  run: Run,
): Promise<boolean> {
  const pieces: Region<T>[] = [];
  for (const region of regions) {
    const points = await radical(chartRing(curve.ring, region.chart), jacobianOn(curve, region), run);
    pieces.push({ chart: region.chart, support: points.polynomials() });
  }
  return areEqual(found.basis, await unionOf(curve.ring, pieces, run));
}

/**
 * The ideal of the singular points: the radical of the Jacobian ideal (Böhm, Decker, Fieker, Pfister 2015, Example
 * 5.12). A homogeneous ideal of dimension 2 is a projective curve. It is the unit ideal if the curve is smooth.
 * @throws InputError if the input is no curve or has a multiple component, and what `modStd` throws.
 */
export async function singularLocus<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<SingularLocus<T>> {
  const run = Run.of(options);
  const curve = await markedCurve(ring, generators, run);
  const regions = strata(curve.ring).slice(0, curve.isAffine ? 1 : undefined);
  const verify = (found: Found<T>): Promise<boolean> => isSingularLocus(curve, regions, found, run);
  const { basis, facts } = await ask({ ...curve, goal: 'points', regions, split: false, verify }, run);
  if (facts.defect) throw notReduced(MULTIPLE_COMPONENT);
  const affine = chartRing(curve.ring, ring.variables.length);
  const points = curve.isAffine ? listOf(affine, asGiven(curve, affine, basis.polynomials())) : basis;
  return {
    ...(await inOrderingOf(ring, points, run)),
    count: degreeOf(basis.leadingMonomials, curve.ring.variables.length),
    projective: !curve.isAffine,
    ...verdictOf(run, ring.field.characteristic, 'radicals on charts'),
  };
}
