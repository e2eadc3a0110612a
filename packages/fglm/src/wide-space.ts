import type { WideRows } from '@modlift/f4/internal';
import type { WideField } from '@modlift/number-theory/internal';
import { outOfMemory } from './out-of-memory';
import type { Block, Row, Space } from './space';

/** What WebAssembly can address. */
const MOST_WORDS = 2 ** 30;

/** More exchanges in a block save few more reductions. */
const BLOCK_SIZE = 32;

/** The vector space over a wide field, in the memory of F4's kernel. A row is its address, in words. */
export class WideSpace implements Space<bigint> {
  readonly field: WideField;
  /** The words of an entry, and of a row. */
  private readonly width: number;
  private readonly size: number;
  private readonly tables: Int32Array[] = [];
  private readonly released: Row[] = [];
  /** Room for a combination: a list of rows, and their coefficients. */
  private readonly sources: number;
  private readonly coefficients: number;

  constructor(
    private readonly memory: WideRows,
    readonly dimension: number,
  ) {
    this.field = memory.field;
    this.width = this.field.width;
    this.size = dimension * this.width;
    this.coefficients = memory.allocate(Math.max(dimension, BLOCK_SIZE) * this.width);
    this.sources = memory.allocate(4 * Math.ceil(dimension / 4) + 4);
  }

  table(): number {
    return this.tables.push(new Int32Array(this.dimension)) - 1;
  }

  setEntry(table: number, index: number, entry: number): void {
    this.tables[table][index] = entry;
  }

  entry(table: number, index: number): number {
    return this.tables[table][index];
  }

  expectRows(count: number): void {
    if (count * this.size > MOST_WORDS) throw outOfMemory(this.dimension);
  }

  row(): Row {
    return this.released.pop() ?? this.memory.allocate(this.size + 4);
  }

  release(row: Row): void {
    this.released.push(row);
  }

  zero(): Row {
    const row = this.row();
    this.memory.words.fill(0, row, row + this.size);
    return row;
  }

  unit(column: number): Row {
    const row = this.zero();
    this.set(row, column, 1n);
    return row;
  }

  copy(source: Row): Row {
    const row = this.row();
    this.memory.words.copyWithin(row, source, source + this.size);
    return row;
  }

  fromResidues(residues: ArrayLike<bigint>): Row {
    const row = this.zero();
    this.memory.write(row, residues);
    return row;
  }

  toResidues(row: Row, columns?: readonly number[]): bigint[] {
    const all = this.memory.read(row, this.dimension, this.coefficients);
    return columns?.map((column) => all[column]) ?? all;
  }

  isZeroAt(row: Row, column: number): boolean {
    const [{ words }, start] = [this.memory, row + column * this.width];
    for (let at = start; at < start + this.width; at++) if (words[at] !== 0) return false;
    return true;
  }

  get(row: Row, column: number): bigint {
    return this.memory.read(row + column * this.width, 1, this.coefficients)[0];
  }

  getNegated(row: Row, column: number): bigint {
    return this.field.negate(this.get(row, column));
  }

  set(row: Row, column: number, residue: bigint): void {
    this.memory.write(row + column * this.width, [residue]);
  }

  combine(target: Row, rows: readonly Row[], coefficients: readonly bigint[]): void {
    const { memory, dimension } = this;
    for (let start = 0; dimension > 0 && start < rows.length; start += dimension) {
      memory.words.set(rows.slice(start, start + dimension), this.sources);
      memory.write(this.coefficients, coefficients.slice(start, start + dimension));
      memory.combine(target, dimension, this.sources, 0, this.coefficients, Math.min(dimension, rows.length - start));
    }
  }

  multiply(target: Row, source: Row, table: number): number {
    const { memory, width, dimension } = this;
    const [{ words }, matrix] = [memory, this.tables[table]];
    words.fill(0, target, target + this.size);
    let count = 0;
    for (let i = 0; i < dimension; i++) {
      if (this.isZeroAt(source, i)) continue;
      if (matrix[i] === -1) return i;
      if (matrix[i] < 0) words[this.sources + count++] = -matrix[i];
      const place = matrix[i] < 0 ? this.coefficients + (count - 1) * width : target + matrix[i] * width;
      for (let word = 0; word < width; word++) words[place + word] = words[source + i * width + word];
    }
    memory.combine(target, dimension, this.sources, 0, this.coefficients, count);
    return -1;
  }

  block(): Block {
    const { memory, width, coefficients } = this;
    const [rows, factors] = [memory.allocate(BLOCK_SIZE), memory.allocate(BLOCK_SIZE * width)];
    const offsets: number[] = [];
    return {
      extend(v, column, factor) {
        memory.words[rows + offsets.length] = v;
        memory.write(factors + offsets.length * width, [BigInt(factor)]);
        return offsets.push(column * width) < BLOCK_SIZE;
      },
      apply: (row) => {
        // Each coefficient needs only the entry in its own column, as the earlier exchanges leave it.
        for (const [index, offset] of offsets.entries()) {
          const coefficient = coefficients + index * width;
          memory.words.copyWithin(coefficient, row + offset, row + offset + width);
          memory.combine(coefficient, 1, rows, offset, coefficients, index);
          memory.multiply(coefficient, coefficient, factors + index * width);
        }
        memory.combine(row, this.dimension, rows, 0, coefficients, offsets.length);
      },
    };
  }
}
