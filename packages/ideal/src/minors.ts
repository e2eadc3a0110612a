import { normalForm } from '@modlift/buchberger';
import type { Task } from '@modlift/modular';
import type { Modulus } from '@modlift/number-theory/internal';
import { derivative, type Field, InputError, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import { fieldModulo } from '@modlift/polynomial/internal';

type Ideal<T> = readonly Polynomial<T>[];

interface Jacobian<T> {
  /** Undefined over Q. */
  readonly modulus: Modulus | undefined;
  readonly variableCount: number;
  /** A grevlex basis, by which all minors are reduced. */
  readonly basis: Ideal<T>;
  /** The rows. */
  readonly equations: Ideal<T>;
  /** The columns are the derivatives by this many variables. */
  readonly columnCount: number;
  /** How many of the equations a minor takes. */
  readonly size: number;
  /** One more row, which every minor takes. */
  readonly border?: Ideal<T>;
}

/** The nonzero maximal minors of some rows, by the set of their columns as a bit mask. */
type Wedge<T> = ReadonlyMap<bigint, Polynomial<T>>;

const MOST_MINORS = 500_000;

/**
 * The nonzero minors, no two proportional. Unless `all` are wanted, each row starts the search for just one set of
 * independent rows: few points but those where the rank drops are then common zeros.
 * The minors are not scaled, so that those of integral equations are minors modulo every prime as well.
 */
function minorsOf<T>(ring: PolynomialRing<T>, jacobian: Jacobian<T>, all: boolean, poll: () => void): Polynomial<T>[] {
  const { basis, equations, columnCount, size, border } = jacobian;
  const signal = { throwIfAborted: poll } as AbortSignal;
  const reduce = (f: Polynomial<T>): Polynomial<T> => normalForm(ring, f, basis, { signal });
  const rows = equations.map((f) =>
    Array.from({ length: columnCount }, (_, column) => reduce(derivative(ring, f, column))),
  );
  const found = new Map<string, Polynomial<T>>();
  let count = 0;

  /** Laplace's expansion along a new row. */
  function expand(wedge: Wedge<T>, row: Ideal<T>): Wedge<T> {
    const sums = new Map<bigint, Polynomial<T>>();
    for (const [columns, minor] of wedge) {
      poll();
      let isOdd = false;
      for (const [column, entry] of row.entries()) {
        const larger = columns | (1n << BigInt(column));
        if (larger === columns) isOdd = !isOdd;
        else if (entry.length > 0) {
          poll();
          sums.set(larger, ring[isOdd ? 'subtract' : 'add'](sums.get(larger) ?? [], ring.multiply(minor, entry)));
        }
      }
    }
    count += sums.size;
    if (count > MOST_MINORS)
      throw new InputError('limit', `the Jacobian matrix has over ${MOST_MINORS} minors, the limit`);
    const reduced = Array.from(sums, ([columns, minor]) => [columns, reduce(minor)] as const);
    return new Map(reduced.filter(([, minor]) => minor.length > 0));
  }

  function search(wedge: Wedge<T>, candidates: readonly Ideal<T>[], missing: number): boolean {
    if (missing === 0) {
      for (const minor of wedge.values()) found.set(ring.format(ring.monic(minor)), minor);
      return !all;
    }
    for (let index = 0; index + missing <= candidates.length; index++) {
      const larger = expand(wedge, candidates[index]);
      if (larger.size > 0 && search(larger, candidates.slice(index + 1), missing - 1)) return true;
    }
    return false;
  }

  const empty: Wedge<T> = new Map([[0n, ring.constant(ring.field.one)]]);
  const first = border ? expand(empty, border) : empty;
  const starts = all || rows.length <= size ? [0] : rows.keys();
  for (const start of starts) {
    search(first, [...rows.slice(start), ...rows.slice(0, start)], size);
    if (found.size === 0) break;
  }
  return [...found.values()];
}

export const minorsTask: Task<Jacobian<unknown>, { all: boolean }, Ideal<unknown>> = {
  name: 'ideal/minors',
  run(jacobian, { all }, poll) {
    const field: Field<unknown> = jacobian.modulus === undefined ? rationals : fieldModulo(jacobian.modulus);
    const names = Array.from({ length: jacobian.variableCount }, (_, index) => `v${index}`);
    return minorsOf(new PolynomialRing(field, names), jacobian, all, poll);
  },
};
