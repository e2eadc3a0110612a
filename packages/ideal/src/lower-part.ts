import { groebnerBasis } from '@modlift/domains';
import { basisIn, domainOf } from '@modlift/domains/internal';
import type { Basis } from '@modlift/modstd';
import {
  type Algorithm,
  type Computation,
  type Context,
  groebner,
  lazyList,
  orderingOf,
  signatureOf,
  sliceVariables,
} from '@modlift/modstd/internal';
import type { Run } from '@modlift/modular';
import {
  type Monomial,
  monomialsEqual,
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  unpackPolynomials,
} from '@modlift/polynomial';
import { isGraded, leadingMonomialsOf } from '@modlift/polynomial/internal';
import { following } from './certified';
import { reordered } from './rings';

/** An ideal whose basis begins with the wanted polynomials, each times one monomial in auxiliary variables. */
export interface Encoding<T> {
  /** The auxiliary variables come first. */
  readonly ring: PolynomialRing<T>;
  readonly generators: readonly Polynomial<T>[];
  /** The exponents of that monomial. */
  readonly marker: Monomial;
}

/** The marked polynomials of a basis, without the marker. */
function* markedPart(at: Context, basis: PackedPolynomials, marker: Monomial): Computation<PackedPolynomials> {
  const marked = yield* at.select(basis, () =>
    leadingMonomialsOf(basis.support).flatMap((lead, index) => (monomialsEqual(marker, lead) ? index : [])),
  );
  return at.relabel(marked, (support) => sliceVariables(support, marker.length, support.variableCount));
}

/** The reduced basis that an encoding stands for, within a computation at a prime. */
export function* evaluate(
  at: Context,
  { ring, generators, marker }: Encoding<number>,
): Computation<Polynomial<number>[]> {
  const basis = yield* groebner(at, at.pack(generators, ring.variables.length), ring.ordering);
  return unpackPolynomials(yield* markedPart(at, basis, marker));
}

/** Only the wanted part of a basis is lifted: the rest often has far larger coefficients. The vote is on all its leading monomials. */
export const lowerPartAlgorithm: Algorithm<{ ordering: string; marker: Monomial }, { leads: string }> = {
  name: 'ideal/lower-part',
  *compute(at, generators, parameters) {
    const basis = yield* groebner(at, generators, orderingOf(parameters, generators.support.variableCount));
    return { facts: { leads: signatureOf(basis.support) }, bases: [yield* markedPart(at, basis, parameters.marker)] };
  },
  signature: ({ facts }) => facts.leads,
};

/** The reduced basis that an encoding stands for, in a global ordering. A proof is one of the whole basis. */
async function lowerPart<T>(
  target: PolynomialRing<T>,
  { ring, generators, marker }: Encoding<T>,
  run: Run,
): Promise<Basis<T>> {
  if (run.prove) {
    const basis = await groebnerBasis(ring, generators, run);
    const leads = basis.leadingMonomials
      .filter((lead) => monomialsEqual(marker, lead))
      .map((lead) => lead.slice(marker.length));
    const polynomial = (index: number): Polynomial<T> =>
      basis.polynomial(index).map((term) => ({ ...term, monomial: term.monomial.slice(marker.length) }));
    return { ...lazyList(target, leads, polynomial), ...following(run, basis) };
  }
  const { bases } = await (await domainOf(target.field, run)).compute(
    {
      algorithm: lowerPartAlgorithm,
      ring,
      polynomials: generators,
      parameters: { ordering: ring.ordering.name, marker },
      target,
      identity: (name, { marker, ...system }) => [name, { system, marker }],
    },
    run,
  );
  return { ...bases[0], certainty: 'probable', statistics: run.statistics };
}

/**
 * Like `lowerPart` in any ordering, for an operation that commutes with localization. An ordering that ignores degrees
 * is left until the auxiliary variables are gone.
 */
export async function localizedLowerPart<T>(
  target: PolynomialRing<T>,
  encode: (global: PolynomialRing<T>) => Encoding<T>,
  run: Run,
): Promise<Basis<T>> {
  if (isGraded(target.ordering)) return lowerPart(target, encode(target), run);
  const global = reordered(target, 'dp');
  const found = await lowerPart(global, encode(global), run);
  const { certainty, proof, ...basis } = await basisIn(target, found.polynomials(), run);
  return { ...basis, ...following(run, found, { ...basis, certainty, proof }) };
}
