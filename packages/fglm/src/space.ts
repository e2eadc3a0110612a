import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';

/** A vector, by a number above 1 that its space gives it. */
export type Row = number;

/** The vector space K^dimension over a finite field, which holds its vectors. */
export interface Space<R extends Residue = Residue> {
  readonly field: ResidueField<R>;
  readonly dimension: number;
  /** A matrix for `multiply`, whose entries are yet to be set. */
  table(): number;
  /**
   * Sets a row of the matrix: j ≥ 0 for the unit vector e_j (each j once at most), minus a dense row, or −1 for one
   * that is unknown. A dense row must be set again after a change.
   */
  setEntry(table: number, index: number, entry: number): void;
  entry(table: number, index: number): number;
  /** Fails at once, not after hours of work, if so many more rows cannot fit. */
  expectRows(count: number): void;
  /** A row with arbitrary contents. */
  row(): Row;
  /** Lets a row that is no longer needed be used again. */
  release(row: Row): void;
  zero(): Row;
  unit(column: number): Row;
  copy(source: Row): Row;
  fromResidues(residues: ArrayLike<R>): Row;
  /** The entries in the given columns, or in all. */
  toResidues(row: Row, columns?: readonly number[]): Vector<R>;
  isZeroAt(row: Row, column: number): boolean;
  get(row: Row, column: number): R;
  getNegated(row: Row, column: number): R;
  set(row: Row, column: number, residue: R): void;
  /** target += Σ coefficients[i]·rows[i]. The target is none of the rows. */
  combine(target: Row, rows: readonly Row[], coefficients: readonly R[]): void;
  /** target = source·M for the matrix in a table. Returns the index of a row of M that is needed and unknown, or −1. */
  multiply(target: Row, source: Row, table: number): number;
  /** Room for exchanges that are applied together. */
  block(): Block;
}

/** Maps r ↦ r + factor·r[column]·v, to be applied in turn with one reduction of each entry. */
export interface Block {
  /** The row v is used up. Returns whether there is room for another. */
  extend(v: Row, column: number, factor: Residue): boolean;
  apply(row: Row): void;
}
