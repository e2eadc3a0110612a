import type { F4Options } from '@modlift/f4';
import { type Algorithm, Context, type Found, finish, orderingOf } from '@modlift/modstd/internal';
import type { Residue } from '@modlift/number-theory/internal';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { packOver, residuesOf, unpackOver } from '@modlift/polynomial/internal';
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

/** The decomposition over a finite field, in the form that `componentsOf` reads. Its result does not lift. */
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

function computeHere<Facts, T extends Residue>(
  algorithm: Algorithm<SplitRequest, Summary<Facts>>,
  { field, variables, ordering }: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  { random, poll, method, primaries }: ModuloOptions,
): { facts?: Facts; bases: Polynomial<T>[][] } {
  const residues = residuesOf(field);
  const at = new Context(residues.modulus, { random, poll });
  const request = { method, primaries, ordering: ordering.name };
  const found = finish(algorithm.compute(at, packOver(residues, generators, variables.length), request));
  const { facts, bases = [] } = found as Found<Summary<Facts>>;
  checkDimension(facts.dimension);
  return { facts: facts.facts, bases: bases.map((basis) => unpackOver(residues, basis)) };
}

/**
 * The reduced basis of the radical over a finite field, in the calling thread: for use within a modular algorithm.
 * @throws InputError in positive dimension, and RangeError if the ordering is not global.
 */
export function radicalModulo<T extends number | bigint = number>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: Pick<ModuloOptions, 'random' | 'poll'> = {},
): Polynomial<T>[] {
  return computeHere(radicalAlgorithm, ring, generators, options).bases[0];
}

/** The primary decomposition over a finite field, in no particular order, in the calling thread. @throws as `radicalModulo` does. */
export function decomposeModulo<T extends number | bigint = number>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: ModuloOptions = {},
): Component<Polynomial<T>[]>[] {
  const { facts = [], bases } = computeHere(splitAlgorithm, ring, generators, options);
  return componentsOf(facts, bases);
}
