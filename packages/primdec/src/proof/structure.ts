import { type LazyPolynomials, modStd } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { dimensionAndDegree, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { liftComponents } from '../lifting/bases';
import { type Branch, degreeOf, scaleOf } from '../lifting/branch';
import type { Representation } from '../lifting/branches';
import { isIdealOf, primaryAbove } from './ideals';
import { allHold, vanishOn } from './vanishing';

/** The name of the argument. docs/solving-method.md states it. */
export const COUNTING = 'all solutions counted';

/** An ideal in the degree ordering, with its proved basis. */
export interface KnownIdeal {
  readonly ring: PolynomialRing<Rational>;
  readonly generators: readonly Polynomial<Rational>[];
  readonly basis: LazyPolynomials<Rational>;
  readonly proof?: string;
  readonly dimension: number;
  readonly degree: number;
}

export async function knownIdeal(
  { field, variables }: PolynomialRing<Rational>,
  polynomials: readonly Polynomial<Rational>[],
  run: Run,
): Promise<KnownIdeal> {
  const ring = new PolynomialRing(field, variables, 'dp');
  const generators = polynomials.map((f) => ring.fromTerms(f));
  const basis = await modStd(ring, generators, run);
  const { dimension, degree } = dimensionAndDegree(basis.leadingMonomials, variables.length);
  return { ring, generators, basis, proof: basis.proof, dimension, degree: Number(degree) };
}

/** Whether the separator is t at the point of each root t: Σ aⱼ·numeratorⱼ = t·denominator − scale·degree·eliminant. */
function recoversParameter(branch: Branch, separator: readonly number[]): boolean {
  const { eliminant, denominator, numerators } = branch;
  const multiple = scaleOf(branch) * BigInt(degreeOf(branch));
  return eliminant.every(
    (c, i) =>
      numerators.reduce((sum, g, variable) => sum + BigInt(separator[variable]) * (g[i] ?? 0n), 0n) ===
      (denominator[i - 1] ?? 0n) - multiple * c,
  );
}

/**
 * Proves that irreducible branches are all the solutions, with their multiplicities. Their points are distinct, they are
 * solutions, each has at least its multiplicity, and these add up to the ideal's degree.
 * @returns the primary ideal of each multiple branch, or undefined if the proof fails.
 */
export async function proveBranches(
  { ring, generators, degree }: KnownIdeal,
  representation: Representation,
  run: Run,
): Promise<Map<Branch, LazyPolynomials<Rational>> | undefined> {
  const { separator, branches } = representation;
  run.onProgress?.({ type: 'stage', stage: 'prove' });
  if (branches.reduce((sum, branch) => sum + degreeOf(branch) * branch.multiplicity, 0) !== degree) return undefined;
  if (new Set(branches.map(({ eliminant }) => eliminant.map((c) => c.toString(16)).join())).size < branches.length) {
    return undefined;
  }
  if (!branches.every((branch) => recoversParameter(branch, separator))) return undefined;
  if (!(await allHold(run, branches, (branch) => vanishOn(branch, generators, run)))) return undefined;

  const primaries = new Map<Branch, LazyPolynomials<Rational>>();
  if (branches.every(({ multiplicity }) => multiplicity === 1)) return primaries;
  const components = await liftComponents(ring, generators, representation, false, run);
  if (!components) return undefined;
  const holds = await allHold(run, branches, async (branch, index) => {
    if (branch.multiplicity === 1) return true;
    const { prime } = components[index];
    if (!(await isIdealOf([branch], ring, prime, run))) return false;
    const wanted = degreeOf(branch) * branch.multiplicity;
    const primary = await primaryAbove(ring, generators, prime.polynomials(), wanted, run);
    if (primary) primaries.set(branch, primary);
    return primary !== undefined;
  });
  return holds ? primaries : undefined;
}
