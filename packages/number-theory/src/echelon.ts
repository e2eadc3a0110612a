import { invertModulo, multiplyModulo } from './word';

/** Residues modulo a prime below 2^31. */
export type Vector = Uint32Array;

/** target −= factor·row, from a column on. */
function subtractMultiple(target: Vector, factor: number, row: Vector, start: number, prime: number): void {
  const ratio = factor / prime;
  for (let column = start; column < row.length; column++) {
    const entry = row[column];
    // The rounded quotient leaves a remainder of about p/2 at most, which its low 32 bits determine.
    const product = (Math.imul(factor, entry) - Math.imul((entry * ratio + 0.5) | 0, prime)) | 0;
    const difference = (target[column] - (product + ((product >> 31) & prime))) | 0;
    target[column] = difference + ((difference >> 31) & prime);
  }
}

export function unitVector(length: number, index: number): Vector {
  const vector = new Uint32Array(length);
  vector[index] = 1;
  return vector;
}

export function concatenate(vectors: readonly ArrayLike<number>[]): Vector {
  const whole = new Uint32Array(vectors.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const vector of vectors) {
    whole.set(vector, start);
    start += vector.length;
  }
  return whole;
}

/** Σ coefficients[i]·vectors[i], for at least one vector. */
export function combination(coefficients: ArrayLike<number>, vectors: readonly Vector[], prime: number): Vector {
  const sum = new Uint32Array(vectors[0].length);
  for (let i = 0; i < coefficients.length; i++) {
    if (coefficients[i] !== 0) subtractMultiple(sum, prime - coefficients[i], vectors[i], 0, prime);
  }
  return sum;
}

/** A growing subspace of F_p^width. Columns past the width are a tag, which goes through all row operations. */
export class Echelon {
  constructor(
    private readonly prime: number,
    private readonly width: number,
    private readonly poll: () => void,
    /** Each is 1 at its pivot, and 0 before it and at the pivots of earlier rows. They never change. */
    private readonly rows: Vector[] = [],
    private readonly pivots: number[] = [],
  ) {}

  get dimension(): number {
    return this.rows.length;
  }

  copy(): Echelon {
    return new Echelon(this.prime, this.width, this.poll, [...this.rows], [...this.pivots]);
  }

  /** The columns without a pivot. */
  freeColumns(): number[] {
    const taken = new Set(this.pivots);
    return Array.from({ length: this.width }, (_, column) => column).filter((column) => !taken.has(column));
  }

  /** The one vector of the same class that vanishes at all pivots. */
  reduce(vector: Vector): Vector {
    this.poll();
    const rest = vector.slice();
    for (let i = 0; i < this.rows.length; i++) {
      const pivot = this.pivots[i];
      if (rest[pivot] !== 0) subtractMultiple(rest, rest[pivot], this.rows[i], pivot, this.prime);
    }
    return rest;
  }

  /** Adds a vector that is new. For one that is not, it returns what elimination leaves of the tag. */
  relate(vector: Vector): Vector | undefined {
    const rest = this.reduce(vector);
    let pivot = 0;
    while (pivot < this.width && rest[pivot] === 0) pivot++;
    if (pivot === this.width) return rest.slice(pivot);
    const inverse = invertModulo(rest[pivot], this.prime);
    for (let i = pivot; i < rest.length; i++) rest[i] = multiplyModulo(rest[i], inverse, this.prime);
    this.rows.push(rest);
    this.pivots.push(pivot);
    return undefined;
  }

  /** Adds vectors, and returns those that were new. */
  add(vectors: readonly Vector[]): Vector[] {
    return vectors.filter((vector) => !this.relate(vector));
  }
}

/**
 * A basis of the kernel of the linear map that takes independent sources to these images. Each of its vectors is one
 * source minus a combination of earlier ones that gave no vector.
 */
export function kernel(
  sources: readonly Vector[],
  images: readonly Vector[],
  prime: number,
  poll: () => void,
): Vector[] {
  const span = new Echelon(prime, images[0]?.length ?? 0, poll);
  return sources.flatMap((source, index) => {
    const relation = span.relate(concatenate([images[index], source]));
    return relation ? [relation] : [];
  });
}
