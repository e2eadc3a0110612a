import { univariateRing } from '@modlift/univariate';
import type { Algebra, SparseMatrix } from './algebra';
import { KrylovBasis } from './krylov-basis';
import { productsModulo } from './remainders';
import type { Row, RowSpace } from './row-space';

/** The quotient in terms of a linear form t. Polynomials in t are lists of residues, the constant one first. */
export type Parametrization =
  | {
      /** The powers of t span the quotient, which is therefore F_p[t]/(eliminant). */
      readonly generates: true;
      /** The minimal polynomial f of t: monic, and of the quotient's dimension D as its degree. */
      readonly eliminant: Uint32Array;
      /** For each variable, the D coefficients of h with x = h(t). */
      readonly coordinates: readonly Uint32Array[];
      /** For each variable, the D coefficients of g with f′(t)·x = g(t). Over Q, g is much smaller than h. */
      readonly numerators: readonly Uint32Array[];
    }
  | {
      /** Either t has the same value at two solutions, or it does not generate the local ring at a multiple one. */
      readonly generates: false;
      /** The minimal polynomial of t, whose degree is below the quotient's dimension. */
      readonly eliminant: Uint32Array;
    };

/** The relation that ends the chain 1, t, t², … */
export function minimalPolynomial(algebra: Algebra, form: readonly number[]): Uint32Array {
  const { space } = algebra;
  const matrix = algebra.formMatrix(form);
  return companionPolynomial(space, matrix) ?? chainPolynomial(space, new KrylovBasis(space, matrix), algebra.one());
}

/** In a basis of chains the matrix is block triangular, with a companion matrix for each chain (Keller-Gehrig 1985). */
export function characteristicPolynomial(algebra: Algebra, form: readonly number[]): Uint32Array {
  const { space } = algebra;
  const ring = univariateRing(space.prime);
  const matrix = algebra.formMatrix(form);
  const companion = companionPolynomial(space, matrix);
  if (companion) return companion;
  const basis = new KrylovBasis(space, matrix);
  let product: readonly number[] = [1];
  for (let start: Row | undefined = algebra.one(); start !== undefined; start = basis.vectorOutsideSpan()) {
    product = ring.multiply(product, Array.from(chainPolynomial(space, basis, start)));
  }
  return Uint32Array.from(product);
}

/** The rational univariate representation (Rouillier 1999), from the coordinates in the basis 1, t, t², … */
export function parametrize(algebra: Algebra, form: readonly number[]): Parametrization {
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
  const ring = univariateRing(space.prime);
  const f = Array.from(eliminant);
  const numerators = productsModulo(ring, coordinates, ring.derivative(f), f, space);
  return { generates: true, eliminant, coordinates, numerators };
}

/** If the standard monomials are 1, t, t², … already, the last row of the matrix is the relation among them. */
function companionPolynomial(space: RowSpace, matrix: SparseMatrix): Uint32Array | undefined {
  const degree = matrix.length;
  if (degree === 0 || !matrix.every((entry, i) => (i === degree - 1 ? entry < 0 : entry === i + 1))) return undefined;
  return Uint32Array.from({ length: degree + 1 }, (_, i) =>
    i < degree ? space.getNegated(-matrix[degree - 1], i) : 1,
  );
}

/** Adds the chain of a vector v to the basis. Returns the least monic f with f(t)·v in the span of the earlier chains. */
function chainPolynomial(space: RowSpace, basis: KrylovBasis, start: Row): Uint32Array {
  const first = basis.columns.length;
  const { length, relation } = basis.offer(start);
  const polynomial = new Uint32Array(length + 1).fill(1);
  for (let i = 0; i < length; i++) polynomial[i] = space.getNegated(relation, basis.columns[first + i]);
  return polynomial;
}
