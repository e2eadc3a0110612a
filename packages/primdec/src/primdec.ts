import { scalarsOf } from '@modlift/domains/internal';
import type { Basis, LazyPolynomials } from '@modlift/modstd';
import { finiteFieldDomain, once, primeDomainOf, type Restriction, verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions, type Statistics } from '@modlift/modular';
import { InputError, type Ordering, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import { isFunctionField } from '@modlift/polynomial/internal';
import { type Component, componentsOf } from './component';
import { type DegreeLimit, degreeLimitOf } from './degree-limit';
import { checkDimension } from './dimension';
import { splitAlgorithm } from './finite-field';
import { type Method, methods } from './modulo/eliminant';
import { decomposeOverRationals, provedRadical, radicalIn } from './rationals';

export interface DecompositionOptions extends RunOptions, DegreeLimit {
  /** The way to the eliminant. All give the same result. By default it is a Krylov sequence, the fastest. */
  readonly method?: Method;
}

/** What every result says of itself. */
export interface Verdict {
  readonly certainty: 'probable' | 'proved';
  /** The argument that proved the result. */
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

/** With parameters, every step is a proved basis or a factorization. */
export const PROOF_WITH_PARAMETERS = 'factors of proved eliminants';

function checkOrdering({ kind, name }: Ordering): void {
  if (kind === 'global') return;
  throw new InputError('ordering', `expected a global ordering such as dp or lp, got the ${kind} ordering ${name}`);
}

/** @throws InputError if an option is wrong, or the ordering is not global. */
export function checkOptions<T>({ ordering }: PolynomialRing<T>, options: DecompositionOptions): void {
  const { method } = options;
  if (method !== undefined && !methods.includes(method)) {
    throw new InputError('option', `expected one of the methods ${methods.join(', ')}, got ${method}`);
  }
  degreeLimitOf(options);
  checkOrdering(ordering);
}

/** Over Q(α), the generators over Q with the minimal polynomial. Their radical and primary components are the ideal's. */
function equationsIn<T, S>(
  { down, relations }: Restriction<T, S>,
  generators: readonly Polynomial<T>[],
): Polynomial<S>[] {
  return [...generators.map(down), ...relations];
}

/**
 * The reduced Gröbner basis of the radical of a zero-dimensional ideal, over Q, a finite field, a number field or a field of
 * rational functions.
 * @throws InputError in positive dimension or if the ordering is not global, and otherwise as `groebnerBasis` does.
 */
export async function radical<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const run = Run.of(options);
  checkOrdering(ring.ordering);
  if (isFunctionField(ring.field)) {
    const { radicalWithParameters } = await import('./parameters/decompose');
    return { ...(await radicalWithParameters(ring, generators, run)), ...verdictOf(run, PROOF_WITH_PARAMETERS) };
  }
  const scalars = await scalarsOf(ring, run);
  if (run.prove && scalars.primeField === 'Q') {
    const { basis, proof } = await provedRadical(scalars.ring, equationsIn(scalars, generators), run);
    return { ...scalars.basisOver(basis), ...verdictOf(run, proof) };
  }
  const any: Restriction<T, unknown> = scalars;
  const { dimension, basis } = await radicalIn(
    primeDomainOf(any.ring.field),
    any.ring,
    equationsIn(any, generators),
    run,
  );
  checkDimension(dimension);
  return { ...any.basisOver(basis), ...verdictOf(run) };
}

const textsOf = once((_: LazyPolynomials<unknown>): string[] => []);

/** Orders bases by the first polynomials whose texts differ. */
export function compareTexts<T>(a: LazyPolynomials<T>, b: LazyPolynomials<T>): number {
  const text = (basis: LazyPolynomials<T>, index: number): string => (textsOf(basis)[index] ??= basis.format(index));
  const count = Math.min(a.leadingMonomials.length, b.leadingMonomials.length);
  for (let index = 0; index < count; index++) {
    if (text(a, index) !== text(b, index)) return text(a, index) < text(b, index) ? -1 : 1;
  }
  return 0;
}

/** By degree, then by text, so that the order depends on the ideals alone. */
function sorted<T>(components: readonly Component<LazyPolynomials<T>>[]): Component<LazyPolynomials<T>>[] {
  return components.toSorted((a, b) => a.degree - b.degree || compareTexts(a.prime, b.prime));
}

function componentsOver<T, S>(
  { basisOver, degree }: Restriction<T, S>,
  components: readonly Component<LazyPolynomials<S>>[],
): Component<LazyPolynomials<T>>[] {
  return sorted(
    components.map((one) => {
      const prime = basisOver(one.prime);
      const primary = one.primary === one.prime ? prime : basisOver(one.primary);
      return { ...one, prime, primary, degree: one.degree / degree };
    }),
  );
}

async function decompose<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions,
  primaries: boolean,
): Promise<Decomposition<T>> {
  const { method } = options;
  checkOptions(ring, options);
  const run = Run.of(options);
  const choices = { method, primaries, limit: degreeLimitOf(options) };
  if (isFunctionField(ring.field)) {
    const { decomposeWithParameters } = await import('./parameters/decompose');
    const components = sorted(await decomposeWithParameters(ring, generators, choices, run));
    return { components, ...verdictOf(run, PROOF_WITH_PARAMETERS) };
  }
  const scalars = await scalarsOf(ring, run);
  if (scalars.primeField === 'Q') {
    const { components, proof } = await decomposeOverRationals(
      scalars.ring,
      equationsIn(scalars, generators),
      choices,
      run,
    );
    return { components: componentsOver(scalars, components), ...verdictOf(run, proof) };
  }
  const parameters = { ...choices, ordering: scalars.ring.ordering.name };
  const question = {
    algorithm: splitAlgorithm,
    ring: scalars.ring,
    polynomials: equationsIn(scalars, generators),
    parameters,
  };
  const { facts, bases } = await finiteFieldDomain.compute(question, run);
  checkDimension(facts.dimension);
  return { components: componentsOver(scalars, componentsOf(facts.facts ?? [], bases)), ...verdictOf(run) };
}

/**
 * The associated primes of a zero-dimensional ideal, as reduced Gröbner bases.
 * @throws as `radical` does.
 */
export async function associatedPrimes<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions = {},
): Promise<AssociatedPrimes<T>> {
  const { components, ...verdict } = await decompose(ring, generators, options, false);
  return { primes: components.map(({ prime, degree }) => ({ basis: prime, degree })), ...verdict };
}

/**
 * The primary decomposition of a zero-dimensional ideal, as reduced Gröbner bases.
 * @throws as `radical` does.
 */
export function primaryDecomposition<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecompositionOptions = {},
): Promise<Decomposition<T>> {
  return decompose(ring, generators, options, true);
}
