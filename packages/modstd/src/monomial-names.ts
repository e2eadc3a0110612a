import type { Layout } from '@modlift/modular';
import { type Monomial, type Support, unpackMonomials } from '@modlift/polynomial';
import { leadingMonomialsOf } from '@modlift/polynomial/internal';
import { once } from './once';

/** The kernels take exponents below this. */
const EXPONENT_LIMIT = 2 ** 30;

/** What a term is called in an image. */
function nameOf(monomial: Monomial): string {
  return monomial.join();
}

/** The monomial of a name. Undefined if no image made here has such a name, which a store or a worker may bring. */
export function exponentsOf(name: string, count: number): Monomial | undefined {
  const exponents = name === '' ? [] : name.split(',').map((digits) => Number(digits) >>> 0);
  const isOurs = exponents.length === count && exponents.every((e) => e < EXPONENT_LIMIT) && nameOf(exponents) === name;
  return isOurs ? exponents : undefined;
}

/** The leading monomials, as a key for the vote. */
export const signatureOf = once((support: Support) => leadingMonomialsOf(support).map(nameOf).join(';'));

/** The layout in which terms match by monomial. */
export const layoutOf = once(
  (support: Support): Layout => ({
    lengths: support.lengths,
    labels: { names: unpackMonomials(support).map(nameOf), indexes: support.monomials },
  }),
);
