import { inOrderingOf } from '@modlift/domains/internal';
import { type Basis, type LazyPolynomials, listOf, modStd } from '@modlift/modstd';
import { verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { radical } from '@modlift/primdec';
import { chartRing, type Ideal, type Region, restrict, strata } from './charts';
import { type Curve, curveOf, fewestEquations, type Marked, withMinors } from './curve';
import { degreeOf } from './hilbert-function';
import { algorithms } from './lifting/algorithms';
import { ask, type Found } from './lifting/ask';
import { areEqual, jacobianOn, unionOf } from './pieces';
import { MULTIPLE_COMPONENT, notReduced } from './refusal';

export interface SingularLocus<T> extends Basis<T> {
  /** The number of singular points over the algebraic closure. */
  readonly count: number;
  /** Whether the input was read as a projective curve. */
  readonly projective: boolean;
}

/** Forms in the ring of the input. */
function asGiven<T>({ isAffine }: Curve<T>, ring: PolynomialRing<T>, forms: Ideal<T>): Ideal<T> {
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
  const curve = await withMinors(await curveOf(ring, generators, 'if a curve', run), { all: true }, run);
  return modStd(ring, asGiven(curve, ring, [...curve.minors, ...curve.basis]), run);
}

/** Points can merge modulo a prime, and new ones appear, so no count there bounds theirs. The radicals are proved anew. */
async function isRadical<T>(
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

/** The homogeneous radical of the curve's ideal and its minors. Undefined if they have infinitely many zeros. */
async function zerosOfMinors<T>(curve: Marked<T>, run: Run): Promise<LazyPolynomials<T> | undefined> {
  const regions = strata(curve.ring).slice(0, curve.isAffine ? 1 : undefined);
  const verify = (found: Found<T>): Promise<boolean> => isRadical(curve, regions, found, run);
  const { basis, facts } = await ask(algorithms.singularPoints, curve, { regions, split: false, verify }, run);
  return facts.defect ? undefined : basis;
}

/**
 * A space curve can have very many minors. A few leave finitely many points, and modulo their ideal it is quick to find
 * more that cut them down, or that there are none.
 */
async function singularPoints<T>(curve: Curve<T>, run: Run): Promise<LazyPolynomials<T>> {
  const hasFewMinors = fewestEquations(curve).length <= curve.ring.variables.length - 2;
  let points = hasFewMinors ? undefined : await zerosOfMinors(await withMinors(curve, { all: false }, run), run);
  while (points) {
    const modulo = points.polynomials();
    const { minors } = await withMinors(curve, { all: false, modulo }, run);
    if (minors.length === 0) return points;
    points = await zerosOfMinors({ ...curve, minors: [...minors, ...modulo] }, run);
  }
  points = await zerosOfMinors(await withMinors(curve, { all: true }, run), run);
  if (!points) throw notReduced(MULTIPLE_COMPONENT);
  return points;
}

/**
 * The ideal of the singular points: the radical of the Jacobian ideal (Böhm, Decker, Fieker, Pfister 2015, Example
 * 5.12). A homogeneous ideal of dimension 2 is a projective curve. The result is the unit ideal if the curve is smooth.
 * @throws InputError if the input is no curve or has a multiple component, and what `modStd` throws.
 */
export async function singularLocus<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<SingularLocus<T>> {
  const run = Run.of(options);
  const curve = await curveOf(ring, generators, 'if a curve', run);
  const basis = await singularPoints(curve, run);
  const affine = chartRing(curve.ring, ring.variables.length);
  const points = curve.isAffine ? listOf(affine, asGiven(curve, affine, basis.polynomials())) : basis;
  return {
    ...(await inOrderingOf(ring, points, run)),
    count: degreeOf(basis.leadingMonomials, curve.ring.variables.length),
    projective: !curve.isAffine,
    ...verdictOf(run, ring.field.characteristic === 0 ? 'radicals on charts' : undefined),
  };
}
