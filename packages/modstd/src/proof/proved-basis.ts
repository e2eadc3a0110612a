import type { Run } from '@modlift/modular';
import { isHomogeneous, PolynomialRing } from '@modlift/polynomial';
import { gradingOf, isGraded } from '@modlift/polynomial/internal';
import { listOf } from '../basis';
import { areCoprime, minimalPlaces } from '../leading-monomials';
import {
  agreesWith,
  type Ideal,
  isBasisAbove,
  leadsOf,
  liftUntilProved,
  type Polynomials,
  type ProvedBasis,
} from './candidates';
import { isBasisInNewOrdering } from './change-of-ordering';
import { bezoutNumber } from './escaping-zeros';
import type { ExactBasis, GroundField } from './ground-field';
import { looksRegular, proveByHilbertFunction } from './hilbert-function';
import { isProvedByHomogenization } from './homogenized';
import { isBoundedAtInfinity, isBoundedOnOrbits } from './infinity';
import { provedLocalBasis } from './local';
import { triangularOrdering } from './triangular';

/** Up to this Bézout number, the basis of the homogenized generators is as quick to prove as their initial forms are to search. */
const SMALL_BEZOUT = 256;

function nameIf(holds: boolean, name: string): string | undefined {
  return holds ? name : undefined;
}

/** The argument that would prove a lift of this basis of inhomogeneous generators. */
async function nameAfterLift<T>(ideal: Ideal<T>, { basis, degreeFell }: ExactBasis<T>): Promise<string> {
  if (degreeFell) return (await isBoundedAtInfinity(ideal, basis)) ? 'no zeros at infinity' : 'homogenized generators';
  const isRegular = looksRegular(ideal, basis, gradingOf(ideal.ring.ordering));
  return isRegular ? 'complete intersection' : 'Hilbert function without a degree fall';
}

/**
 * The basis in a degree ordering by an exact computation, if one is quick. That has done checks 1 and 2, and has found
 * members of the homogenized ideal. Its argument has the name that a lift would get, so the result does not tell which ran.
 */
async function withoutLifting<T>(ideal: Ideal<T>): Promise<ProvedBasis<T> | undefined> {
  const { ground, ring, generators, run } = ideal;
  if (areCoprime(leadsOf(generators)) || triangularOrdering(generators, ring.variables.length)) return undefined;
  const exact = await ground.exactBasis?.(ring, generators, run);
  return exact && { ...listOf(ring, exact.basis), proof: await nameAfterLift(ideal, exact) };
}

/** The basis of nonzero generators. Candidates are lifted until the first argument that applies proves one. */
export async function provedBasis<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
): Promise<ProvedBasis<T>> {
  const ideal = { ground, ring, generators, run };
  const { ordering } = ring;
  if (ordering.kind !== 'global') return provedLocalBasis(ideal);
  const grading = gradingOf(ordering);
  const homogeneousIn = [grading, grading.map(() => 1)].find((weights) =>
    generators.every((f) => isHomogeneous(f, weights)),
  );
  const exact = isGraded(ordering) && !homogeneousIn && (await withoutLifting(ideal));
  if (exact) return exact;
  // The basis in dp does not depend on the candidate, so it outlasts a wrong one.
  let graded: Polynomials<T> | undefined;

  const proved = await liftUntilProved(ideal, async (basis, degreeFell) => {
    if (areCoprime(leadsOf(generators))) {
      const minimal = minimalPlaces(leadsOf(generators), ordering).map((place) => generators[place]);
      return nameIf(await agreesWith(ideal, basis, minimal), 'coprime leading monomials');
    }
    if (homogeneousIn) return proveByHilbertFunction(ideal, basis, homogeneousIn, 'Hilbert function');
    if (isGraded(ordering)) {
      if (!degreeFell) return proveByHilbertFunction(ideal, basis, grading, 'Hilbert function without a degree fall');
      if (await isBoundedAtInfinity(ideal, basis))
        return nameIf(await isBasisAbove(ideal, basis), 'no zeros at infinity');
      const triangular = triangularOrdering(generators, ordering.variableCount);
      if (triangular) {
        const source = new PolynomialRing(ring.field, ring.variables, triangular);
        const known = generators.map((f) => source.monic(source.fromTerms(f)));
        return nameIf(await isBasisInNewOrdering(ideal, source, known, basis), 'change of ordering');
      }
      const isLarge = bezoutNumber(generators, ordering.variableCount) > SMALL_BEZOUT;
      const check = isLarge && (await isBoundedOnOrbits(ideal, basis)) ? isBasisAbove : isProvedByHomogenization;
      return nameIf(await check(ideal, basis), 'homogenized generators');
    }
    const source = new PolynomialRing(ring.field, ring.variables, 'dp');
    const reordered = generators.map((f) => source.fromTerms(f));
    graded ??= (await provedBasis(ground, source, reordered, run)).polynomials();
    return nameIf(await isBasisInNewOrdering(ideal, source, graded, basis), 'change of ordering');
  });
  return graded ? { ...proved, gradedLeads: leadsOf(graded) } : proved;
}
