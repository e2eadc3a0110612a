import { type Algorithm, type Found, orderingOf } from './context/algorithm';
import { signatureOf } from './monomial-names';
import { groebner } from './routes/groebner';

export interface BasisParameters {
  readonly ordering: string;
  /** A proof is to follow, which needs to know of a degree fall. */
  readonly marksFalls?: boolean;
}

export interface BasisFacts {
  /** Whether a reduction lowered a degree, if that was asked. */
  readonly degreeFell: boolean;
}

/** The signature of a basis, given that of its leading monomials. */
export function basisSignature(leads: string, { facts }: Found<BasisFacts>): string {
  return facts.degreeFell ? `${leads} after a degree fall` : leads;
}

/** The basis at one place. */
export const standardBasis: Algorithm<BasisParameters, BasisFacts> = {
  name: 'modstd/basis',
  *compute(at, generators, parameters) {
    const basis = yield* groebner(at, generators, orderingOf(parameters, generators.support.variableCount), parameters);
    return { facts: { degreeFell: at.choose(() => at.degreeFell && !!parameters.marksFalls) }, bases: [basis] };
  },
  signature: (found) => basisSignature(found.bases?.map(({ support }) => signatureOf(support)).join() ?? '', found),
};
