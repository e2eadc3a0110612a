import type { Coefficients } from '@modlift/univariate';
import { batch } from './limbs';
import type { RowSpace } from './row-space';
import type { Row } from './space';

/** F_p[t]/(f) for a monic f whose degree is the dimension of the space. A row has the coefficients of a remainder. */
export class Companion {
  /** t^degree. */
  private readonly overflow: Row;

  constructor(
    readonly space: RowSpace,
    f: Coefficients<number>,
  ) {
    this.overflow = space.fromResidues(f.slice(0, -1).map((c) => c && space.prime - c));
  }

  /** New rows for 1, h, …, h^last. */
  powers(h: Row, last: number): Row[] {
    const { space } = this;
    const powers = [space.unit(0), space.copy(h)].slice(0, last + 1);
    if (last < 2) return powers;
    const { table, rows } = this.multiples(h, space.dimension);
    while (powers.length <= last) {
      const next = space.zero();
      space.kernel.combine(next, space.width, table, powers[powers.length - 1], space.dimension);
      powers.push(next);
    }
    for (const row of rows) space.release(row);
    return powers;
  }

  /** The remainder of g·h for each g, of any degree. */
  products(polynomials: readonly ArrayLike<number>[], h: Row): Uint32Array[] {
    const { space } = this;
    const count = polynomials.reduce((most, { length }) => Math.max(most, length), 1);
    const { table } = this.multiples(h, count);
    const coefficients = space.allocate(batch * Math.ceil(count / batch));
    return polynomials.map((g) => {
      const product = space.zero();
      for (let k = 0; k < g.length; k++) space.set(coefficients, k, g[k]);
      space.kernel.combine(product, space.width, table, coefficients, g.length);
      return space.toResidues(product);
    });
  }

  /** New rows for h, t·h, t²·h, …, and the kernel's list of them. */
  private multiples(h: Row, count: number): { table: number; rows: Row[] } {
    const { space } = this;
    const rows = [space.copy(h)];
    while (rows.length < count) rows.push(space.row());
    const table = space.allocate(batch * Math.ceil(count / batch));
    space.words.set(rows, table);
    space.kernel.shiftRows(table, count, this.overflow, space.dimension, space.width);
    return { table, rows };
  }
}
