import { type Basis, type LazyPolynomials, listOf } from '@modlift/modstd';
import { Run, type RunOptions, type Statistics, type Task } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import {
  InputError,
  type PackedPolynomials,
  type Polynomial,
  type PolynomialRing,
  packPolynomials,
  unpackPolynomials,
} from '@modlift/polynomial';
import { type DegreeLimit, degreeLimitOf } from './degree-limit';
import { withInverses, withoutFirst } from './inverses';
import type { Representation } from './lifting/branches';
import { type Method, methods } from './modulo/eliminant';
import { type Component, decomposeTask, mapIdeals, type PrimeFieldRequest, radicalTask } from './prime-field';
import { decomposeOverRationals, radicalOverRationals, representOverRationals } from './rationals';

export interface DecompositionOptions extends RunOptions, DegreeLimit {
  /** The way to the eliminant. All give the same result. By default it is a Krylov sequence, the fastest. */
  readonly method?: Method;
}

/** What every result says of itself. */
export interface Verdict {
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved it. */
  readonly proof?: string;
  readonly statistics: Statistics;
}

export interface AssociatedPrimes<T> extends Verdict {
  /** By increasing degree. The unit ideal has none. */
  readonly primes: { readonly basis: LazyPolynomials<T>; readonly degree: number }[];
}

export interface Decomposition<T> extends Verdict {
  /** In the order of their primes. */
  readonly components: Component<LazyPolynomials<T>>[];
}

const EXACT = 'exact elimination';

function verdictOf({ prove, statistics }: Run, proof?: string): Verdict {
  return prove ? { certainty: 'proved', proof, statistics } : { certainty: 'probable', statistics };
}

function checkRing<T>({ field, ordering }: PolynomialRing<T>): void {
  if (field.generator) {
    const { name } = field.generator;
    throw new InputError(
      'unsupported',
      `expected coefficients in Q or a prime field, got Q(${name}): make ${name} a variable, and its minimal polynomial an equation`,
    );
  }
  if (ordering.kind !== 'global') {
    throw new InputError(
      'ordering',
      `expected a global ordering such as dp or lp, got the ${ordering.kind} ordering ${ordering.name}`,
    );
  }
}

function overPrimeField<Result>(
  task: Task<PackedPolynomials, PrimeFieldRequest, Result>,
  { field, variables, ordering }: PolynomialRing<number>,
  generators: readonly Polynomial<number>[],
  choices: Pick<PrimeFieldRequest, 'method' | 'primaries' | 'limit'>,
  run: Run,
): Promise<Result> {
  const seed = run.prove ? undefined : run.random.uint32();
  const request = { ...choices, prime: field.characteristic, ordering: ordering.name, seed };
  run.onProgress?.({ type: 'stage', stage: 'eliminate' });
  return run.execute('eliminate', task, packPolynomials(generators, variables.length), request);
}

/**
 * The reduced Gröbner basis of the radical of a zero-dimensional ideal, over Q or a prime field.
 * @throws InputError in positive dimension, over a number field, or if the ordering is not global; otherwise as `modStd`.
 */
export async function radical<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  checkRing(ring);
  const run = Run.of(options);
  if (ring.field.characteristic === 0) {
    const { basis, proof } = await radicalOverRationals(ring as never, generators as never, run);
    return { ...(basis as LazyPolynomials<T>), ...verdictOf(run, proof) };
  }
  const basis = await overPrimeField(radicalTask, ring as never, generators as never, {}, run);
  return { ...listOf(ring, unpackPolynomials(basis) as Polynomial<T>[]), ...verdictOf(run, EXACT) };
}

/** By degree, then by text, so that the order depends on the ideals alone. */
function sorted<T>(components: readonly Component<LazyPolynomials<T>>[]): Component<LazyPolynomials<T>>[] {
  const firsts = new Map(components.map((one) => [one, [] as string[]]));
  const text = (component: Component<LazyPolynomials<T>>, index: number): string =>
    ((firsts.get(component) as string[])[index] ??= component.prime.format(index));
  return components.toSorted((a, b) => {
    const count = Math.min(a.prime.leadingMonomials.length, b.prime.leadingMonomials.length);
    for (let index = 0; a.degree === b.degree && index < count; index++) {
      if (text(a, index) !== text(b, index)) return text(a, index) < text(b, index) ? -1 : 1;
    }
    return a.degree - b.degree;
  });
}

async function decompose<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions,
  primaries: boolean,
): Promise<Decomposition<T>> {
  checkRing(ring);
  const { method } = options;
  if (method !== undefined && !methods.includes(method)) {
    throw new InputError('option', `expected one of the methods ${methods.join(', ')}, got ${method}`);
  }
  const run = Run.of(options);
  const choices = { method, primaries, limit: degreeLimitOf(options) };
  if (ring.field.characteristic === 0) {
    const { components, proof } = await decomposeOverRationals(ring as never, generators as never, choices, run);
    return { components: sorted(components as Component<LazyPolynomials<T>>[]), ...verdictOf(run, proof) };
  }
  const packed = await overPrimeField(decomposeTask, ring as never, generators as never, choices, run);
  const list = (basis: PackedPolynomials): LazyPolynomials<T> =>
    listOf(ring, unpackPolynomials(basis) as Polynomial<T>[]);
  return { components: sorted(packed.map((component) => mapIdeals(component, list))), ...verdictOf(run, EXACT) };
}

/** The associated primes of a zero-dimensional ideal, as reduced Gröbner bases. It throws as `radical` does. */
export async function associatedPrimes<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions = {},
): Promise<AssociatedPrimes<T>> {
  const { components, ...verdict } = await decompose(ring, generators, options, false);
  return { primes: components.map(({ prime, degree }) => ({ basis: prime, degree })), ...verdict };
}

/** The primary decomposition of a zero-dimensional ideal, as reduced Gröbner bases. It throws as `radical` does. */
export function primaryDecomposition<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions = {},
): Promise<Decomposition<T>> {
  return decompose(ring, generators, options, true);
}

/**
 * The rational univariate representation of a system over Q, with an irreducible branch for each associated prime.
 * A point where one of the `denominators` vanishes is no solution. The ring's ordering plays no part.
 */
export async function univariateRepresentation(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  options: RunOptions & DegreeLimit & { readonly denominators?: readonly Polynomial<Rational>[] } = {},
): Promise<Representation & Verdict> {
  const run = Run.of(options);
  const { larger, equations, auxiliary } = withInverses(ring, generators, options.denominators ?? []);
  const choices = { auxiliary, limit: degreeLimitOf(options) };
  const { dimension, separator, branches, proof } = await representOverRationals(larger, equations, choices, run);
  return {
    dimension,
    separator: separator.slice(auxiliary),
    branches: branches.map((branch) => withoutFirst(branch, auxiliary)),
    ...verdictOf(run, proof),
  };
}
