import type { Residue, ResidueField, Vector } from './residue-field';

export function unitVector<R extends Residue>(field: ResidueField<R>, length: number, index: number): Vector<R> {
  const vector = field.zeros(length);
  vector[index] = field.one;
  return vector;
}

/** Σ coefficients[i]·vectors[i], for at least one vector. */
export function combination<R extends Residue>(
  field: ResidueField<R>,
  coefficients: ArrayLike<R>,
  vectors: readonly Vector<R>[],
): Vector<R> {
  const sum = field.zeros(vectors[0].length);
  for (let i = 0; i < coefficients.length; i++) {
    if (coefficients[i]) field.subtractMultiple(sum, field.negate(coefficients[i]), vectors[i], 0);
  }
  return sum;
}

/** A growing subspace of K^width. Columns past the width are a tag, which goes through all row operations. */
export class Echelon<R extends Residue = Residue> {
  constructor(
    private readonly field: ResidueField<R>,
    private readonly width: number,
    private readonly poll: () => void,
    /** Each is 1 at its pivot, and 0 before it and at the pivots of earlier rows. They never change. */
    private readonly rows: Vector<R>[] = [],
    private readonly pivots: number[] = [],
  ) {}

  get dimension(): number {
    return this.rows.length;
  }

  copy(): Echelon<R> {
    return new Echelon(this.field, this.width, this.poll, [...this.rows], [...this.pivots]);
  }

  /** The columns without a pivot. */
  freeColumns(): number[] {
    const taken = new Set(this.pivots);
    return Array.from({ length: this.width }, (_, column) => column).filter((column) => !taken.has(column));
  }

  /** The one vector of the same class that vanishes at all pivots. */
  reduce(vector: Vector<R>): Vector<R> {
    this.poll();
    const rest = vector.slice();
    for (let i = 0; i < this.rows.length; i++) {
      const pivot = this.pivots[i];
      if (rest[pivot]) this.field.subtractMultiple(rest, rest[pivot], this.rows[i], pivot);
    }
    return rest;
  }

  /** Adds a vector that is new. For one that is not, it returns what elimination leaves of the tag. */
  relate(vector: Vector<R>): Vector<R> | undefined {
    const rest = this.reduce(vector);
    let pivot = 0;
    while (pivot < this.width && !rest[pivot]) pivot++;
    if (pivot === this.width) return rest.slice(pivot);
    const inverse = this.field.invert(rest[pivot]);
    for (let i = pivot; i < rest.length; i++) rest[i] = this.field.multiply(rest[i], inverse);
    this.rows.push(rest);
    this.pivots.push(pivot);
    return undefined;
  }

  /** Adds vectors, and returns those that were new. */
  add(vectors: readonly Vector<R>[]): Vector<R>[] {
    return vectors.filter((vector) => !this.relate(vector));
  }
}

/**
 * A basis of the kernel of the linear map that takes independent sources to these images. Each of its vectors is one
 * source minus a combination of earlier ones that gave no vector.
 */
export function kernel<R extends Residue>(
  field: ResidueField<R>,
  sources: readonly Vector<R>[],
  images: readonly Vector<R>[],
  poll: () => void,
): Vector<R>[] {
  const span = new Echelon(field, images[0]?.length ?? 0, poll);
  return sources.flatMap((source, index) => {
    const relation = span.relate(field.concatenate([images[index], source]));
    return relation ? [relation] : [];
  });
}
