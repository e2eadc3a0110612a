import type { Monomial } from '../monomial';
import type { Ordering } from '../orderings/ordering';
import type { Term } from '../polynomial';

/** The nonzero entries of the ordering's matrix times a monomial, as a row and a value in turn, by increasing row. */
type Key = readonly number[];

/** A monomial with more variables than this has no key, which keeps the keys small beside their monomials. */
const mostVariables = 8;

/** Sorts the terms of a ring with many variables, in a time that depends on those that occur in each term. */
export class SparseOrder {
  private readonly keys = new WeakMap<Monomial, Key | undefined>();
  /** For each variable its rows and weights. A weight from 2^28 on could make a key inexact, and leaves none. */
  private readonly columns: (readonly (readonly [number, number])[] | undefined)[];

  constructor(private readonly ordering: Ordering) {
    const columns = Array.from({ length: ordering.variableCount }, (): [number, number][] => []);
    for (const [row, weights] of ordering.matrix.entries()) {
      for (let i = 0; i < weights.length; i++) if (weights[i] !== 0) columns[i].push([row, weights[i]]);
    }
    const isLight = (column: [number, number][]): boolean =>
      column.length < 5 && column.every(([, weight]) => Math.abs(weight) < 2 ** 28);
    this.columns = columns.map((column) => (isLight(column) ? column : undefined));
  }

  /** The terms by decreasing monomial, with those of one monomial added up. Zeros are kept. */
  sum<T>(terms: readonly Term<T>[], add: (a: Term<T>, b: Term<T>) => Term<T>): Term<T>[] {
    const keyed = terms.map((term) => ({ term, key: this.keyOf(term.monomial) }));
    const compare = (a: (typeof keyed)[0], b: (typeof keyed)[0]): number =>
      a.key && b.key ? compareKeys(b.key, a.key) : this.ordering.compare(b.term.monomial, a.term.monomial);
    keyed.sort(compare);
    const sum: Term<T>[] = [];
    for (const [i, entry] of keyed.entries()) {
      if (i > 0 && compare(keyed[i - 1], entry) === 0) sum[sum.length - 1] = add(sum[sum.length - 1], entry.term);
      else sum.push(entry.term);
    }
    return sum;
  }

  private keyOf(monomial: Monomial): Key | undefined {
    if (!this.keys.has(monomial)) this.keys.set(monomial, this.computeKey(monomial));
    return this.keys.get(monomial);
  }

  private computeKey(monomial: Monomial): Key | undefined {
    const values = new Map<number, number>();
    for (let i = 0, count = 0; i < monomial.length; i++) {
      if (monomial[i] === 0) continue;
      const column = this.columns[i];
      if (!column || ++count > mostVariables) return undefined;
      for (const [row, weight] of column) values.set(row, (values.get(row) ?? 0) + weight * monomial[i]);
    }
    return [...values]
      .filter(([, value]) => value !== 0)
      .sort(([a], [b]) => a - b)
      .flat();
  }
}

function compareKeys(a: Key, b: Key): number {
  for (let i = 0; i < a.length || i < b.length; i += 2) {
    if (i === b.length || (i < a.length && a[i] < b[i])) return a[i + 1];
    if (i === a.length || b[i] < a[i]) return -b[i + 1];
    if (a[i + 1] !== b[i + 1]) return a[i + 1] - b[i + 1];
  }
  return 0;
}
