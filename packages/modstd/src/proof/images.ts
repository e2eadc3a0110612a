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
import { primeFieldTask } from '../prime-field';
import type { Polynomials, Subject } from './candidates';

/** Polynomials modulo a prime. They keep every term, so some coefficients may be zero. */
export interface Images {
  readonly prime: number;
  readonly polynomials: readonly Polynomial<number>[];
}

/** The images at the first fresh prime that has them. */
export function moduloFreshPrime<T>(
  { ground, run }: Subject<T>,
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

function basisModuloPrime<T>(
  { run }: Subject<T>,
  { prime, polynomials }: Images,
  ordering: Ordering,
  exact: boolean,
): Promise<PackedPolynomials> {
  const packed = packPolynomials(polynomials, ordering.variableCount);
  const request = { prime, ordering: ordering.name, seed: exact ? undefined : prime };
  return run.execute('prove', primeFieldTask, packed, request);
}

/** Leading monomials of the ideal of the images. Unless `exact`, some may be missed, though hardly ever. */
export async function leadsModuloPrime<T>(
  subject: Subject<T>,
  images: Images,
  ordering: Ordering,
  { exact = false } = {},
): Promise<Monomial[]> {
  return leadingMonomialsOf((await basisModuloPrime(subject, images, ordering, exact)).support);
}

/**
 * Whether a candidate is the basis that the engine finds modulo one more prime. The candidate's own text chooses that
 * prime, so a seed or a list of first primes does not let anyone fit a candidate to it.
 */
export async function agreesAtOwnPrime<T>(subject: Subject<T>, candidate: Polynomials<T>): Promise<boolean> {
  const { ring, generators, run } = subject;
  const random = createRandom(`${run.statistics.seed}/${run.nextPrime()}/${candidate.map((g) => ring.format(g))}`);
  const { prime, polynomials } = moduloFreshPrime(subject, [...candidate, ...generators], () =>
    randomPrime(random, 28),
  );
  const images = { prime, polynomials: polynomials.slice(candidate.length) };
  const found = unpackPolynomials(await basisModuloPrime(subject, images, ring.ordering, false));
  const textOf = (list: readonly Polynomial<number>[]): string =>
    JSON.stringify(
      list.map((f) => f.flatMap(({ coefficient, monomial }) => (coefficient ? [coefficient, monomial] : []))),
    );
  return textOf(found) === textOf(polynomials.slice(0, candidate.length));
}
