import { dimensionAndDegree, isHomogeneous, type Polynomial, PolynomialRing, packSupport } from '@modlift/polynomial';
import { gradingOf } from '@modlift/polynomial/internal';
import { listOf } from '../basis';
import { isLocalDegree, mayBeIsolated, truncationFor } from '../routes/truncation';
import { type Ideal, leadsOf, liftUntilProved, type Polynomials, type ProvedBasis } from './candidates';
import { throughHomogenization } from './homogenized';
import { agreesAtOwnPrime } from './images';
import { isReduced } from './reduced';

const NOT_ISOLATED = 'not isolated';

function isUnit<T>([lead]: Polynomial<T>): boolean {
  return lead.monomial.every((exponent) => exponent === 0);
}

/** Whether the basis of an isolated zero is a standard basis, and the generators lie in its localized ideal. */
async function isTruncatedBasisAbove<T>(
  { ground, ring, generators, run }: Ideal<T>,
  basis: Polynomials<T>,
): Promise<boolean> {
  const truncation = truncationFor(leadsOf(basis), ring.ordering);
  if (truncation === undefined || !ground.findTruncatedRemainder) return false;
  return !(await ground.findTruncatedRemainder(ring, { basis, dividends: generators }, truncation, run));
}

/**
 * The basis of an isolated zero in a degree ordering, if a prime shows one. The localized quotient over Q is no larger
 * than modulo the prime, where the candidate's standard monomials span it. So a standard basis of a larger ideal is
 * one of this ideal, and it is unique if it is reduced. If the zero is known to be isolated, no prime can deny that.
 */
async function gradedBasis<T>(ideal: Ideal<T>, { isIsolated = false } = {}): Promise<ProvedBasis<T> | undefined> {
  const { ring } = ideal;
  const found = await liftUntilProved(ideal, async (basis) => {
    const leads = leadsOf(basis);
    if (truncationFor(leads, ring.ordering) === undefined) return isIsolated ? undefined : NOT_ISOLATED;
    const holds = isReduced(ring, basis, leads) && (await isTruncatedBasisAbove(ideal, basis));
    return holds ? 'Hilbert–Samuel function' : undefined;
  });
  return found.proof === NOT_ISOLATED ? undefined : found;
}

/**
 * Likewise in any local ordering. Members of the ideal are a basis if they leave as few standard monomials as in ds.
 * That holds for many tails, and one more prime shows that these are the ones that every run gives.
 */
async function isolatedBasis<T>(ideal: Ideal<T>): Promise<ProvedBasis<T> | undefined> {
  const { ring, generators } = ideal;
  if (isLocalDegree(ring.ordering)) return gradedBasis(ideal);
  const source = new PolynomialRing(ring.field, ring.variables, 'ds');
  const inSource = (list: Polynomials<T>): Ideal<T> => ({
    ...ideal,
    ring: source,
    generators: list.map((f) => source.fromTerms(f)),
  });
  const known = await gradedBasis(inSource(generators));
  if (!known) return undefined;
  const expected = dimensionAndDegree(known.leadingMonomials, ring.variables.length);
  return liftUntilProved(ideal, async (basis) => {
    const { dimension, degree } = dimensionAndDegree(leadsOf(basis), ring.variables.length);
    if (dimension !== expected.dimension || degree !== expected.degree) return undefined;
    if (!(await agreesAtOwnPrime(ideal, basis))) return undefined;
    return (await isTruncatedBasisAbove(inSource(basis), known.polynomials())) ? 'change of ordering' : undefined;
  });
}

/** The standard basis in a local or mixed ordering. */
export async function provedLocalBasis<T>(ideal: Ideal<T>): Promise<ProvedBasis<T>> {
  const { ground, ring, generators } = ideal;
  const unit = listOf(ring, [ring.constant(ring.field.one)]);
  if (generators.some(isUnit)) return { ...unit, proof: 'unit generator' };
  const isCandidate = ring.ordering.kind === 'local' && mayBeIsolated(packSupport(generators, ring.variables.length));
  const homogeneous = generators.every((f) => isHomogeneous(f, gradingOf(ring.ordering)));
  const truncates = ground.findTruncatedRemainder && isCandidate && !homogeneous;
  const isolated = truncates && (await isolatedBasis(ideal));
  if (isolated) return isolated;
  const basis = await throughHomogenization(ideal);
  // Unlucky primes hid that the zero is isolated. Its basis has other tails than the homogenized one.
  if (truncates && truncationFor(leadsOf(basis), ring.ordering) !== undefined) {
    return (await gradedBasis(ideal, { isIsolated: true })) as ProvedBasis<T>;
  }
  return { ...(basis.some(isUnit) ? unit : listOf(ring, basis)), proof: 'homogenized generators' };
}
