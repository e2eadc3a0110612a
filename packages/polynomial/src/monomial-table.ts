import { type Monomial, monomialsEqual } from './monomial';

/** Numbers distinct monomials 0, 1, 2, … in the order in which they are added. */
export class MonomialTable {
  private readonly list: Monomial[] = [];
  /** Hash chains: the latest monomial with each hash, and for each monomial the one before it or −1. */
  private readonly latest = new Map<number, number>();
  private readonly previous: number[] = [];

  /** The monomials, by number. */
  get monomials(): readonly Monomial[] {
    return this.list;
  }

  /** The number of a monomial, or −1 if it was never added. */
  indexOf(monomial: Monomial): number {
    let index = this.latest.get(hash(monomial)) ?? -1;
    while (index >= 0 && !monomialsEqual(this.list[index], monomial)) index = this.previous[index];
    return index;
  }

  /** The number of a monomial, which is added if it is new. */
  add(monomial: Monomial): number {
    const index = this.indexOf(monomial);
    if (index >= 0) return index;
    const key = hash(monomial);
    this.previous.push(this.latest.get(key) ?? -1);
    this.latest.set(key, this.list.length);
    return this.list.push(monomial) - 1;
  }
}

/** Thirty bits, so that engines keep it unboxed. */
function hash(monomial: Monomial): number {
  let state = 1;
  for (let i = 0; i < monomial.length; i++) state = Math.imul(state ^ (state >>> 15), 0x9e3779b1) + monomial[i];
  return state & 0x3fffffff;
}
