import type { Polynomial, Term } from '@modlift/polynomial';
import { degreesOf } from '../terms';
import { PackedMonomials } from './packed-monomials';
import type { Scalars } from './scalars';

/** The terms of f·g in no order, by summing the products of terms in a table. Neither factor is zero. */
export function sparseProduct<C>(
  scalars: Scalars<C>,
  f: Polynomial<C>,
  g: Polynomial<C>,
  poll?: () => void,
): Term<C>[] {
  const others = degreesOf(g);
  const table = new PackedMonomials(
    degreesOf(f).map((degree, i) => degree + others[i]),
    Math.min(f.length * g.length, 16 * (f.length + g.length)),
  );
  const [packed, row, places] = [table.pack(g), g.map(({ coefficient }) => coefficient), new Int32Array(g.length)];
  const sums: C[] = [];
  for (const { coefficient, monomial } of f) {
    poll?.();
    table.locate(monomial, packed, places);
    while (sums.length < table.count) sums.push(scalars.zero);
    scalars.addMultiple(sums, places, coefficient, row);
  }
  const terms: Term<C>[] = [];
  for (let i = 0; i < sums.length; i++) {
    if (!scalars.isZero(sums[i])) terms.push({ coefficient: sums[i], monomial: table.monomial(i) });
  }
  return terms;
}
