import {
  divideMonomials,
  type Monomial,
  monomialDivides,
  type Ordering,
  type Polynomial,
  type Term,
} from '@modlift/polynomial';
import { degreesOf } from '@modlift/polynomial/internal';
import { Heap } from './heap';
import { PackedMonomials } from './packed-monomials';
import { ranking } from './ranking';
import type { Scalars } from './scalars';

/**
 * f/g by long division, or undefined if it is not exact. Both are nonzero. The ordering may be local, as the degrees
 * bound the quotient. The remainder is a table, and only those of its monomials that f lacks go through a heap.
 */
export function sparseQuotient<C>(
  scalars: Scalars<C>,
  ordering: Ordering,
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
  const rankOf = ranking(ordering, degrees, f.length);
  const tail = g.slice(1);
  const [packed, places] = [table.pack(tail), new Int32Array(tail.length)];
  const row = tail.map(({ coefficient }) => scalars.negate(coefficient));
  const ranks = tail.map(({ monomial }) => rankOf(monomial));
  const divide = scalars.over(g[0].coefficient);
  const rest = f.map(({ coefficient }) => coefficient);
  const unpacked = new Map<number, Monomial>();
  function monomialAt(place: number): Monomial {
    if (place < f.length) return f[place].monomial;
    if (!unpacked.has(place)) unpacked.set(place, table.monomial(place));
    return unpacked.get(place) as Monomial;
  }
  const added = new Heap((a, b) => ordering.compare(monomialAt(a), monomialAt(b)));
  const quotient: Term<C>[] = [];
  for (let next = 0; next < f.length || added.size > 0; ) {
    const isAdded = added.size > 0 && (next === f.length || added.exceeds(next, rankOf(f[next].monomial)));
    const place = isAdded ? added.pop() : next++;
    if (scalars.isZero(rest[place])) continue;
    poll?.();
    const monomial = divideMonomials(monomialAt(place), g[0].monomial);
    if (!monomialDivides(one, monomial) || !monomialDivides(monomial, room)) return undefined;
    const coefficient = divide(rest[place]);
    if (coefficient === undefined) return undefined;
    quotient.push({ coefficient, monomial });
    table.locate(monomial, packed, places);
    for (let i = 0, rank = rankOf(monomial); rest.length < table.count; i++) {
      if (places[i] === rest.length) added.push(rest.push(scalars.zero) - 1, rank + ranks[i]);
    }
    scalars.addMultiple(rest, places, coefficient, row);
  }
  return quotient;
}
