import type { Run } from '@modlift/modular';
import { isHomogeneous, PolynomialRing } from '@modlift/polynomial';
import { gradingOf, isGraded } from '@modlift/polynomial/internal';
import { areCoprime, minimalPlaces } from '../leading-monomials';
import { agreesWith, isBasisAbove, leadsOf, liftUntilProved, type Polynomials, type ProvedBasis } from './candidates';
import { isBasisInNewOrdering } from './change-of-ordering';
import type { GroundField } from './ground-field';
import { argueByHilbertFunction } from './hilbert-function';
import { isProvedByHomogenization } from './homogenized';
import { isBoundedAtInfinity } from './infinity';
import { provedLocalBasis } from './local';
import { triangularOrdering } from './triangular';

function nameIf(holds: boolean, name: string): string | undefined {
  return holds ? name : undefined;
}

/** The basis of nonzero generators. Candidates are lifted until the first argument that applies proves one. */
export async function provedBasis<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
): Promise<ProvedBasis<T>> {
  const subject = { ground, ring, generators, run };
  const { ordering } = ring;
  if (ordering.kind !== 'global') return provedLocalBasis(subject);
  const grading = gradingOf(ordering);
  const homogeneousIn = [grading, grading.map(() => 1)].find((weights) =>
    generators.every((f) => isHomogeneous(f, weights)),
  );
  // It does not depend on the candidate, so it outlasts a wrong one.
  let graded: Polynomials<T> | undefined;

  return liftUntilProved(subject, async (basis, degreeFell) => {
    if (areCoprime(leadsOf(generators))) {
      const minimal = minimalPlaces(leadsOf(generators), ordering).map((place) => generators[place]);
      return nameIf(await agreesWith(subject, basis, minimal), 'coprime leading monomials');
    }
    if (homogeneousIn) return argueByHilbertFunction(subject, basis, homogeneousIn, 'Hilbert function');
    if (isGraded(ordering)) {
      if (!degreeFell) return argueByHilbertFunction(subject, basis, grading, 'Hilbert function without a degree fall');
      if (await isBoundedAtInfinity(subject, basis))
        return nameIf(await isBasisAbove(subject, basis), 'no zeros at infinity');
      const triangular = triangularOrdering(generators, ordering.variableCount);
      if (triangular) {
        const source = new PolynomialRing(ring.field, ring.variables, triangular);
        const known = generators.map((f) => source.monic(source.fromTerms(f)));
        return nameIf(await isBasisInNewOrdering(subject, source, known, basis), 'change of ordering');
      }
      return nameIf(await isProvedByHomogenization(subject, basis), 'homogenized generators');
    }
    const source = new PolynomialRing(ring.field, ring.variables, 'dp');
    const reordered = generators.map((f) => source.fromTerms(f));
    graded ??= (await provedBasis(ground, source, reordered, run)).polynomials();
    return nameIf(await isBasisInNewOrdering(subject, source, graded, basis), 'change of ordering');
  });
}
