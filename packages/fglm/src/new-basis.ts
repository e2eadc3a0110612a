import { Exchanges } from './exchanges';
import type { Row, Space } from './space';

/** What became of a vector that was offered to a basis. */
export interface Extension {
  /** How many vectors were taken. */
  readonly length: number;
  /** The first vector that was not taken, in terms of those taken so far. */
  readonly relation: Row | undefined;
}

/** A basis that is built from the vectors offered to it, which push out the standard monomials one by one. */
export interface NewBasis {
  readonly exchanges: Exchanges;
  /** The column of each vector taken, in turn. */
  readonly columns: readonly number[];
  /** How many blocks of exchanges must have been applied to a vector that is offered. */
  readonly base: number;
  /** Extends the basis by what the vector adds to its span. The row is used up. */
  offer(row: Row): Extension;
}

/** Takes each vector that does not depend on the earlier ones. */
export class PlainBasis implements NewBasis {
  readonly exchanges: Exchanges;
  readonly columns: number[] = [];
  private readonly oldColumns: number[];

  constructor(private readonly space: Space) {
    this.exchanges = new Exchanges(space);
    this.oldColumns = Array.from({ length: space.dimension }, (_, column) => column);
  }

  get base(): number {
    return this.exchanges.sealed;
  }

  offer(row: Row): Extension {
    this.exchanges.apply(row, this.base);
    // Smaller monomials occur in more vectors, so the largest pivot keeps the most multipliers zero.
    const index = this.oldColumns.findLastIndex((column) => !this.space.isZeroAt(row, column));
    if (index < 0) return { length: 0, relation: row };
    const [column] = this.oldColumns.splice(index, 1);
    this.exchanges.exchange(row, column);
    this.columns.push(column);
    return { length: 1, relation: undefined };
  }
}
