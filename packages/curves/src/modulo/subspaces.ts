// Subspaces and ideals of a quotient algebra, by dense linear algebra.
import {
  Echelon,
  kernel,
  type Residue,
  type ResidueField,
  unitVector,
  type Vector,
} from '@modlift/number-theory/internal';
import type { Monomial, Polynomial } from '@modlift/polynomial';
import type { Algebra } from '@modlift/primdec/internal';
import type { Ideal } from '../charts';
import { isUnit, type Space } from './space';

export function fromMonomials({ one }: ResidueField, monomials: readonly Monomial[]): Polynomial<Residue>[] {
  return monomials.map((monomial) => [{ coefficient: one, monomial }]);
}

/** The polynomial with these coefficients at increasing monomials. */
export function fromCoordinates(coordinates: Vector, monomials: readonly Monomial[]): Polynomial<Residue> {
  const terms = monomials.map((monomial, index) => ({ coefficient: coordinates[index], monomial }));
  return terms.filter(({ coefficient }) => coefficient).reverse();
}

/** The zero subspace, to be added to. */
export function zeroSubspace({ field, dimension, at }: Algebra): Echelon {
  return new Echelon(field, dimension, at.poll);
}

/** The standard monomials, as elements. */
export function unitsOf({ field, dimension }: Algebra): Vector[] {
  return Array.from({ length: dimension }, (_, index) => unitVector(field, dimension, index));
}

/** The part of the span of independent elements whose products with all the factors `reduce` to zero. */
export function killedBy(
  algebra: Algebra,
  factors: readonly Vector[],
  among: Vector[],
  reduce = (product: Vector): Vector => product,
): Vector[] {
  return factors.reduce(
    (left: Vector[], factor) =>
      kernel(algebra.field, left, algebra.multiply(factor, left).map(reduce), algebra.at.poll),
    among,
  );
}

/** The reduced basis of the quotient of a zero-dimensional ideal, given by its reduced basis, by another ideal. */
export function colon(space: Space, ideal: Ideal, divisor: Ideal): Ideal {
  if (isUnit(ideal)) return ideal;
  const { ring } = space;
  const algebra = space.quotient(ideal);
  // The kernel is in reduced echelon form, so that one subtraction of each element reduces a polynomial by all.
  const found = killedBy(algebra, algebra.elements(divisor), unitsOf(algebra)).map((element) =>
    fromCoordinates(element, algebra.quotient.standardMonomials),
  );
  const byLead = new Map(found.map((g) => [g[0].monomial.join(), g]));
  const reduce = (f: Polynomial<Residue>): Polynomial<Residue> =>
    f.reduce((rest, { coefficient, monomial }) => {
      const g = byLead.get(monomial.join());
      return g ? ring.subtract(rest, ring.scale(g, coefficient)) : rest;
    }, f);
  const isMinimal = ([{ monomial }]: Polynomial<Residue>): boolean =>
    monomial.every((exponent, i) => exponent === 0 || !byLead.has(monomial.with(i, exponent - 1).join()));
  const basis = [...found.filter(isMinimal), ...ideal.filter(isMinimal).map(reduce)];
  return basis.sort(([f], [g]) => ring.ordering.compare(f.monomial, g.monomial));
}
