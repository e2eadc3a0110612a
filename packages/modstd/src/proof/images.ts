import { type Monomial, type Ordering, type Polynomial, packPolynomials } from '@modlift/polynomial';
import { primeFieldTask } from '../prime-field';
import { leadingMonomialsOf } from '../supports';
import type { Polynomials, Subject } from './candidates';

/** Polynomials modulo a prime. They keep every term, so some coefficients may be zero. */
export interface Images {
  readonly prime: number;
  readonly polynomials: readonly Polynomial<number>[];
}

/** The images at the first fresh prime that has them. */
export function moduloFreshPrime<T>({ ground, run }: Subject<T>, polynomials: Polynomials<T>): Images {
  const coefficients = polynomials.flatMap((f) => f.map((term) => term.coefficient));
  for (;;) {
    const prime = run.nextPrime();
    const residues = ground.reduce(coefficients, prime);
    if (!residues) continue;
    let term = 0;
    return {
      prime,
      polynomials: polynomials.map((f) => f.map(({ monomial }) => ({ monomial, coefficient: residues[term++] }))),
    };
  }
}

/** Leading monomials of the ideal of the images. Unless `exact`, some may be missed, though hardly ever. */
export async function leadsModuloPrime<T>(
  { run }: Subject<T>,
  { prime, polynomials }: Images,
  ordering: Ordering,
  { exact = false } = {},
): Promise<Monomial[]> {
  const packed = packPolynomials(polynomials, ordering.variableCount);
  const request = { prime, ordering: ordering.name, seed: exact ? undefined : prime };
  return leadingMonomialsOf((await run.execute('prove', primeFieldTask, packed, request)).support);
}
