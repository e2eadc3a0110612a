import type { F4Options } from '@modlift/f4';
import { type Algorithm, Context, type Found, finish, orderingOf } from '@modlift/modstd/internal';
import { type Polynomial, type PolynomialRing, packPolynomials, unpackPolynomials } from '@modlift/polynomial';
import { type Component, componentsOf, type Size } from './component';
import { checkDimension } from './dimension';
import type { Method } from './modulo/eliminant';
import { inQuotient, type Limited, type Summary } from './modulo/in-quotient';
import { radicalAlgorithm, radicalOf } from './modulo/radical';
import { split } from './modulo/split';

/** Without `random`, the result is certain. */
export interface ModuloOptions extends Pick<F4Options, 'random' | 'poll'> {
  readonly method?: Method;
  /** Decompose the ideal itself, as by default, or if false only its radical. */
  readonly primaries?: boolean;
}

type SplitRequest = Limited & Pick<ModuloOptions, 'method' | 'primaries'> & { readonly ordering: string };

/** The decomposition over a prime field, in the form that `componentsOf` reads. Its result does not lift. */
export const splitAlgorithm = inQuotient<SplitRequest, Size[]>('primdec/split', function* (algebra, request) {
  const reduced = yield* radicalOf(algebra);
  const parts = yield* split(request.primaries === false ? reduced : algebra, reduced, request.method);
  const multiple = parts.filter(({ prime, primary }) => primary.dimension > prime.dimension);
  const ordering = orderingOf(request, algebra.variableCount);
  return {
    facts: parts.map(({ prime, primary }) => ({
      degree: prime.dimension,
      multiplicity: primary.dimension / prime.dimension,
    })),
    bases: [...parts.map(({ prime }) => prime), ...multiple.map(({ primary }) => primary)].map((part) =>
      part.basis(ordering),
    ),
  };
});

function computeHere<Facts>(
  algorithm: Algorithm<SplitRequest, Summary<Facts>>,
  { field, variables, ordering }: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  { random, poll, method, primaries }: ModuloOptions,
): { facts?: Facts; bases: Polynomial<number>[][] } {
  const at = new Context(field.characteristic, { random, poll });
  const request = { method, primaries, ordering: ordering.name };
  const found = finish(algorithm.compute(at, packPolynomials(generators, variables.length), request));
  const { facts, bases = [] } = found as Found<Summary<Facts>>;
  checkDimension(facts.dimension);
  return { facts: facts.facts, bases: bases.map(unpackPolynomials) };
}

/**
 * The reduced basis of the radical over a prime field, in the calling thread: for use within a modular algorithm.
 * @throws InputError in positive dimension, and RangeError if the ordering is not global.
 */
export function radicalModulo(
  ring: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  options: Pick<ModuloOptions, 'random' | 'poll'> = {},
): Polynomial<number>[] {
  return computeHere(radicalAlgorithm, ring, generators, options).bases[0];
}

/** The primary decomposition over a prime field, in no particular order, in the calling thread. @throws as `radicalModulo` does. */
export function decomposeModulo(
  ring: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  options: ModuloOptions = {},
): Component<Polynomial<number>[]>[] {
  const { facts = [], bases } = computeHere(splitAlgorithm, ring, generators, options);
  return componentsOf(facts, bases);
}
