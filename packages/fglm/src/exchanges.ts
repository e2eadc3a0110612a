import { invertModulo } from '@modlift/number-theory';
import { batch } from './limbs';
import type { Row, RowSpace } from './row-space';

/**
 * A change of basis, as a product of Steinitz exchanges: each new vector takes over the column of one that leaves.
 * Exchanges are applied a block at a time, which reduces each entry once and finds the block in the cache.
 */
export class Exchanges {
  private readonly blockSize: number;
  private readonly blockWords: number;
  private readonly blocks: { readonly address: number; size: number }[] = [];
  /** The number of blocks that will not grow any more. There is at most one other. */
  sealed = 0;

  constructor(private readonly space: RowSpace) {
    space.expectRows(space.dimension);
    this.blockSize = batch - (batch % space.depth);
    this.blockWords = space.kernel.blockWords.value;
  }

  /** Puts a vector, given in the current basis, in place of a column where it is not zero. The row is used up. */
  exchange(row: Row, column: number): void {
    const { space, blocks } = this;
    if (this.sealed === blocks.length) blocks.push({ address: space.allocate(this.blockWords), size: 0 });
    const block = blocks[this.sealed];
    // With v the new vector and c its pivot, r becomes r − r[column]/c·(v − e_column).
    const pivot = space.get(row, column);
    space.set(row, column, pivot - 1);
    const factor = space.toWord(space.prime - invertModulo(pivot, space.prime));
    space.kernel.extendBlock(block.address, block.size++, row, column, factor);
    if (block.size === this.blockSize) this.seal();
  }

  /** Makes the next exchange begin a block. */
  seal(): void {
    this.sealed = this.blocks.length;
  }

  /** Rewrites rows from the first basis to the current one. */
  applyToAll(rows: readonly Row[]): void {
    for (let block = 0; block < this.blocks.length; block++) for (const row of rows) this.apply(row, block, block + 1);
  }

  /** Rewrites a row from the basis before block `first` to the one before block `end`, or to the current one. */
  apply(row: Row, first: number, end: number = this.blocks.length): void {
    const { kernel, width } = this.space;
    for (let i = first; i < end; i++) kernel.applyBlock(this.blocks[i].address, this.blocks[i].size, row, width);
  }
}
