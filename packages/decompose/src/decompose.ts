import type { Basis, LazyPolynomials } from '@modlift/modstd';
import { verdictOf } from '@modlift/modstd/internal';
import { Run } from '@modlift/modular';
import { InputError, type Polynomial, type PolynomialRing } from '@modlift/polynomial';
import * as primdec from '@modlift/primdec';
import { checkOptions } from '@modlift/primdec/internal';
import type { Component, Prime } from './results';

/** `method` and `maxDegree` are about ideals of dimension 0. */
export interface DecomposeOptions<T> extends primdec.DecompositionOptions {
  /** In positive dimension, is shown each associated prime as soon as it is known to be one. Minimal ones come first. */
  readonly onPrime?: (prime: Omit<Prime<T>, 'embedded'>) => void;
}

export interface Primes<T> extends primdec.Verdict {
  /** By decreasing dimension, and then by increasing degree. The unit ideal has none. */
  readonly primes: Prime<T>[];
}

export interface Decomposition<T> extends primdec.Verdict {
  /** In the order of their primes. */
  readonly components: Component<LazyPolynomials<T>>[];
}

const PROOF = 'factors and proved bases';
const POINTS = { dimension: 0, embedded: false };

/** The code for positive dimension is loaded when it is needed. */
async function byDimension<T, Result>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecomposeOptions<T>,
  finite: (options: primdec.DecompositionOptions) => Promise<Result>,
  infinite: (code: typeof import('./any-dimension'), run: Run) => Promise<Omit<Result, keyof primdec.Verdict>>,
): Promise<Result> {
  const run = Run.of(options);
  checkOptions(ring, options);
  // Fewer equations than variables have no isolated zero.
  if (ring.field.parameters || generators.length >= ring.variables.length) {
    try {
      return await finite({ ...options, ...run });
    } catch (error) {
      if (!(error instanceof InputError && error.code === 'dimension')) throw error;
      const advice = 'Only with parameters is that refused, so try them as variables';
      if (ring.field.parameters) throw new InputError(error.code, `${error.reason}. ${advice}`);
    }
  }
  return { ...(await infinite(await import('./any-dimension'), run)), ...verdictOf(run, PROOF) } as Result;
}

async function finitePrimes<T>(...given: Parameters<typeof primdec.associatedPrimes<T>>): Promise<Primes<T>> {
  const found = await primdec.associatedPrimes(...given);
  return { ...found, primes: found.primes.map((prime) => ({ ...prime, ...POINTS })) };
}

/**
 * The minimal primes, whose zeros are the irreducible components, over Q, a number field or a finite field.
 * With parameters, the ideal must have dimension 0.
 * @throws InputError if the ordering is not global, and otherwise as `groebnerBasis` does.
 */
export function minimalPrimes<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecomposeOptions<T> = {},
): Promise<Primes<T>> {
  return byDimension(
    ring,
    generators,
    options,
    (own) => finitePrimes(ring, generators, own),
    async ({ findMinimalPrimes }, run) => ({ primes: await findMinimalPrimes(ring, generators, run, options.onPrime) }),
  );
}

/**
 * All associated primes, the embedded ones too.
 * @throws as `minimalPrimes` does.
 */
export function associatedPrimes<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecomposeOptions<T> = {},
): Promise<Primes<T>> {
  return byDimension(
    ring,
    generators,
    options,
    (own) => finitePrimes(ring, generators, own),
    async ({ findComponents }, run) => {
      const components = await findComponents(ring, generators, run, options.onPrime, false);
      return {
        primes: components.map(({ prime, degree, dimension, embedded }) => ({
          basis: prime,
          degree,
          dimension,
          embedded,
        })),
      };
    },
  );
}

/**
 * An irredundant primary decomposition. It does not depend on the seed, also where it is not unique.
 * @throws as `minimalPrimes` does.
 */
export function primaryDecomposition<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: DecomposeOptions<T> = {},
): Promise<Decomposition<T>> {
  return byDimension<T, Decomposition<T>>(
    ring,
    generators,
    options,
    async (own) => {
      const found = await primdec.primaryDecomposition(ring, generators, own);
      return { ...found, components: found.components.map((component) => ({ ...component, ...POINTS })) };
    },
    async ({ findComponents }, run) => ({
      components: await findComponents(ring, generators, run, options.onPrime, true),
    }),
  );
}

/**
 * The reduced Gröbner basis of the radical.
 * @throws as `minimalPrimes` does.
 */
export function radical<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: Omit<DecomposeOptions<T>, 'method' | 'maxDegree'> = {},
): Promise<Basis<T>> {
  return byDimension(
    ring,
    generators,
    options,
    (own) => primdec.radical(ring, generators, own),
    ({ findRadical }, run) => findRadical(ring, generators, run, options.onPrime),
  );
}
