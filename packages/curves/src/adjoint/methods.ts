import { quotient } from '@modlift/ideal';
import { findNonzeroRemainder, type LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { type Ideal, type Region, strata } from '../charts';
import { type Chart, chartOf, contributionOf } from '../contribution';
import type { Marked } from '../curve';
import { algorithms } from '../lifting/algorithms';
import { ask, type Found, isRefusal } from '../lifting/ask';
import type { Facts } from '../modulo/answers';
import { areEqual, componentsOn, unionOf } from '../pieces';
import { refusalOf } from '../refusal';
import { formsMeeting } from './linear-algebra';

/** The rows of the table in Böhm, Decker, Fieker, Laplagne, Pfister, "Bad primes in computational algebraic geometry". */
export const methods = ['LA', 'IQ', 'locIQ', 'modLocIQ'] as const;
export type Method = (typeof methods)[number];

/** The adjoint ideal in grevlex. */
export interface Adjoints<T> {
  readonly basis: LazyPolynomials<T>;
  readonly delta: number;
  readonly proof: string;
}

/** A local contribution U/d over the ground field. */
interface Local<T> {
  readonly chart: Chart<T>;
  readonly numerator: Ideal<T>;
  readonly delta: number;
}

const INTEGRAL = 'integral fractions and semicontinuity';

/** Normalizes regions side by side, and keeps those that are singular. */
async function normalizeAll<T>(
  curve: Marked<T>,
  regions: readonly Region<T>[],
  split: boolean,
  run: Run,
): Promise<Local<T>[]> {
  const charts = curve.ring.variables.map((_, index) => chartOf(curve, index, run));
  const all = await run.map(regions, async ({ chart, support }) => {
    const { numerator, delta } = await contributionOf(curve, charts[chart], support, { split }, run);
    return { chart: charts[chart], numerator: numerator.polynomials(), delta };
  });
  return all.filter(({ delta }) => delta > 0);
}

function totalDelta<T>(locals: readonly Local<T>[]): number {
  return locals.reduce((sum, { delta }) => sum + delta, 0);
}

async function byLinearAlgebra<T>({ ring }: Marked<T>, locals: readonly Local<T>[], run: Run): Promise<Adjoints<T>> {
  const requirements = locals.map(async ({ chart, numerator }) => ({
    chart: chart.index,
    basis: (await chart.zeros()).polynomials(),
    factors: numerator,
  }));
  return {
    basis: await formsMeeting(ring, await Promise.all(requirements), run),
    delta: totalDelta(locals),
    proof: INTEGRAL,
  };
}

/** Each local adjoint ideal is the closure of d : U (the same paper, Algorithm 6 and Lemma 2). */
async function byQuotients<T>({ ring }: Marked<T>, locals: readonly Local<T>[], run: Run): Promise<Adjoints<T>> {
  const pieces = await run.map(locals, async ({ chart, numerator }) => {
    const conductor = await quotient(chart.ring, [...chart.equations, chart.d], numerator, run);
    return { chart: chart.index, support: conductor.polynomials() };
  });
  return { basis: await unionOf(ring, pieces, run), delta: totalDelta(locals), proof: INTEGRAL };
}

/** The regions that can have singular points. What is empty modulo a prime is empty over Q, the curve being proper. */
function singularRegions<T>({ ring }: Marked<T>, { regionCount }: Facts): Region<T>[] {
  return strata(ring).slice(0, regionCount);
}

/**
 * For a curve that is nodal modulo a prime, a Gröbner basis with the leading monomials found there and the Jacobian
 * ideal inside leaves the Jacobian scheme no room to be smaller over Q. So the scheme is the same, and reduced.
 */
async function verifyAdjoints<T>(curve: Marked<T>, { basis, facts }: Found<T>, run: Run): Promise<boolean> {
  if (facts.isNodal) {
    const problem = { basis: basis.polynomials(), dividends: [...curve.minors, ...curve.basis], pairs: true };
    return (await findNonzeroRemainder(curve.ring, problem, run)) === undefined;
  }
  const proved = await byLinearAlgebra(curve, await normalizeAll(curve, singularRegions(curve, facts), true, run), run);
  return proved.delta === facts.delta && areEqual(proved.basis, basis);
}

/**
 * The adjoint ideal of a projective curve.
 * @throws InputError unless the curve is reduced and absolutely irreducible.
 */
export async function adjointsBy<T>(method: Method, curve: Marked<T>, run: Run): Promise<Adjoints<T>> {
  const choices = { regions: strata(curve.ring), split: true };
  const verify = (found: Found<T>): Promise<boolean> => verifyAdjoints(curve, found, run);
  const { basis, facts } = await (method === 'modLocIQ'
    ? ask(algorithms.adjointIdeal, curve, { ...choices, verify }, run)
    : ask(algorithms.shape, curve, choices, run));
  if (isRefusal(facts)) throw await refusalOf(curve, facts, run);
  if (method === 'modLocIQ') {
    return { basis, delta: facts.delta as number, proof: facts.isNodal ? 'nodes and semicontinuity' : INTEGRAL };
  }
  const regions = singularRegions(curve, facts);
  if (method === 'locIQ') {
    const components = await run.map(regions, (region) => componentsOn(curve, region, run));
    return byQuotients(curve, await normalizeAll(curve, components.flat(), true, run), run);
  }
  return (method === 'LA' ? byLinearAlgebra : byQuotients)(curve, await normalizeAll(curve, regions, false, run), run);
}
