import type { Polynomial, Term } from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { PackedMonomials } from './packed-monomials';
import type { Scalars } from './scalars';

/** The terms of Σ f·g in no order, by summing the products of terms in a table. There is a pair, and no factor is zero. */
export function sparseSumOfProducts<C>(
  scalars: Scalars<C>,
  pairs: readonly (readonly [Polynomial<C>, Polynomial<C>])[],
  poll?: () => void,
): Term<C>[] {
  const degrees = pairs[0][0][0].monomial.map(() => 0);
  let expected = 0;
  for (const [f, g] of pairs) {
    const [own, others] = [degreesOf(f), degreesOf(g)];
    for (let i = 0; i < degrees.length; i++) degrees[i] = Math.max(degrees[i], own[i] + others[i]);
    expected = Math.max(expected, Math.min(f.length * g.length, 16 * (f.length + g.length)));
  }
  const table = new PackedMonomials(degrees, expected);
  const sums: C[] = [];
  for (const [f, g] of pairs) {
    const [packed, row, places] = [table.pack(g), g.map(({ coefficient }) => coefficient), new Int32Array(g.length)];
    for (const { coefficient, monomial } of f) {
      poll?.();
      table.locate(monomial, packed, places);
      while (sums.length < table.count) sums.push(scalars.zero);
      scalars.addMultiple(sums, places, coefficient, row);
    }
  }
  const terms: Term<C>[] = [];
  for (let i = 0; i < sums.length; i++) {
    if (!scalars.isZero(sums[i])) terms.push({ coefficient: sums[i], monomial: table.monomial(i) });
  }
  return terms;
}

/** The terms of f·g in no order. Neither factor is zero. */
export function sparseProduct<C>(
  scalars: Scalars<C>,
  f: Polynomial<C>,
  g: Polynomial<C>,
  poll?: () => void,
): Term<C>[] {
  return sparseSumOfProducts(scalars, [[f, g]], poll);
}
