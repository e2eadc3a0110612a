import { createRandom, randomPrime } from '@modlift/number-theory';
import {
  type Monomial,
  type Ordering,
  type PackedPolynomials,
  type Polynomial,
  packPolynomials,
  unpackPolynomials,
} from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { standardBasis } from '../basis-algorithm';
import { finiteFieldTask } from '../domains/finite-field';
import type { Ideal, Polynomials } from './candidates';

/** Polynomials modulo a prime. The polynomials keep every term, so some coefficients may be zero. */
export interface Images {
  readonly prime: number;
  readonly polynomials: readonly Polynomial<number>[];
}

/** The images at the first fresh prime that has them. */
export function moduloFreshPrime<T>(
  { ground, run }: Ideal<T>,
  polynomials: Polynomials<T>,
  nextPrime = (): number => run.nextPrime(),
): Images {
  const coefficients = polynomials.flatMap((f) => f.map((term) => term.coefficient));
  for (;;) {
    const prime = nextPrime();
    const residues = ground.reduce(coefficients, prime);
    if (!residues) continue;
    let term = 0;
    return {
      prime,
      polynomials: polynomials.map((f) => f.map(({ monomial }) => ({ monomial, coefficient: residues[term++] }))),
    };
  }
}

async function basisModuloPrime<T>(
  { run }: Ideal<T>,
  { prime, polynomials }: Images,
  ordering: Ordering,
  exact: boolean,
): Promise<PackedPolynomials> {
  const packed = packPolynomials(polynomials, ordering.variableCount);
  const shared = { polynomials: packed, parameters: { ordering: ordering.name } };
  const found = await run.execute('prove', finiteFieldTask(standardBasis), shared, {
    prime,
    seed: exact ? undefined : prime,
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
  const textOf = (list: readonly Polynomial<number>[]): string =>
    JSON.stringify(
      list.map((f) => f.flatMap(({ coefficient, monomial }) => (coefficient ? [coefficient, monomial] : []))),
    );
  return textOf(found) === textOf(polynomials.slice(0, candidate.length));
}
