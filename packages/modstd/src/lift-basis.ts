import { type Run, reconstruct } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import type { LazyPolynomials } from './basis';
import { basisAlgorithm, DEGREE_FELL } from './basis-algorithm';
import { liftedPolynomials } from './image';

/**
 * Decides whether a candidate is the basis. Its leading monomials are those that a run found modulo a prime which
 * divides no denominator of the generators, and `degreeFell` is about that run.
 */
export type Verification<T> = (candidate: LazyPolynomials<T>, degreeFell: boolean) => Promise<boolean>;

/** The basis over Q from its images (Idrees, Pfister, Steidel 2011, Algorithm 1). */
export async function liftBasis(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  run: Run,
  verification?: Verification<Rational>,
): Promise<LazyPolynomials<Rational>> {
  const input = {
    ordering: ring.ordering.name,
    support: packSupport(generators, ring.variables.length),
    coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
    marksFalls: verification !== undefined,
  };
  const lifted = await reconstruct(
    {
      algorithm: basisAlgorithm,
      input,
      verify:
        verification &&
        ((found) => verification(liftedPolynomials(ring, found), found.signature.endsWith(DEGREE_FELL))),
    },
    run,
  );
  return liftedPolynomials(ring, lifted);
}
