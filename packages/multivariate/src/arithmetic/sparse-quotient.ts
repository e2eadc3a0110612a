import { divideMonomials, type Monomial, monomialDivides, type Polynomial, type Term } from '@modlift/polynomial';
import { degreesOf } from '../terms';
import { Heap } from './heap';
import { PackedMonomials } from './packed-monomials';
import type { Scalars } from './scalars';

/**
 * f/g by long division, or undefined if it is not exact. Both are nonzero, and decrease in a monomial ordering. That
 * may be local, as the degrees bound the quotient. The remainder is a table, and only those of its monomials that f
 * lacks go through a heap.
 */
export function sparseQuotient<C>(
  scalars: Scalars<C>,
  compare: (a: Monomial, b: Monomial) => number,
  f: Polynomial<C>,
  g: Polynomial<C>,
  poll?: () => void,
): Term<C>[] | undefined {
  const degrees = degreesOf(f);
  const room = divideMonomials(degrees, degreesOf(g));
  if (room.some((degree) => degree < 0)) return undefined;
  const table = new PackedMonomials(degrees, f.length + g.length);
  const one = degrees.map(() => 0);
  table.locate(one, table.pack(f), new Int32Array(f.length));
  const tail = g.slice(1);
  const [packed, places] = [table.pack(tail), new Int32Array(tail.length)];
  const row = tail.map(({ coefficient }) => scalars.negate(coefficient));
  const divide = scalars.over(g[0].coefficient);
  const rest = f.map(({ coefficient }) => coefficient);
  const added = new Heap<{ monomial: Monomial; place: number }>((a, b) => compare(a.monomial, b.monomial));
  const quotient: Term<C>[] = [];
  for (let next = 0; next < f.length || added.top; ) {
    const { top } = added;
    const isAdded = top !== undefined && (next === f.length || compare(top.monomial, f[next].monomial) > 0);
    if (isAdded) added.pop();
    const place = isAdded ? top.place : next++;
    if (scalars.isZero(rest[place])) continue;
    poll?.();
    const monomial = divideMonomials(isAdded ? top.monomial : f[place].monomial, g[0].monomial);
    const coefficient =
      monomialDivides(one, monomial) && monomialDivides(monomial, room) ? divide(rest[place]) : undefined;
    if (coefficient === undefined) return undefined;
    quotient.push({ coefficient, monomial });
    table.locate(monomial, packed, places);
    while (rest.length < table.count) {
      added.push({ monomial: table.monomial(rest.length), place: rest.length });
      rest.push(scalars.zero);
    }
    scalars.addMultiple(rest, places, coefficient, row);
  }
  return quotient;
}
