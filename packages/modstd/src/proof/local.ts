import { dimensionAndDegree, isHomogeneous, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { listOf } from '../basis';
import { gradingOf } from '../homogenization';
import { isLocalDegree, truncationFor } from '../truncation';
import { leadsOf, liftUntilProved, type Polynomials, type ProvedBasis, type Subject } from './candidates';
import { throughHomogenization } from './homogenized';

const NOT_ISOLATED = 'not isolated';

function isUnit<T>([lead]: Polynomial<T>): boolean {
  return lead.monomial.every((exponent) => exponent === 0);
}

/** Whether the basis of an isolated zero is a standard basis, and the generators lie in its localized ideal. */
async function isTruncatedBasisAbove<T>(
  { ground, ring, generators, run }: Subject<T>,
  basis: Polynomials<T>,
): Promise<boolean> {
  const truncation = truncationFor(leadsOf(basis), ring.ordering);
  if (truncation === undefined || !ground.findTruncatedRemainder) return false;
  return !(await ground.findTruncatedRemainder(ring, { basis, dividends: generators }, truncation, run));
}

/**
 * The basis of an isolated zero in a degree ordering, if a prime shows one. The localized quotient over Q is no larger
 * than modulo the prime, where the candidate's standard monomials span it. So a standard basis of a larger ideal is
 * one of this ideal.
 */
async function gradedBasis<T>(subject: Subject<T>): Promise<ProvedBasis<T> | undefined> {
  const found = await liftUntilProved(subject, async (basis) => {
    if (truncationFor(leadsOf(basis), subject.ring.ordering) === undefined) return NOT_ISOLATED;
    return (await isTruncatedBasisAbove(subject, basis)) ? 'Hilbert–Samuel function' : undefined;
  });
  return found.proof === NOT_ISOLATED ? undefined : found;
}

/** Likewise in any local ordering. Members of the ideal are a basis if they leave as few standard monomials as in ds. */
async function isolatedBasis<T>(subject: Subject<T>): Promise<ProvedBasis<T> | undefined> {
  const { ring, generators } = subject;
  if (isLocalDegree(ring.ordering)) return gradedBasis(subject);
  const source = new PolynomialRing(ring.field, ring.variables, 'ds');
  const inSource = (list: Polynomials<T>): Subject<T> => ({
    ...subject,
    ring: source,
    generators: list.map((f) => source.fromTerms(f)),
  });
  const known = await gradedBasis(inSource(generators));
  if (!known) return undefined;
  const expected = dimensionAndDegree(known.leadingMonomials, ring.variables.length);
  return liftUntilProved(subject, async (basis) => {
    const { dimension, degree } = dimensionAndDegree(leadsOf(basis), ring.variables.length);
    if (dimension !== expected.dimension || degree !== expected.degree) return undefined;
    return (await isTruncatedBasisAbove(inSource(basis), known.polynomials())) ? 'change of ordering' : undefined;
  });
}

/** The standard basis in a local or mixed ordering. */
export async function provedLocalBasis<T>(subject: Subject<T>): Promise<ProvedBasis<T>> {
  const { ground, ring, generators } = subject;
  const unit = listOf(ring, [ring.constant(ring.field.one)]);
  if (generators.some(isUnit)) return { ...unit, proof: 'unit generator' };
  const mayBeIsolated = ring.ordering.kind === 'local' && generators.length >= ring.variables.length;
  const homogeneous = generators.every((f) => isHomogeneous(f, gradingOf(ring.ordering)));
  const isolated = ground.findTruncatedRemainder && mayBeIsolated && !homogeneous && (await isolatedBasis(subject));
  if (isolated) return isolated;
  const basis = await throughHomogenization(subject);
  return { ...(basis.some(isUnit) ? unit : listOf(ring, basis)), proof: 'homogenized generators' };
}
