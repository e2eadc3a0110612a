import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';

export function vectorOf<R extends Residue>(
  field: ResidueField<R>,
  length: number,
  entry: (index: number) => R,
): Vector<R> {
  const vector = field.zeros(length);
  for (let index = 0; index < length; index++) vector[index] = entry(index);
  return vector;
}

export function scaled<R extends Residue>(field: ResidueField<R>, vector: Vector<R>, factor: R): Vector<R> {
  const product = field.zeros(vector.length);
  field.subtractMultiple(product, field.negate(factor), vector, 0);
  return product;
}

/** The product, entry by entry. */
export function times<R extends Residue>(field: ResidueField<R>, a: Vector<R>, b: Vector<R>): Vector<R> {
  const product = field.zeros(a.length);
  for (let index = 0; index < a.length; index++) product[index] = field.multiply(a[index], b[index]);
  return product;
}

export function columnOf<R extends Residue>(
  field: ResidueField<R>,
  rows: readonly Vector<R>[],
  column: number,
): Vector<R> {
  const vector = field.zeros(rows.length);
  for (let row = 0; row < rows.length; row++) vector[row] = rows[row][column];
  return vector;
}

/** Of a polynomial in one variable, whose constant coefficient comes first. Zero has degree −1. */
export function degreeOf<R extends Residue>(polynomial: ArrayLike<R>, atMost: number = polynomial.length - 1): number {
  let degree = atMost;
  while (degree >= 0 && !polynomial[degree]) degree--;
  return degree;
}

export function valueAt<R extends Residue>(field: ResidueField<R>, polynomial: ArrayLike<R>, z: R): R {
  let value = field.zero;
  for (let i = polynomial.length - 1; i >= 0; i--) value = field.add(field.multiply(value, z), polynomial[i]);
  return value;
}

/** The polynomial times z − root. */
export function timesLinear<R extends Residue>(field: ResidueField<R>, polynomial: Vector<R>, root: R): Vector<R> {
  const product = field.concatenate([[field.zero], polynomial]);
  field.subtractMultiple(product, root, polynomial, 0);
  return product;
}

/** The monic polynomial with these roots. */
export function withRoots<R extends Residue>(field: ResidueField<R>, roots: Iterable<R>): Vector<R> {
  let product = field.concatenate([[field.one]]);
  for (const root of roots) product = timesLinear(field, product, root);
  return product;
}

/** The inverses of nonzero elements, for the price of one (Montgomery 1987). */
export function inverses<R extends Residue>(field: ResidueField<R>, values: Vector<R>): Vector<R> {
  const result = field.zeros(values.length);
  let product = field.one;
  for (let i = 0; i < values.length; i++) {
    result[i] = product;
    product = field.multiply(product, values[i]);
  }
  for (let i = values.length - 1, inverse = field.invert(product); i >= 0; i--) {
    result[i] = field.multiply(result[i], inverse);
    inverse = field.multiply(inverse, values[i]);
  }
  return result;
}
