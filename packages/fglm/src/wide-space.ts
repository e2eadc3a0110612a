import type { WideField } from '@modlift/number-theory/internal';
import { outOfMemory } from './out-of-memory';
import type { Block, Row, Space } from './space';

/** The bytes of bigints that a heap of the usual size has room for. */
const MOST_BYTES = 2 ** 31;

/** More exchanges in a block save few more reductions. */
const BLOCK_SIZE = 16;

/** The vector space over a wide field. Entries are held in spread form, in which a sum of products is reduced once. */
export class WideSpace implements Space<bigint> {
  private readonly tables: Int32Array[] = [];
  private readonly rows: bigint[][] = [[], []];
  private readonly released: Row[] = [];

  constructor(
    readonly field: WideField,
    readonly dimension: number,
    private readonly poll?: () => void,
  ) {}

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
    const bytes = (this.rows.length + count) * this.dimension * (32 + 4 * this.field.width);
    if (bytes > MOST_BYTES) throw outOfMemory(this.dimension);
  }

  row(): Row {
    return this.zero();
  }

  release(row: Row): void {
    this.released.push(row);
  }

  zero(): Row {
    return this.hold(this.field.zeros(this.dimension));
  }

  unit(column: number): Row {
    return this.hold(this.field.zeros(this.dimension).fill(1n, column, column + 1));
  }

  copy(source: Row): Row {
    return this.hold(this.rows[source].slice());
  }

  fromResidues(residues: ArrayLike<bigint>): Row {
    const { spread } = this.field.presentation;
    return this.hold(Array.from({ length: this.dimension }, (_, i) => spread(residues[i] ?? 0n)));
  }

  toResidues(row: Row, columns: readonly number[] = [...this.rows[row].keys()]): bigint[] {
    return columns.map((column) => this.get(row, column));
  }

  isZeroAt(row: Row, column: number): boolean {
    return !this.rows[row][column];
  }

  get(row: Row, column: number): bigint {
    return this.field.presentation.reduce(this.rows[row][column]);
  }

  getNegated(row: Row, column: number): bigint {
    return this.field.negate(this.get(row, column));
  }

  set(row: Row, column: number, residue: bigint): void {
    this.rows[row][column] = this.field.presentation.spread(residue);
  }

  combine(target: Row, rows: readonly Row[], coefficients: readonly bigint[]): void {
    const { spread } = this.field.presentation;
    for (const [index, row] of rows.entries()) this.addMultiple(target, spread(coefficients[index]), row);
    this.normalize(target);
  }

  multiply(target: Row, source: Row, table: number): number {
    const [entries, matrix] = [this.rows[source], this.tables[table]];
    const missing = matrix.findIndex((entry, i) => entry === -1 && entries[i] !== 0n);
    if (missing >= 0) return missing;
    const product = this.rows[target].fill(0n);
    for (const [i, entry] of matrix.entries()) {
      if (entry >= 0) product[entry] += entries[i];
      else this.addMultiple(target, entries[i], -entry);
    }
    this.normalize(target);
    return -1;
  }

  block(): Block {
    const { field } = this;
    const maps: { v: Row; column: number; factor: bigint }[] = [];
    return {
      extend: (v, column, factor) => maps.push({ v, column, factor: BigInt(factor) }) < BLOCK_SIZE,
      apply: (row) => {
        for (const { v, column, factor } of maps) {
          this.addMultiple(row, field.presentation.spread(field.multiply(factor, this.get(row, column))), v);
        }
        this.normalize(row);
      },
    };
  }

  private hold(entries: bigint[]): Row {
    if (this.released.length === 0) this.expectRows(1);
    const row = this.released.pop() ?? this.rows.length;
    this.rows[row] = entries;
    return row;
  }

  /** Leaves the sums unreduced. */
  private addMultiple(target: Row, factor: bigint, source: Row): void {
    if (!factor) return;
    const [sums, entries] = [this.rows[target], this.rows[source]];
    for (let i = 0; i < entries.length; i++) if (entries[i]) sums[i] += factor * entries[i];
  }

  private normalize(row: Row): void {
    const [{ reduce, spread }, sums] = [this.field.presentation, this.rows[row]];
    this.poll?.();
    for (let i = 0; i < sums.length; i++) if (sums[i]) sums[i] = spread(reduce(sums[i]));
  }
}
