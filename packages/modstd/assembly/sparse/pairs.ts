// The basis and its critical pairs, thinned by the criteria of Gebauer and Möller (1988).
// A pair is the address of its bare least common multiple, room for a hash, two polynomials and the sugar.
import { List } from './list';
import { coprime, divides, equal, greater, lcm, size, weigh } from './monomials';
import { ecartOf, leadOf, lengthOf } from './polynomials';

/** The polynomials whose leading monomials no later one divides. All are monic. */
export const basis = new List();

const pairs = new List();

/** The pairs with a new polynomial whose multiples are minimal so far, and the unused pairs. */
const offered = new List();
const unused = new List();

export function firstOf(pair: usize): usize {
  return load<usize>(pair + size, 4);
}

export function secondOf(pair: usize): usize {
  return load<usize>(pair + size, 8);
}

export function sugarOf(pair: usize): u32 {
  return load<u32>(pair + size, 12);
}

/** An unused pair of these polynomials, with its multiple. It stays the last of the unused. */
function draft(f: usize, g: usize): usize {
  if (unused.length === 0) unused.push(<u32>heap.alloc(size + 16));
  const pair = <usize>unused.get(unused.length - 1);
  lcm(pair, leadOf(f), leadOf(g));
  store<usize>(pair + size, f, 4);
  store<usize>(pair + size, g, 8);
  return pair;
}

function discard(list: List, index: u32): void {
  unused.push(list.get(index));
  list.remove(index);
}

function isCoprime(pair: usize): bool {
  return coprime(leadOf(firstOf(pair)), leadOf(secondOf(pair)));
}

function isChained(pair: usize, h: usize): bool {
  return divides(leadOf(h), pair) && !equal(pair, draft(firstOf(pair), h)) && !equal(pair, draft(secondOf(pair), h));
}

/** Of the pairs with one multiple, a coprime one stands for all, and otherwise the shortest. */
function offer(g: usize, h: usize): void {
  const pair = draft(g, h);
  for (let index: u32 = 0; index < offered.length; index++) {
    const other = <usize>offered.get(index);
    if (!divides(other, pair)) continue;
    const isBetter = !isCoprime(other) && (isCoprime(pair) || lengthOf(g) < lengthOf(firstOf(other)));
    if (!isBetter || !equal(other, pair)) return;
  }
  unused.length--;
  for (let index = offered.length; index > 0; index--) {
    if (divides(pair, offered.get(index - 1))) discard(offered, index - 1);
  }
  offered.push(<u32>pair);
}

/** Adds a polynomial whose leading monomial none of the basis divides. */
export function update(h: usize): void {
  for (let index = pairs.length; index > 0; index--) if (isChained(pairs.get(index - 1), h)) discard(pairs, index - 1);
  offered.length = 0;
  for (let index: u32 = 0; index < basis.length; index++) offer(basis.get(index), h);
  for (let index: u32 = 0; index < offered.length; index++) {
    const pair = offered.get(index);
    store<u32>(pair + size, weigh(pair) + max(ecartOf(firstOf(pair)), ecartOf(h)), 12);
    (isCoprime(pair) ? unused : pairs).push(pair);
  }
  for (let index = basis.length; index > 0; index--) {
    if (divides(leadOf(h), leadOf(basis.get(index - 1)))) basis.remove(index - 1);
  }
  basis.push(<u32>h);
}

/** Removes the pair of least sugar if that is below the bound, or returns 0. The pair is valid until `update`. */
export function takePair(bound: u32): usize {
  if (pairs.length === 0) return 0;
  let best: u32 = 0;
  for (let index: u32 = 1; index < pairs.length; index++) {
    const difference = <i32>(sugarOf(pairs.get(index)) - sugarOf(pairs.get(best)));
    if (difference < 0 || (difference === 0 && greater(pairs.get(best), pairs.get(index)))) best = index;
  }
  const pair = pairs.get(best);
  if (sugarOf(pair) >= bound) return 0;
  discard(pairs, best);
  return pair;
}
