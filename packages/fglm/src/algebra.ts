import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { Row, Space } from './space';
import type { Staircase } from './staircase';

/** A square matrix, row by row: j ≥ 0 for the unit vector e_j, or minus a dense row. */
export type SparseMatrix = Int32Array;

/** The quotient over one field. Its elements are rows, and border monomials get their normal forms on demand. */
export class Algebra<R extends Residue = Residue> {
  private readonly borderRows = new Map<number, Row>();
  /** For each variable, the table of the multiplication by it. */
  private readonly tables: number[] = [];

  constructor(
    readonly space: Space<R>,
    readonly staircase: Staircase,
    private readonly residues: Vector<R>,
  ) {}

  /** A new row for 1, which is zero modulo the unit ideal. */
  one(): Row {
    return this.space.dimension === 0 ? this.space.zero() : this.space.unit(0);
  }

  /** A new row for the product of an element and a variable. */
  timesVariable(element: Row, variable: number): Row {
    const product = this.space.row();
    for (;;) {
      const missing = this.tryProduct(product, element, variable);
      if (missing.length === 0) return product;
      this.computeBorder(missing);
    }
  }

  /** The matrix of the multiplication by a variable, with new dense rows. */
  variableMatrix(variable: number): SparseMatrix {
    return this.staircase
      .products(variable)
      .map((entry) => (entry >= 0 ? entry : -this.space.copy(this.borderRow(~entry))));
  }

  /** The matrix of the multiplication by a linear form, given by a residue for each variable, with new dense rows. */
  formMatrix(form: readonly R[]): SparseMatrix {
    const { space, staircase } = this;
    const variables = staircase.variables.filter((variable) => form[variable]);
    if (variables.length === 1 && form[variables[0]] === space.field.one) return this.variableMatrix(variables[0]);
    space.expectRows(space.dimension);
    return Int32Array.from(staircase.standard, (_, column) => {
      const sum = space.zero();
      const rows: Row[] = [];
      const coefficients: R[] = [];
      for (const variable of variables) {
        const entry = staircase.products(variable)[column];
        if (entry >= 0) space.set(sum, entry, form[variable]);
        else {
          rows.push(this.borderRow(~entry));
          coefficients.push(form[variable]);
        }
      }
      space.combine(sum, rows, coefficients);
      return -sum;
    });
  }

  /** Writes the product, or else returns the border monomials whose normal forms it needs first, largest first. */
  private tryProduct(product: Row, element: Row, variable: number): number[] {
    const { space } = this;
    const products = this.staircase.products(variable);
    if (this.tables[variable] === undefined) {
      this.tables[variable] = space.table();
      for (let i = 0; i < products.length; i++) space.setEntry(this.tables[variable], i, Math.max(products[i], -1));
    }
    const table = this.tables[variable];
    const missing: number[] = [];
    const first = space.multiply(product, element, table);
    if (first < 0) return missing;
    for (let i = products.length - 1; i >= first; i--) {
      if (space.entry(table, i) !== -1 || space.isZeroAt(element, i)) continue;
      const row = this.knownRow(~products[i]);
      if (row === undefined) missing.push(~products[i]);
      else space.setEntry(table, i, -row);
    }
    if (missing.length === 0) space.multiply(product, element, table);
    return missing;
  }

  private borderRow(index: number): Row {
    this.computeBorder([index]);
    return this.borderRows.get(index) as Row;
  }

  /** Finds the normal forms of a stack of border monomials. Each waits only for smaller ones, so the stack empties. */
  private computeBorder(stack: number[]): void {
    while (stack.length > 0) {
      const top = stack[stack.length - 1];
      if (this.knownRow(top) !== undefined) {
        stack.pop();
        continue;
      }
      const { variable, smaller } = this.staircase.factorization(top);
      const factor = this.knownRow(smaller);
      const product = this.space.row();
      const missing = factor === undefined ? [smaller] : this.tryProduct(product, factor, variable);
      if (missing.length === 0) this.borderRows.set(top, product);
      else this.space.release(product);
      for (const index of missing) stack.push(index);
    }
  }

  private knownRow(index: number): Row | undefined {
    if (index < this.staircase.starts.length && !this.borderRows.has(index)) {
      this.borderRows.set(index, this.leadingRow(index));
    }
    return this.borderRows.get(index);
  }

  /** The normal form of the leading monomial of a basis element: minus its tail, once it is monic. */
  private leadingRow(element: number): Row {
    const { space, residues } = this;
    const { columns, starts, support } = this.staircase;
    const { field } = space;
    const start = starts[element];
    const end = start + support.lengths[element];
    const tail = space.zero();
    for (let term = start + 1; term < end; term++) {
      const column = columns[term];
      if (column >= 0) space.set(tail, column, residues[term]);
      else if (residues[term]) {
        throw new RangeError(`expected a reduced basis, got a reducible term in element ${element}`);
      }
    }
    const row = space.zero();
    space.combine(row, [tail], [field.negate(field.invert(residues[start]))]);
    space.release(tail);
    return row;
  }
}
