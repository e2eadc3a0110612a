import type { F4Options } from '@modlift/f4';
import type { Task } from '@modlift/modular';
import { createRandom } from '@modlift/number-theory';
import {
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  parseOrdering,
  unpackPolynomials,
} from '@modlift/polynomial';
import type { DegreeLimit } from './degree-limit';
import { checkDimension, dimensionOf } from './dimension';
import { Algebra, degreeOrdering } from './modulo/algebra';
import type { Method } from './modulo/eliminant';
import { radicalOf } from './modulo/radical';
import { split } from './modulo/split';
import { Workbench } from './modulo/workbench';

/** A primary ideal and its radical. The quotient by the first has dimension degree × multiplicity. */
export interface Component<Ideal> {
  readonly prime: Ideal;
  readonly primary: Ideal;
  /** The degree of the prime: how many solutions it has over the algebraic closure. */
  readonly degree: number;
  /** The multiplicity of each of those solutions. */
  readonly multiplicity: number;
}

/** Without `random`, the result is certain. */
export interface ModuloOptions extends Pick<F4Options, 'random' | 'poll'> {
  readonly method?: Method;
  /** Decompose the ideal itself, as by default, or if false only its radical. */
  readonly primaries?: boolean;
}

function algebraOf(
  generators: PackedPolynomials,
  prime: number,
  { random, poll }: ModuloOptions,
  limit?: DegreeLimit,
): Algebra {
  const bench = new Workbench(prime, { random, poll });
  const basis = bench.untracedGroebner(generators, degreeOrdering(generators.support.variableCount));
  checkDimension(dimensionOf(basis.support, limit));
  return Algebra.of(bench, basis, generators);
}

function packedComponents(
  algebra: Algebra,
  ordering: Ordering,
  { method, primaries = true }: ModuloOptions,
): Component<PackedPolynomials>[] {
  const reduced = radicalOf(algebra);
  return split(primaries ? algebra : reduced, reduced, method).map(({ prime, primary }) => {
    const basis = prime.basis(ordering);
    return {
      prime: basis,
      primary: primary === prime ? basis : primary.basis(ordering),
      degree: prime.dimension,
      multiplicity: primary.dimension / prime.dimension,
    };
  });
}

export function mapIdeals<From, To>(component: Component<From>, convert: (ideal: From) => To): Component<To> {
  const prime = convert(component.prime);
  return { ...component, prime, primary: component.multiplicity === 1 ? prime : convert(component.primary) };
}

/**
 * The reduced basis of the radical over a prime field, in the calling thread: for use within a modular algorithm.
 * @throws InputError in positive dimension, and RangeError if the ordering is not global.
 */
export function radicalModulo(
  { field, variables, ordering }: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  options: Pick<ModuloOptions, 'random' | 'poll'> = {},
): Polynomial<number>[] {
  const algebra = algebraOf(packPolynomials(generators, variables.length), field.characteristic, options);
  return unpackPolynomials(radicalOf(algebra).basis(ordering));
}

/** The primary decomposition over a prime field, in no particular order. It runs and throws as `radicalModulo` does. */
export function decomposeModulo(
  { field, variables, ordering }: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  options: ModuloOptions = {},
): Component<Polynomial<number>[]>[] {
  const algebra = algebraOf(packPolynomials(generators, variables.length), field.characteristic, options);
  return packedComponents(algebra, ordering, options).map((component) => mapIdeals(component, unpackPolynomials));
}

export interface PrimeFieldRequest extends Pick<ModuloOptions, 'method' | 'primaries'> {
  readonly prime: number;
  readonly ordering: string;
  /** Without a seed every row is reduced. */
  readonly seed?: number;
  readonly limit?: DegreeLimit;
}

function primeFieldTask<Result>(
  name: string,
  work: (algebra: Algebra, ordering: Ordering, options: ModuloOptions) => Result,
): Task<PackedPolynomials, PrimeFieldRequest, Result> {
  return {
    name,
    run(generators, request, poll) {
      const random = request.seed === undefined ? undefined : createRandom(request.seed);
      const algebra = algebraOf(generators, request.prime, { random, poll }, request.limit);
      return work(algebra, parseOrdering(request.ordering, algebra.variableCount), request);
    },
  };
}

export const radicalTask = primeFieldTask('primdec/radical-modulo', (algebra, ordering) =>
  radicalOf(algebra).basis(ordering),
);

export const decomposeTask = primeFieldTask('primdec/decompose-modulo', packedComponents);
