import type { Rejection } from '@modlift/modular';
import { univariateRing } from '@modlift/univariate';
import { Splitting } from './splitting';
import { type NumberFieldSystem, reduceFaithfully } from './system';

/** The generators over one field F_p[t]/f_i. */
export interface Place {
  readonly prime: number;
  readonly factor: readonly number[];
  /** As many for a term as the factor's degree. */
  readonly residues: Uint32Array;
}

/** The generators modulo a prime that is admissible of type A. */
export interface SplitSystem {
  readonly splitting: Splitting;
  readonly places: readonly Place[];
}

function notOfTypeA(cause: string): Rejection {
  return { type: 1, reason: `it is not admissible of type A: ${cause}` };
}

/** Boku, Decker, Fieker, Steenpass 2015, Definition 5.4. */
export const LEADS_DIFFER: Rejection = {
  type: 3,
  reason: 'it is not admissible of type B: the factors of the minimal polynomial give different leading monomials',
};

/**
 * Takes the generators modulo each factor of the minimal polynomial, and rejects the primes that are seen to be
 * inadmissible before any basis is known (Boku, Decker, Fieker, Steenpass 2015, Definitions 5.2 and 5.4).
 */
export function splitSystem(system: NumberFieldSystem, prime: number): SplitSystem | Rejection {
  const f = reduceFaithfully(system.minimalPolynomial, prime);
  if (!f) return notOfTypeA('it divides a numerator or denominator of the minimal polynomial');
  const ring = univariateRing(prime);
  const factors = ring.factor(f);
  if (factors.some(({ multiplicity }) => multiplicity > 1)) {
    return notOfTypeA('the minimal polynomial has a repeated factor modulo it');
  }
  if (factors.length === 1) return notOfTypeA('the minimal polynomial stays irreducible modulo it');

  const degree = f.length - 1;
  const coefficients = new Uint32Array(system.coefficients.length * degree);
  for (const [term, coefficient] of system.coefficients.entries()) {
    const residues = reduceFaithfully(coefficient, prime);
    if (!residues) {
      return { type: 1, reason: 'it is not admissible of type B: it divides a numerator or denominator of the input' };
    }
    coefficients.set(residues, term * degree);
  }
  const splitting = new Splitting(
    ring,
    f,
    factors.map(({ factor }) => factor),
  );
  const places = splitting.split(coefficients).map((residues, i) => ({ prime, factor: factors[i].factor, residues }));
  return { splitting, places };
}
