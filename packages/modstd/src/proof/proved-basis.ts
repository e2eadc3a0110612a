import type { Run } from '@modlift/modular';
import {
  dehomogenize,
  homogenize,
  isHomogeneous,
  type Monomial,
  monomialsEqual,
  type Polynomial,
  PolynomialRing,
} from '@modlift/polynomial';
import { type LazyPolynomials, listOf } from '../basis';
import { gradingOf, homogenizedOrdering, isGraded } from '../homogenization';
import { areCoprime, minimalPlaces, sameMonomials } from '../leading-monomials';
import { isBasisInNewOrdering } from './change-of-ordering';
import type { GroundField } from './ground-field';

type Polynomials<T> = readonly Polynomial<T>[];

/** A basis, and the name of the argument that proved it. docs/certainty.md states each. */
export interface ProvedBasis<T> extends LazyPolynomials<T> {
  readonly proof: string;
}

function leadsOf<T>(polynomials: Polynomials<T>): Monomial[] {
  return polynomials.map((f) => f[0].monomial);
}

/** Whether the lift kept the leading terms that the images had. */
function isMonic<T>({ field }: PolynomialRing<T>, basis: Polynomials<T>, leads: readonly Monomial[]): boolean {
  return basis.every(
    ([first], index) =>
      first && field.equals(first.coefficient, field.one) && monomialsEqual(first.monomial, leads[index]),
  );
}

/**
 * Given a minimal Gröbner basis of the ideal: if it has the candidate's leading monomials and reduces to zero by it,
 * each of its elements is one of the candidate's plus multiples of smaller ones. So by induction these lie in the ideal.
 */
async function agreesWith<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  basis: Polynomials<T>,
  known: Polynomials<T>,
  run: Run,
): Promise<boolean> {
  if (!sameMonomials(leadsOf(basis), leadsOf(known))) return false;
  const dividends = known.filter((f, index) => !ring.equals(f, basis[index]));
  return !(await ground.findNonzeroRemainder(ring, { basis, dividends }, run));
}

/** Of a standard basis, the elements that make a minimal one, by increasing leading monomial. */
function minimalBasis<T>(ring: PolynomialRing<T>, basis: Polynomials<T>): Polynomials<T> {
  return minimalPlaces(leadsOf(basis), ring.ordering).map((place) => basis[place]);
}

/** A minimal standard basis in any ordering, from the proved basis of the homogenized generators (Lazard 1983). */
async function throughHomogenization<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
): Promise<Polynomials<T>> {
  const names = Array.from({ length: ring.variables.length + 1 }, (_, index) => `x${index}`);
  const larger = new PolynomialRing(ring.field, names, homogenizedOrdering(ring.ordering));
  const homogeneous = generators.map((f) => homogenize(larger, f, gradingOf(ring.ordering)));
  const basis = await provedBasis(ground, larger, homogeneous, run);
  const leads = basis.leadingMonomials.map((monomial) => monomial.slice(0, -1));
  return minimalPlaces(leads, ring.ordering).map((place) => dehomogenize(ring, basis.polynomial(place)));
}

async function provedLocalBasis<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
): Promise<ProvedBasis<T>> {
  const basis = await throughHomogenization(ground, ring, generators, run);
  const isUnit = basis[0]?.[0].monomial.every((exponent) => exponent === 0);
  return { ...listOf(ring, isUnit ? [basis[0].slice(0, 1)] : basis), proof: 'homogenized generators' };
}

/** The basis of nonzero generators. Candidates are lifted until one is proved. */
export async function provedBasis<T>(
  ground: GroundField<T>,
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
): Promise<ProvedBasis<T>> {
  const { ordering } = ring;
  if (ordering.kind !== 'global') return provedLocalBasis(ground, ring, generators, run);
  const homogeneous = [undefined, gradingOf(ordering)].some((weights) =>
    generators.every((f) => isHomogeneous(f, weights)),
  );
  // These do not depend on the candidate, so they outlast a wrong one.
  let dehomogenized: Polynomials<T> | undefined;
  let graded: Polynomials<T> | undefined;

  /** The argument that applies, and whether the candidate passes it. */
  async function argue(basis: Polynomials<T>, degreeFell: boolean): Promise<[string, boolean]> {
    if (areCoprime(leadsOf(generators))) {
      return ['coprime leading monomials', await agreesWith(ground, ring, basis, minimalBasis(ring, generators), run)];
    }
    if (homogeneous || (isGraded(ordering) && !degreeFell)) {
      const remainder = await ground.findNonzeroRemainder(ring, { basis, dividends: generators, pairs: true }, run);
      return [homogeneous ? 'Hilbert function' : 'Hilbert function without a degree fall', !remainder];
    }
    if (isGraded(ordering)) {
      dehomogenized ??= await throughHomogenization(ground, ring, generators, run);
      return ['homogenized generators', await agreesWith(ground, ring, basis, dehomogenized, run)];
    }
    const source = new PolynomialRing(ring.field, ring.variables, 'dp');
    const reordered = generators.map((f) => source.fromTerms(f));
    graded ??= (await provedBasis(ground, source, reordered, run)).polynomials();
    return ['change of ordering', await isBasisInNewOrdering(ground, source, graded, ordering, basis, run)];
  }

  let proof = '';
  const lifted = await ground.liftBasis(ring, generators, run, async (candidate, degreeFell) => {
    run.onProgress?.({ type: 'stage', stage: 'prove' });
    const basis = candidate.polynomials();
    if (!isMonic(ring, basis, candidate.leadingMonomials)) return false;
    const [name, holds] = await argue(basis, degreeFell);
    proof = name;
    return holds;
  });
  return { ...lifted, proof };
}
