import { createRandom, randomPrime } from '@modlift/number-theory';
import { type Modulus, type Residue, residueField } from '@modlift/number-theory/internal';
import {
  type Monomial,
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  unpackPolynomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf, packOver } from '@modlift/polynomial/internal';
import { standardBasis } from '../basis-algorithm';
import { finiteFieldTask } from '../domains/finite-field';
import type { Ideal, Polynomials } from './candidates';

/** Polynomials modulo a prime. The polynomials keep every term, so some coefficients may be zero. */
export interface Images<Prime extends Modulus = Modulus> {
  readonly prime: Prime;
  readonly polynomials: readonly Polynomial<Residue>[];
}

function coefficientsOf<T>(polynomials: Polynomials<T>): T[] {
  return polynomials.flatMap((f) => f.map((term) => term.coefficient));
}

function withCoefficients<T>(polynomials: Polynomials<T>, residues: ArrayLike<Residue>): Polynomial<Residue>[] {
  let term = 0;
  return polynomials.map((f) => f.map(({ monomial }) => ({ monomial, coefficient: residues[term++] })));
}

/** The images at the first fresh prime that has them. */
export function moduloFreshPrime<T>(
  { ground, run }: Ideal<T>,
  polynomials: Polynomials<T>,
  nextPrime = (): number => run.nextPrime(),
): Images<number> {
  const coefficients = coefficientsOf(polynomials);
  for (;;) {
    const prime = nextPrime();
    const residues = ground.reduce(coefficients, prime);
    if (residues) return { prime, polynomials: withCoefficients(polynomials, residues) };
  }
}

/** Likewise in any characteristic. */
export function atFreshPlace<T>(ideal: Ideal<T>, polynomials: Polynomials<T>): Images {
  const place = ideal.ground.specialize?.(coefficientsOf(polynomials), ideal.run);
  if (!place) return moduloFreshPrime(ideal, polynomials);
  return { prime: place.modulus, polynomials: withCoefficients(polynomials, place.residues) };
}

async function basisModuloPrime<T>(
  { run }: Ideal<T>,
  { prime, polynomials }: Images,
  ordering: Ordering,
  exact: boolean,
): Promise<PackedPolynomials> {
  const packed = packOver(residueField(prime), polynomials, ordering.variableCount);
  const shared = { polynomials: packed, parameters: { ordering: ordering.name } };
  const found = await run.execute('prove', finiteFieldTask(standardBasis), shared, {
    prime,
    seed: exact ? undefined : typeof prime === 'number' ? prime : 1,
  });
  return found.bases?.[0] as PackedPolynomials;
}

/** Leading monomials of the ideal of the images. Unless `exact`, some may be missed, though hardly ever. */
export async function leadsModuloPrime<T>(
  ideal: Ideal<T>,
  images: Images,
  ordering: Ordering,
  { exact = false } = {},
): Promise<Monomial[]> {
  return leadingMonomialsOf((await basisModuloPrime(ideal, images, ordering, exact)).support);
}

/**
 * Whether a candidate is the basis that the engine finds modulo one more prime. The candidate's own text chooses that
 * prime, so a seed or a list of first primes does not let anyone fit a candidate to it.
 */
export async function agreesAtOwnPrime<T>(ideal: Ideal<T>, candidate: Polynomials<T>): Promise<boolean> {
  const { ring, generators, run } = ideal;
  const random = createRandom(`${run.statistics.seed}/${run.nextPrime()}/${candidate.map((g) => ring.format(g))}`);
  const { prime, polynomials } = moduloFreshPrime(ideal, [...candidate, ...generators], () => randomPrime(random, 28));
  const images = { prime, polynomials: polynomials.slice(candidate.length) };
  const found = unpackPolynomials(await basisModuloPrime(ideal, images, ring.ordering, false));
  const textOf = (list: readonly Polynomial<Residue>[]): string =>
    JSON.stringify(
      list.map((f) => f.flatMap(({ coefficient, monomial }) => (coefficient ? [coefficient, monomial] : []))),
    );
  return textOf(found) === textOf(polynomials.slice(0, candidate.length));
}
