import { Echelon, unitVector, type Vector } from '@modlift/number-theory/internal';
import type { Algebra } from '@modlift/primdec/internal';

/** The quotient U : g for an ideal U of a finite algebra that only grows. One elimination serves all its stages. */
export class Preimage {
  private readonly start: Echelon;
  /** The coordinates modulo the first U. */
  private readonly columns: readonly number[];
  /** The rows span U + g·A. Each row's tag is an element v such that the row less g·v lies in U. */
  private readonly span: Echelon;
  private found: Vector[] = [];

  constructor(
    private readonly algebra: Algebra,
    private readonly U: Echelon,
    g: Vector,
  ) {
    this.start = U.copy();
    this.columns = U.freeColumns();
    const { field } = algebra;
    const size = this.columns.length;
    this.span = new Echelon(field, size, algebra.at.poll);
    const sources = this.columns.map((column) => unitVector(field, algebra.dimension, column));
    for (const [index, product] of algebra.multiply(g, sources).entries())
      this.enter(product, unitVector(field, size, index));
  }

  /** Takes in vectors that have joined U. */
  enlarge(vectors: readonly Vector[]): void {
    for (const vector of vectors) this.enter(vector, this.algebra.field.zeros(this.columns.length));
  }

  /** A basis of U : g modulo U. */
  basis(): Vector[] {
    this.found = this.U.copy().add(this.found);
    return [...this.found];
  }

  private enter(vector: Vector, tag: Vector): void {
    const { field, dimension } = this.algebra;
    const rest = this.start.reduce(vector);
    const relation = this.span.relate(field.concatenate([this.columns.map((column) => rest[column]), tag]));
    if (!relation) return;
    const element = field.zeros(dimension);
    for (const [index, column] of this.columns.entries()) element[column] = relation[index];
    this.found.push(element);
  }
}
