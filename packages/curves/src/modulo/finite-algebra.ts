import { type BasisImage, Quotient } from '@modlift/fglm';
import { Echelon, kernel, unitVector, type Vector } from '@modlift/number-theory/internal';
import { InputError, type Monomial, type Polynomial, packPolynomials } from '@modlift/polynomial';
import type { Ideal } from '../charts';
import type { Space } from './space';

/** Several dense square matrices of this size are held at once. */
const LARGEST_DIMENSION = 8000;

export function fromMonomials(monomials: readonly Monomial[]): Polynomial<number>[] {
  return monomials.map((monomial) => [{ coefficient: 1, monomial }]);
}

/** The polynomial with these coefficients at increasing monomials. */
export function fromCoordinates(coordinates: Vector, monomials: readonly Monomial[]): Polynomial<number> {
  const terms = monomials.map((monomial, index) => ({ coefficient: coordinates[index], monomial }));
  return terms.filter(({ coefficient }) => coefficient !== 0).reverse();
}

/** The quotient by a zero-dimensional ideal. Its elements are vectors of coordinates at the standard monomials. */
export class FiniteAlgebra {
  private readonly quotient: Quotient;
  private readonly image: BasisImage;

  /** @throws InputError if the quotient is too large for dense linear algebra. */
  constructor(
    readonly space: Space,
    readonly basis: Ideal,
  ) {
    const { degree } = space.sizeOf(basis);
    if (degree > LARGEST_DIMENSION) {
      const need = `it needs linear algebra in dimension ${degree}, and the limit is ${LARGEST_DIMENSION}`;
      throw new InputError('limit', `the curve is too large or too singular: ${need}`);
    }
    const { support, residues } = packPolynomials(basis, space.variableCount);
    this.quotient = new Quotient(support, space.ring.ordering);
    this.image = { prime: space.prime, residues };
  }

  get dimension(): number {
    return this.quotient.dimension;
  }

  /** The zero subspace, to be added to. */
  subspace(): Echelon {
    return new Echelon(this.space.prime, this.dimension, this.space.poll);
  }

  /** The standard monomials, as elements. */
  units(): Vector[] {
    return Array.from({ length: this.dimension }, (_, index) => unitVector(this.dimension, index));
  }

  elements(polynomials: Ideal): Vector[] {
    return this.quotient.normalForms(this.image, packPolynomials(polynomials, this.space.variableCount));
  }

  polynomial(element: Vector): Polynomial<number> {
    return fromCoordinates(element, this.quotient.standardMonomials);
  }

  multiply(factor: Vector, elements: readonly Vector[]): Vector[] {
    this.space.poll();
    return elements.length === 0 ? [] : this.quotient.multiply(this.image, factor, elements);
  }

  /** The part of the span of independent elements whose products with all the factors `reduce` to zero. */
  killedBy(factors: readonly Vector[], among: Vector[], reduce = (product: Vector): Vector => product): Vector[] {
    const { prime, poll } = this.space;
    return factors.reduce(
      (left: Vector[], factor) => kernel(left, this.multiply(factor, left).map(reduce), prime, poll),
      among,
    );
  }

  /** The reduced basis of the quotient of this ideal by another. */
  colon(divisor: Ideal): Polynomial<number>[] {
    const { ring } = this.space;
    // These are in reduced echelon form, so that one subtraction of each reduces a polynomial by all.
    const found = this.killedBy(this.elements(divisor), this.units()).map((element) => this.polynomial(element));
    const byLead = new Map(found.map((g) => [g[0].monomial.join(), g]));
    const reduce = (f: Polynomial<number>): Polynomial<number> =>
      f.reduce((rest, { coefficient, monomial }) => {
        const g = byLead.get(monomial.join());
        return g ? ring.subtract(rest, ring.scale(g, coefficient)) : rest;
      }, f);
    const isMinimal = ([{ monomial }]: Polynomial<number>): boolean =>
      monomial.every((exponent, i) => exponent === 0 || !byLead.has(monomial.with(i, exponent - 1).join()));
    const basis = [...found.filter(isMinimal), ...this.basis.filter(isMinimal).map(reduce)];
    return basis.sort(([f], [g]) => ring.ordering.compare(f.monomial, g.monomial));
  }
}
