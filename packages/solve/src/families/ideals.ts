// The ideals of `@modlift/decompose`, with the type of their coefficients.
import * as decompose from '@modlift/decompose/internal';
import type { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';

type Polynomials<T> = readonly Polynomial<T>[];

export interface Ideal<T = Rational> extends decompose.Ideal {
  readonly basis: Polynomials<T>;
}

export function generatedBy<T>(ring: PolynomialRing<T>, generators: Polynomials<T>, run: Run): Promise<Ideal<T>> {
  return decompose.generatedBy(ring, generators, run) as Promise<Ideal<T>>;
}

/** Those of the polynomials that lie in an ideal. */
export async function membersOf<T>(
  ring: PolynomialRing<T>,
  ideal: Ideal<T>,
  polynomials: Polynomials<T>,
  run: Run,
): Promise<Polynomial<T>[]> {
  const members: Polynomial<T>[] = [];
  for (const f of polynomials) if (await decompose.holdsAll(ring, ideal, [f], run)) members.push(f);
  return members;
}

/** The minimal primes that hold none of the denominators. */
export async function minimalPrimesOf<T>(
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  run: Run,
  denominators: Polynomials<T> = [],
): Promise<Ideal<T>[]> {
  const [nonzero, primes] = [generators.filter((f) => f.length > 0), [] as Ideal<T>[]];
  for (const prime of (await decompose.minimalPrimesOf(ring, nonzero, run)) as Ideal<T>[]) {
    if ((await membersOf(ring, prime, denominators, run)).length === 0) primes.push(prime);
  }
  return primes;
}

/** `d != 0` for each denominator that vanishes at some zero of the generators. */
export async function polesOn<T>(
  ring: PolynomialRing<T>,
  generators: Polynomials<T>,
  denominators: Polynomials<T>,
  run: Run,
): Promise<string[]> {
  const conditions: Set<string> = new Set();
  for (const d of denominators) {
    if ((await generatedBy(ring, [...generators, d], run)).dimension >= 0) conditions.add(`${ring.format(d)} != 0`);
  }
  return [...conditions];
}

/** By decreasing dimension, then by degree and text, so that the order depends on the system alone. */
export function compareFamilies(...pair: [Sorted, Sorted]): number {
  const [a, b] = pair;
  const [first, second] = pair.map(({ description }) => description.basis.join());
  return b.prime.dimension - a.prime.dimension || Number(a.prime.degree - b.prime.degree) || (first < second ? -1 : 1);
}

interface Sorted {
  readonly prime: Pick<decompose.Ideal, 'dimension' | 'degree'>;
  readonly description: { readonly basis: readonly string[] };
}
