import type { LazyPolynomials } from '@modlift/modstd';
import { type Answer, isReduced, primeDomainOf, type Question } from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import type { Region } from '../charts';
import type { Marked } from '../curve';
import type { Facts } from '../modulo/answers';
import type { CurveAlgorithm } from './algorithms';
import { type Request, requestFor } from './request';
import { withSingularities } from './share-out';

export interface Found<T> {
  readonly basis: LazyPolynomials<T>;
  readonly facts: Facts;
}

export interface Choices<T> {
  /** Disjoint. */
  readonly regions: readonly Region<T>[];
  /** Whether to normalize each component of the singular locus by itself. */
  readonly split: boolean;
  /** The ring of the answer, if that is not the curve's. */
  readonly target?: PolynomialRing<T>;
  /** With `prove`, decides on a candidate over Q that is no refusal, is reduced, and has the test prime's leading monomials. */
  verify?(candidate: Found<T>): Promise<boolean>;
}

/** Whether the curve is not absolutely irreducible and reduced. */
export function isRefusal({ defect, components = 1 }: Facts): boolean {
  return defect !== undefined || components > 1;
}

/** Runs one of the algorithms for curves, over Q or a finite field. */
export async function ask<T>(
  algorithm: CurveAlgorithm,
  curve: Marked<T>,
  choices: Choices<T>,
  run: Run,
): Promise<Found<T>> {
  const { ring, basis, minors } = curve;
  const { regions, split, target = ring, verify } = choices;
  const { goal, singularities } = algorithm;
  const { polynomials, parameters } = requestFor(curve, regions, split);
  async function check({ bases: [basis], facts }: Answer<T, Facts>): Promise<boolean> {
    if (isRefusal(facts) || !verify) return true;
    return isReduced(target, basis.polynomials(), basis.leadingMonomials) && verify({ basis, facts });
  }
  const question: Question<T, Request, Facts> = {
    algorithm,
    ring,
    polynomials,
    parameters,
    target,
    verify: run.prove ? check : undefined,
    identity: () => ['curves/curve', { goal, split, regions, variableCount: ring.variables.length, basis, minors }],
    shareOut:
      singularities &&
      ((forms, prime, run) => withSingularities({ forms, prime, request: parameters }, singularities.isTrusted, run)),
  };
  for (;;) {
    // A plan from a prime that was chosen for being bad would only cost good ones.
    const isDictated = run.hasFirstPrimes && ring.field.characteristic === 0;
    const { bases, facts } = await primeDomainOf(ring.field).compute({ ...question, replays: !isDictated }, run);
    // A good curve may break modulo any given primes, so only random ones can condemn it.
    if (!isDictated || !isRefusal(facts)) return { basis: bases[0], facts };
  }
}
