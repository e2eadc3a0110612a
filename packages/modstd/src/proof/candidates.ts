import type { Run } from '@modlift/modular';
import type { Monomial, Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Basis, LazyPolynomials } from '../basis';
import { sameMonomials } from '../leading-monomials';
import type { GroundField } from './ground-field';
import { hasLeads, isReduced } from './reduced';

export type Polynomials<T> = readonly Polynomial<T>[];

/** The ideal that a proof is about. No generator is zero. */
export interface Ideal<T> {
  readonly ground: GroundField<T>;
  readonly ring: PolynomialRing<T>;
  readonly generators: Polynomials<T>;
  readonly run: Run;
}

/** A basis, and the name of the argument that proved it. docs/certainty.md states each. */
export interface ProvedBasis<T> extends LazyPolynomials<T> {
  /** @internal As in `Basis`. */
  readonly gradedLeads?: Basis<T>['gradedLeads'];
  readonly proof: string;
}

export function leadsOf<T>(polynomials: Polynomials<T>): Monomial[] {
  return polynomials.map((f) => f[0].monomial);
}

/**
 * Lifts candidates until `prove` names an argument for one. `prove` is shown only monic ones, whose leading monomials a run
 * found in the ideal modulo a prime, and is told whether a degree fell in that run. In a global ordering
 * the candidates are reduced.
 */
export async function liftUntilProved<T>(
  { ground, ring, generators, run }: Ideal<T>,
  prove: (basis: Polynomials<T>, degreeFell: boolean) => Promise<string | undefined>,
): Promise<ProvedBasis<T>> {
  let proof: string | undefined;
  let basis: Polynomials<T> = [];
  const hasForm = ring.ordering.kind === 'global' ? isReduced : hasLeads;
  const lifted = await ground.liftBasis(ring, generators, run, async (candidate, degreeFell) => {
    run.onProgress?.({ type: 'stage', stage: 'prove' });
    basis = candidate.polynomials();
    proof = hasForm(ring, basis, candidate.leadingMonomials) ? await prove(basis, degreeFell) : undefined;
    return proof !== undefined;
  });
  return { ...lifted, polynomial: (index) => basis[index], polynomials: () => [...basis], proof: proof as string };
}

/** Whether the basis is a Gröbner basis of an ideal that contains the generators. */
export async function isBasisAbove<T>(
  { ground, ring, generators, run }: Ideal<T>,
  basis: Polynomials<T>,
): Promise<boolean> {
  return !(await ground.findNonzeroRemainder(ring, { basis, dividends: generators, pairs: true }, run));
}

/**
 * Whether members of the ideal, by increasing leading monomial, show that the basis lies in it. If they have its
 * leading monomials and reduce to zero by it, each is one of its elements plus multiples of smaller ones.
 */
export async function agreesWith<T>(
  { ground, ring, run }: Ideal<T>,
  basis: Polynomials<T>,
  members: Polynomials<T>,
): Promise<boolean> {
  if (!sameMonomials(leadsOf(basis), leadsOf(members))) return false;
  const dividends = members.filter((f, index) => !ring.equals(f, basis[index]));
  return dividends.length === 0 || !(await ground.findNonzeroRemainder(ring, { basis, dividends }, run));
}
