import { inOrderingOf } from '@modlift/domains/internal';
import type { Certified } from '@modlift/ideal';
import { type LazyPolynomials, listOf } from '@modlift/modstd';
import { verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { associatedPrimes } from '@modlift/primdec';
import { chartRing, restrict, strata } from './charts';
import { chartOf, contributionOf } from './contribution';
import { type Curve, closureOf, curveOf, degreeOfCurve, withMinors } from './curve';
import { algorithms } from './lifting/algorithms';
import { ask, isRefusal } from './lifting/ask';
import { componentsOn } from './pieces';
import { refusalOf } from './refusal';

/** The least ring that is normal at one prime of the singular locus, as `numerator` over the common denominator. */
export interface LocalContribution<T> {
  readonly prime: LazyPolynomials<T>;
  readonly numerator: LazyPolynomials<T>;
  /** The sum over the prime's conjugate points. */
  readonly delta: number;
}

/** The normalization is U/d. */
export interface Normalization<T> extends Certified {
  /** The reduced basis of U, which contains d and the curve's ideal. */
  readonly numerator: LazyPolynomials<T>;
  /** A minor of the Jacobian matrix, monic. */
  readonly denominator: Polynomial<T>;
  /** The dimension of the normalization modulo the curve's ring. */
  readonly delta: number;
  /** Only if they were asked for. The contributions sum to the normalization. */
  readonly contributions?: LocalContribution<T>[];
}

/** By Hilbert's irreducibility theorem, a random section of an irreducible curve over Q almost never splits. */
const SECTIONS = 3;

/** Whether some hyperplane meets an affine curve over Q in a single set of conjugate points, as many as its degree. */
async function hasIrreducibleSection<T>(curve: Curve<T>, run: Run): Promise<boolean> {
  const last = curve.ring.variables.length - 1;
  const ring = chartRing(curve.ring, last);
  const parts = [ring.constant(ring.field.one), ...ring.variables.map((name) => ring.variable(name))];
  const draw = (): T => ring.field.fromRational(rational(BigInt(run.random.uint32())));
  for (let attempt = 0; attempt < SECTIONS; attempt++) {
    const hyperplane = ring.fromTerms(parts.flatMap((part) => ring.scale(part, draw())));
    const { primes } = await associatedPrimes(ring, [...restrict(ring, last, curve.basis), hyperplane], run);
    if (primes[0]?.degree === degreeOfCurve(curve)) return true;
  }
  return false;
}

/** @throws InputError unless the curve's ring is a domain. The curve may still split over the algebraic closure. */
async function requireDomain<T>(curve: Curve<T>, run: Run): Promise<void> {
  const closure = await withMinors(closureOf(curve), { all: false }, run);
  // Over Q, no prime tells whether the curve is irreducible.
  const algorithm = curve.ring.field.characteristic === 0 ? algorithms.shape : algorithms.shapeAndDomain;
  const { facts } = await ask(algorithm, closure, { regions: strata(closure.ring), split: true }, run);
  if (!isRefusal(facts)) return;
  if (facts.defect || !(facts.isDomain ?? (await hasIrreducibleSection(curve, run)))) {
    throw await refusalOf(closure, facts, run);
  }
}

/**
 * The normalization of an affine curve over Q or a finite field, and with `local` also its minimal local contributions.
 * @throws InputError if the input is no curve, is not reduced or is reducible, and what `modStd` throws.
 */
export async function normalize<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
  { local = false }: { readonly local?: boolean } = {},
): Promise<Normalization<T>> {
  const run = Run.of(options);
  const plain = await curveOf(ring, generators, 'never', run);
  await requireDomain(plain, run);
  const curve = await withMinors(plain, { all: false }, run);
  const chart = chartOf(curve, ring.variables.length, run);

  async function contributionAt(support: readonly Polynomial<T>[]): Promise<Omit<LocalContribution<T>, 'prime'>> {
    const { numerator, delta } = await contributionOf(curve, chart, support, { split: true }, run);
    return { numerator: await inOrderingOf(ring, numerator, run), delta };
  }

  async function localContributions(): Promise<LocalContribution<T>[]> {
    const components = await componentsOn(curve, { chart: chart.index, support: [] }, run);
    const all = await run.map(components, async ({ support }) => ({
      prime: await inOrderingOf(ring, listOf(chart.ring, support), run),
      ...(await contributionAt(support)),
    }));
    return all.filter(({ delta }) => delta > 0);
  }

  return {
    ...(await contributionAt([])),
    denominator: ring.monic(ring.fromTerms(chart.d)),
    ...(local && { contributions: await localContributions() }),
    ...verdictOf(run, ring.field.characteristic === 0 ? 'integral fractions and semicontinuity' : undefined),
  };
}
