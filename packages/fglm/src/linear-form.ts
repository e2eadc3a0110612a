import type { Residue, Vector } from '@modlift/number-theory/internal';
import { univariateRingOver } from '@modlift/univariate/internal';
import type { Algebra, SparseMatrix } from './algebra';
import { KrylovBasis } from './krylov-basis';
import { productsIn } from './remainders';
import type { Row, Space } from './space';

/** The quotient in terms of a linear form t. Polynomials in t are lists of residues, the constant one first. */
export type Parametrization<Coefficients = Uint32Array> =
  | {
      /** The powers of t span the quotient, which is therefore F_p[t]/(eliminant). */
      readonly generates: true;
      /** The minimal polynomial f of t: monic, and of the quotient's dimension D as its degree. */
      readonly eliminant: Coefficients;
      /** For each variable, the D coefficients of h with x = h(t). */
      readonly coordinates: readonly Coefficients[];
      /** For each variable, the D coefficients of g with f′(t)·x = g(t). Over Q, g is much smaller than h. */
      readonly numerators: readonly Coefficients[];
    }
  | {
      /** Either t has the same value at two solutions, or it does not generate the local ring at a multiple one. */
      readonly generates: false;
      /** The minimal polynomial of t, whose degree is below the quotient's dimension. */
      readonly eliminant: Coefficients;
    };

/** The relation that ends the chain 1, t, t², … */
export function minimalPolynomial<R extends Residue>(algebra: Algebra<R>, form: readonly R[]): Vector<R> {
  const { space } = algebra;
  const matrix = algebra.formMatrix(form);
  return companionPolynomial(space, matrix) ?? chainPolynomial(space, new KrylovBasis(space, matrix), algebra.one());
}

/** In a basis of chains the matrix is block triangular, with a companion matrix for each chain (Keller-Gehrig 1985). */
export function characteristicPolynomial<R extends Residue>(algebra: Algebra<R>, form: readonly R[]): Vector<R> {
  const { space } = algebra;
  const ring = univariateRingOver(space.field);
  const matrix = algebra.formMatrix(form);
  const companion = companionPolynomial(space, matrix);
  if (companion) return companion;
  const basis = new KrylovBasis(space, matrix);
  let product: readonly R[] = [space.field.one];
  for (let start: Row | undefined = algebra.one(); start !== undefined; start = basis.vectorOutsideSpan()) {
    product = ring.multiply(product, Array.from(chainPolynomial(space, basis, start)));
  }
  return space.field.concatenate([product]);
}

/** The rational univariate representation (Rouillier 1999), from the coordinates in the basis 1, t, t², … */
export function parametrize<R extends Residue>(algebra: Algebra<R>, form: readonly R[]): Parametrization<Vector<R>> {
  const { space } = algebra;
  const matrix = algebra.formMatrix(form);
  const one = algebra.one();
  const variables = form.map((_, variable) => algebra.timesVariable(one, variable));
  let eliminant = companionPolynomial(space, matrix);
  let columns: readonly number[] | undefined;
  if (!eliminant) {
    const basis = new KrylovBasis(space, matrix);
    eliminant = chainPolynomial(space, basis, one);
    columns = basis.columns;
    if (columns.length < space.dimension) return { generates: false, eliminant };
    basis.exchanges.applyToAll(variables);
  }
  const coordinates = variables.map((row) => space.toResidues(row, columns));
  const f = Array.from(eliminant);
  const numerators = productsIn(space, coordinates, univariateRingOver(space.field).derivative(f), f);
  return { generates: true, eliminant, coordinates, numerators };
}

/** If the standard monomials are 1, t, t², … already, the last row of the matrix is the relation among them. */
function companionPolynomial<R extends Residue>(space: Space<R>, matrix: SparseMatrix): Vector<R> | undefined {
  const degree = matrix.length;
  if (degree === 0 || !matrix.every((entry, i) => (i === degree - 1 ? entry < 0 : entry === i + 1))) return undefined;
  return space.field.concatenate([
    Array.from(matrix, (_, i) => space.getNegated(-matrix[degree - 1], i)),
    [space.field.one],
  ]);
}

/** Adds the chain of a vector v to the basis. Returns the least monic f with f(t)·v in the span of the earlier chains. */
function chainPolynomial<R extends Residue>(space: Space<R>, basis: KrylovBasis, start: Row): Vector<R> {
  const first = basis.columns.length;
  const { length, relation } = basis.offer(start);
  const polynomial = space.field.zeros(length + 1);
  polynomial[length] = space.field.one;
  for (let i = 0; i < length; i++) polynomial[i] = space.getNegated(relation, basis.columns[first + i]);
  return polynomial;
}
