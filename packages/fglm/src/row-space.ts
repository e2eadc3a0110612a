import { type ResidueField, residueField } from '@modlift/number-theory/internal';
import type { Kernel } from './kernel';
import { batch, limbsFor } from './limbs';
import { outOfMemory } from './out-of-memory';
import type { Block, Row, Space } from './space';

const pageWords = 2 ** 14;
const maximumPages = 2 ** 16;

/** The vector space F_p^dimension, in the memory of a kernel that it has to itself. A row is its address, in words. */
export class RowSpace implements Space<number> {
  readonly field: ResidueField<number>;
  /** The dimension rounded up to whole cache lines. The entries in between stay zero. */
  readonly width: number;
  /** How many rows the kernel combines in one pass. */
  readonly depth: number;
  /** The kernel's memory. Any allocation may replace this view. */
  words: Int32Array;
  private readonly shift: number;
  private readonly scratch: number;
  private readonly released: Row[] = [];
  private top: number;

  constructor(
    readonly kernel: Kernel,
    readonly prime: number,
    readonly dimension: number,
  ) {
    this.field = residueField(prime);
    const { shift, depth } = limbsFor(prime);
    kernel.setPrime(prime, shift, depth);
    this.width = batch * Math.max(1, Math.ceil(dimension / batch));
    this.depth = depth;
    this.shift = shift;
    this.words = new Int32Array(kernel.memory.buffer);
    this.top = kernel.firstFreeWord();
    this.scratch = this.allocate(3 * this.width);
  }

  /** Zeroed words, a multiple of 16 of them. */
  allocate(count: number): number {
    const address = this.reserve(count);
    this.words.fill(0, address, address + count);
    return address;
  }

  expectRows(count: number): void {
    if (this.top + count * this.width > maximumPages * pageWords) throw outOfMemory(this.dimension);
  }

  row(): Row {
    // With an odd number of cache lines from row to row, a column is spread over all the sets of a cache.
    return this.released.pop() ?? this.reserve(this.width | batch);
  }

  release(row: Row): void {
    this.released.push(row);
  }

  zero(): Row {
    const row = this.row();
    this.words.fill(0, row, row + this.width);
    return row;
  }

  unit(column: number): Row {
    const row = this.zero();
    this.words[row + column] = 1;
    return row;
  }

  copy(source: Row): Row {
    const row = this.row();
    this.words.copyWithin(row, source, source + this.width);
    return row;
  }

  fromResidues(residues: ArrayLike<number>): Row {
    const row = this.zero();
    for (let i = 0; i < residues.length; i++) this.set(row, i, residues[i]);
    return row;
  }

  toResidues(row: Row, columns?: readonly number[]): Uint32Array {
    const residues = new Uint32Array(columns?.length ?? this.dimension);
    for (let i = 0; i < residues.length; i++) residues[i] = this.get(row, columns ? columns[i] : i);
    return residues;
  }

  isZeroAt(row: Row, column: number): boolean {
    return this.words[row + column] === 0;
  }

  /** An entry, in 0, …, p − 1. */
  get(row: Row, column: number): number {
    const word = this.words[row + column];
    const value = ((word << 16) >> 16) + ((word >> 16) << this.shift);
    return value + ((value >> 31) & this.prime);
  }

  getNegated(row: Row, column: number): number {
    return this.isZeroAt(row, column) ? 0 : this.prime - this.get(row, column);
  }

  /** Sets an entry to a residue in 0, …, p − 1. */
  set(row: Row, column: number, residue: number): void {
    this.words[row + column] = this.toWord(residue);
  }

  /** A residue in 0, …, p − 1, as the kernel's two limbs. */
  toWord(residue: number): number {
    const { prime, shift } = this;
    const value = residue - ((((prime >> 1) - residue) >> 31) & prime);
    const high = (value + (1 << (shift - 1))) >> shift;
    return ((value - (high << shift)) & 0xffff) | (high << 16);
  }

  combine(target: Row, rows: readonly Row[], coefficients: readonly number[]): void {
    const { words, scratch, width } = this;
    for (let start = 0; start < rows.length; start += width) {
      const count = Math.min(width, rows.length - start);
      for (let i = 0; i < count; i++) {
        words[scratch + i] = rows[start + i];
        words[scratch + width + i] = this.toWord(coefficients[start + i]);
      }
      this.kernel.combine(target, width, scratch, scratch + width, count);
    }
  }

  table(): number {
    return this.reserve(2 * this.width);
  }

  /** The table notes where a dense row has zeros. */
  setEntry(table: number, index: number, entry: number): void {
    this.words[table + index] = entry;
    if (entry < -1) this.words[table + this.width + index] = this.kernel.extentOf(-entry, this.width);
  }

  entry(table: number, index: number): number {
    return this.words[table + index];
  }

  multiply(target: Row, source: Row, table: number): number {
    return this.kernel.multiply(target, source, table, this.width, this.scratch);
  }

  block(): Block {
    const { kernel, width } = this;
    const address = this.allocate(kernel.blockWords.value);
    let size = 0;
    return {
      extend: (v, column, factor) => {
        kernel.extendBlock(address, size++, v, column, this.toWord(Number(factor)));
        return size < batch - (batch % this.depth);
      },
      apply: (row) => kernel.applyBlock(address, size, row, width),
    };
  }

  private reserve(count: number): number {
    const address = this.top;
    this.top += count;
    if (this.top > this.words.length) this.grow();
    return address;
  }

  private grow(): void {
    const pages = this.words.length / pageWords;
    const needed = Math.ceil(this.top / pageWords);
    try {
      this.kernel.memory.grow(Math.max(needed, Math.min(Math.ceil(1.5 * pages) + 16, maximumPages)) - pages);
    } catch {
      throw outOfMemory(this.dimension);
    }
    this.words = new Int32Array(this.kernel.memory.buffer);
  }
}
