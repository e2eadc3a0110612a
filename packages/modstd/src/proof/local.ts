import { isHomogeneous } from '@modlift/polynomial';
import { listOf } from '../basis';
import { gradingOf } from '../homogenization';
import { isLocalDegree, truncationFor } from '../truncation';
import { leadsOf, liftUntilProved, type Polynomials, type ProvedBasis, type Subject } from './candidates';
import { throughHomogenization } from './homogenized';

const NOT_ISOLATED = 'not isolated';

function isUnit<T>([lead]: Polynomials<T>[number]): boolean {
  return lead.monomial.every((exponent) => exponent === 0);
}

/**
 * The basis of an isolated zero, if a prime shows one. The localized quotient over Q is no larger than modulo the
 * prime, where the candidate's standard monomials span it. So a standard basis of a larger ideal is one of this.
 */
async function isolatedBasis<T>(subject: Subject<T>): Promise<ProvedBasis<T> | undefined> {
  const { ground, ring, generators, run } = subject;
  const { findTruncatedRemainder } = ground;
  if (!findTruncatedRemainder || !isLocalDegree(ring.ordering) || generators.length < ring.variables.length)
    return undefined;
  if (generators.every((f) => isHomogeneous(f, gradingOf(ring.ordering)))) return undefined;
  const found = await liftUntilProved(subject, async (basis) => {
    const truncation = truncationFor(leadsOf(basis), ring.ordering);
    if (truncation === undefined) return NOT_ISOLATED;
    const remainder = await findTruncatedRemainder(ring, { basis, dividends: generators }, truncation, run);
    return remainder ? undefined : 'Hilbert–Samuel function';
  });
  return found.proof === NOT_ISOLATED ? undefined : found;
}

/** The standard basis in a local or mixed ordering. */
export async function provedLocalBasis<T>(subject: Subject<T>): Promise<ProvedBasis<T>> {
  const { ring, generators } = subject;
  const unit = listOf(ring, [ring.constant(ring.field.one)]);
  if (generators.some(isUnit)) return { ...unit, proof: 'unit generator' };
  const isolated = await isolatedBasis(subject);
  if (isolated) return isolated;
  const basis = await throughHomogenization(subject);
  return { ...(basis.some(isUnit) ? unit : listOf(ring, basis)), proof: 'homogenized generators' };
}
