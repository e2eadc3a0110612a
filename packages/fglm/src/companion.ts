import type { Coefficients } from '@modlift/univariate';
import type { Row, RowSpace } from './row-space';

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
    const multiples = [space.copy(h)];
    while (multiples.length < space.dimension) multiples.push(this.timesT(multiples[multiples.length - 1]));
    const table = space.row();
    space.words.set(multiples, table);
    while (powers.length <= last) {
      const next = space.zero();
      space.kernel.combine(next, space.width, table, powers[powers.length - 1], space.dimension);
      powers.push(next);
    }
    for (const row of [table, ...multiples]) space.release(row);
    return powers;
  }

  private timesT(row: Row): Row {
    const { space } = this;
    const top = space.dimension - 1;
    const product = space.zero();
    space.words.copyWithin(product + 1, row, row + top);
    space.combine(product, [this.overflow], [space.get(row, top)]);
    return product;
  }
}
