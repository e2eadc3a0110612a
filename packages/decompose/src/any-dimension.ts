// The results for an ideal that may have infinitely many zeros, in the user's ring.
import type { LazyPolynomials } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { compareTexts } from '@modlift/primdec/internal';
import type { Ideal } from './ideal';
import { minimalPrimesOf } from './minimal-primes';
import { intersectionOf, primaryPiecesOf } from './primary';
import type { Component, Prime } from './results';
import { type OverPrimeField, overPrimeField, type Raised } from './scalars';

type OnPrime<T> = ((prime: Omit<Prime<T>, 'embedded'>) => void) | undefined;

/** By decreasing dimension, then by degree and text, so that the order depends on the ideals alone. */
function compare<T>(a: Raised<T>, b: Raised<T>): number {
  return b.dimension - a.dimension || a.degree - b.degree || compareTexts(a.basis, b.basis);
}

/** Raises each prime once, as it is found. */
function raiser<T>(
  { raise }: OverPrimeField<T>,
  onPrime: OnPrime<T>,
): { raised: Map<Ideal, Raised<T>>; take(prime: Ideal): Promise<void> } {
  const raised = new Map<Ideal, Raised<T>>();
  async function take(prime: Ideal): Promise<void> {
    const found = await raise(prime);
    raised.set(prime, found);
    onPrime?.(found);
  }
  return { raised, take };
}

export async function findMinimalPrimes<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
  onPrime: OnPrime<T>,
): Promise<Prime<T>[]> {
  const ground = await overPrimeField(ring, generators, run);
  const { raised, take } = raiser(ground, onPrime);
  await minimalPrimesOf(ground.ring, ground.generators, run, take);
  return [...raised.values()].sort(compare).map((prime) => ({ ...prime, embedded: false }));
}

export async function findRadical<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
  onPrime: OnPrime<T>,
): Promise<LazyPolynomials<T>> {
  const ground = await overPrimeField(ring, generators, run);
  const primes = await minimalPrimesOf(ground.ring, ground.generators, run, onPrime && raiser(ground, onPrime).take);
  return (await ground.raise(await intersectionOf(ground.ring, primes, run))).basis;
}

/** Without `primaries`, each prime stands in for its primary ideal. */
export async function findComponents<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  run: Run,
  onPrime: OnPrime<T>,
  primaries: boolean,
): Promise<Component<LazyPolynomials<T>>[]> {
  const ground = await overPrimeField(ring, generators, run);
  const { raised, take } = raiser(ground, onPrime);
  const pieces = await primaryPiecesOf(ground.ring, ground.generators, run, take);
  const primeOf = ({ prime }: (typeof pieces)[number]): Raised<T> => raised.get(prime) as Raised<T>;
  const components: Component<LazyPolynomials<T>>[] = [];
  for (const piece of pieces.sort((a, b) => compare(primeOf(a), primeOf(b)))) {
    const { basis: prime, dimension, degree } = primeOf(piece);
    const multiplicity = Number(piece.primary.degree / piece.prime.degree);
    const primary = primaries && multiplicity > 1 ? (await ground.raise(piece.primary)).basis : prime;
    components.push({ prime, primary, degree, multiplicity, dimension, embedded: piece.embedded });
  }
  return components;
}
