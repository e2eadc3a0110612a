import { divides, type MonomialIdeal, type SparseMonomial } from './sparse-monomial';

/** The cache starts afresh once it holds this many generators, some tens of megabytes. */
const capacity = 1 << 20;

/** Results for the ideals met while splitting. Sparse ideals lead to the same parts again and again. */
export class IdealCache<Value> {
  private readonly entries = new Map<number, { ideal: MonomialIdeal; value: Value }>();
  private size = 0;

  get(ideal: MonomialIdeal): Value | undefined {
    const entry = this.entries.get(keyOf(ideal));
    if (entry?.ideal.length !== ideal.length) return undefined;
    return ideal.every((generator, i) => same(generator, entry.ideal[i])) ? entry.value : undefined;
  }

  set(ideal: MonomialIdeal, value: Value): void {
    this.size += ideal.length;
    if (this.size > capacity) {
      this.entries.clear();
      this.size = ideal.length;
    }
    this.entries.set(keyOf(ideal), { ideal, value });
  }
}

function keyOf(ideal: MonomialIdeal): number {
  return ideal.reduce((key, { hash }) => (Math.imul(key, 31) + hash) & 0x3fffffff, 0);
}

function same(a: SparseMonomial, b: SparseMonomial): boolean {
  return a === b || (divides(a.powers, b.powers) && divides(b.powers, a.powers));
}
