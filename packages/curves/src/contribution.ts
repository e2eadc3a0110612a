import { quotient } from '@modlift/ideal';
import { findNonzeroRemainder, type LazyPolynomials, modStd } from '@modlift/modstd';
import { isReduced } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { chartRing, type Ideal, type Region, restrict } from './charts';
import type { Marked } from './curve';
import { liesIn, products } from './exact';
import { degreeOf } from './hilbert-function';
import { algorithms } from './lifting/algorithms';
import { ask, type Found } from './lifting/ask';

/** The ring U/d that is the normalization on a region, and the curve's own ring on the rest of the chart. */
export interface Contribution<T> {
  /** The reduced basis of U, in the chart's ring. U contains d and the curve's ideal. */
  readonly numerator: LazyPolynomials<T>;
  readonly delta: number;
}

/** A curve on one chart. */
export interface Chart<T> {
  readonly index: number;
  readonly ring: PolynomialRing<T>;
  readonly equations: Ideal<T>;
  readonly d: Polynomial<T>;
  /** The reduced basis of the equations and d. The basis is computed once, when it is first asked for. */
  zeros(): Promise<LazyPolynomials<T>>;
}

export function chartOf<T>(curve: Marked<T>, index: number, run: Run): Chart<T> {
  const ring = chartRing(curve.ring, index);
  const [d, ...equations] = restrict(ring, index, [curve.minors[0], ...curve.basis]);
  let zeros: Promise<LazyPolynomials<T>> | undefined;
  return { index, ring, equations, d, zeros: () => (zeros ??= modStd(ring, [...equations, d], run)) };
}

/**
 * Whether U·U ⊆ d·U on the curve, which makes every u/d integral. A probable basis of d·U will do: it is checked to be
 * a Gröbner basis of an ideal that contains d·U, and whose colength is as large as that of d·U can be.
 */
async function isClosedUnderProducts<T>(
  chart: Chart<T>,
  numerator: LazyPolynomials<T>,
  colength: number,
  run: Run,
): Promise<boolean> {
  const { ring, equations } = chart;
  const U = numerator.polynomials();
  const generators = [...equations, ...products(ring, [chart.d], U)];
  const lifted = await modStd(ring, generators, run.with({ prove: false }));
  const [basis, leads] = [lifted.polynomials(), lifted.leadingMonomials];
  if (degreeOf(leads, ring.variables.length) !== colength || !isReduced(ring, basis, leads)) return false;
  const dividends = [...generators, ...U.flatMap((u, index) => products(ring, [u], U.slice(index)))];
  return (await findNonzeroRemainder(ring, { basis, dividends, pairs: true }, run)) === undefined;
}

/** Whether U/d is the curve's own ring off the support: whether d : U, even a probable one, holds a power of it. */
async function isConfinedTo<T>(chart: Chart<T>, support: Ideal<T>, U: Ideal<T>, run: Run): Promise<boolean> {
  const { ring } = chart;
  const zeros = (await chart.zeros()).polynomials();
  const conductor = await quotient(ring, zeros, U, run.with({ prove: false }));
  const basis = conductor.polynomials();
  if (!(await liesIn(ring, products(ring, basis, U), zeros, run))) return false;
  const colength = degreeOf(conductor.leadingMonomials, ring.variables.length);
  for (let exponent = 1, powers = support; !(await liesIn(ring, powers, basis, run)); exponent *= 2) {
    if (exponent >= colength) return false;
    powers = powers.flatMap((g) => products(ring, [g], [g]));
  }
  return true;
}

/**
 * A fraction that is integral over Q is so modulo a prime at which d is a nonzerodivisor. So the true numerator has at
 * least the colength that was found there, and a candidate with the same leading monomials that lies in it is all of it.
 */
async function isContribution<T>(
  chart: Chart<T>,
  support: Ideal<T>,
  { basis, facts }: Found<T>,
  run: Run,
): Promise<boolean> {
  const { ring } = chart;
  const zeros = await chart.zeros();
  const [whole, rest] = [zeros, basis].map(({ leadingMonomials }) => degreeOf(leadingMonomials, ring.variables.length));
  if (facts.delta !== whole - rest || !(await isClosedUnderProducts(chart, basis, whole + rest, run))) return false;
  return support.length === 0 || facts.delta === 0 || isConfinedTo(chart, support, basis.polynomials(), run);
}

/**
 * The minimal local contribution of a region of a reduced curve, with the same denominator d at every prime
 * (Böhm, Decker, Fieker, Pfister 2015, Example 5.11).
 */
export async function contributionOf<T>(
  curve: Marked<T>,
  chart: Chart<T>,
  support: Region<T>['support'],
  { split }: { readonly split: boolean },
  run: Run,
): Promise<Contribution<T>> {
  // The proof lifts bases of its own. A store or a worker that spoils these could have every candidate refused.
  let attempts = 0;
  const verify = (found: Found<T>): Promise<boolean> =>
    isContribution(chart, support, found, attempts++ === 0 ? run : run.withOwnImages());
  const regions = [{ chart: chart.index, support }];
  const { basis, facts } = await ask(
    algorithms.localNumerator,
    curve,
    { regions, split, target: chart.ring, verify },
    run,
  );
  if (facts.delta === undefined) throw new Error('the denominator of an irreducible curve is a zero divisor');
  return { numerator: basis, delta: facts.delta };
}
