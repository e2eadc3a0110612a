import type { Block, Row, Space } from './space';

/**
 * A change of basis, as a product of Steinitz exchanges: each new vector takes over the column of one that leaves.
 * Exchanges are applied a block at a time, which reduces each entry once and finds the block in the cache.
 */
export class Exchanges {
  private readonly blocks: Block[] = [];
  /** The number of blocks that will not grow any more. There is at most one other. */
  sealed = 0;

  constructor(private readonly space: Space) {
    space.expectRows(space.dimension);
  }

  /** Puts a vector, given in the current basis, in place of a column where it is not zero. The row is used up. */
  exchange(row: Row, column: number): void {
    const { space, blocks } = this;
    const { field } = space;
    if (this.sealed === blocks.length) blocks.push(space.block());
    // With v the new vector and c its pivot, r becomes r − r[column]/c·(v − e_column).
    const pivot = space.get(row, column);
    space.set(row, column, field.add(pivot, field.negate(field.one)));
    if (!blocks[this.sealed].extend(row, column, field.negate(field.invert(pivot)))) this.seal();
  }

  /** Makes the next exchange begin a block. */
  seal(): void {
    this.sealed = this.blocks.length;
  }

  /** Rewrites rows from the first basis to the current one. */
  applyToAll(rows: readonly Row[]): void {
    for (const block of this.blocks) for (const row of rows) block.apply(row);
  }

  /** Rewrites a row from the basis before block `first` to the one before block `end`, or to the current one. */
  apply(row: Row, first: number, end: number = this.blocks.length): void {
    for (let i = first; i < end; i++) this.blocks[i].apply(row);
  }
}
