import { f4 } from '@modlift/f4';
import { Context } from '@modlift/modstd/internal';
import { type Modulus, type Residue, type ResidueField, residueField } from '@modlift/number-theory/internal';
import { dimensionAndDegree, InputError, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { fieldModulo, packOver } from '@modlift/polynomial/internal';
import { Algebra } from '@modlift/primdec/internal';
import { type Ideal, leadsOf } from '../charts';

/** Several dense square matrices of this size are held at once. */
const LARGEST_DIMENSION = 8000;

/** Polynomials over one finite field, in grevlex. Every row is reduced, so nothing here depends on chance. */
export class Space {
  readonly field: ResidueField;
  readonly ring: PolynomialRing<Residue>;

  constructor(
    modulus: Modulus,
    readonly variableCount: number,
    readonly poll: () => void,
  ) {
    const names = Array.from({ length: variableCount }, (_, index) => `v${index}`);
    this.field = residueField(modulus);
    this.ring = new PolynomialRing(fieldModulo(modulus), names);
  }

  /** The space of a chart. */
  affine(): Space {
    return new Space(this.field.modulus, this.variableCount - 1, this.poll);
  }

  /** The reduced basis of a sum of ideals. */
  groebner(...ideals: readonly Ideal[]): Polynomial<Residue>[] {
    return f4(this.ring, ideals.flat(), { poll: this.poll });
  }

  sizeOf(basis: Ideal): { dimension: number; degree: number } {
    const { dimension, degree } = dimensionAndDegree(leadsOf(basis), this.variableCount);
    return { dimension, degree: Number(degree) };
  }

  /**
   * The quotient by a zero-dimensional ideal, given by its reduced basis.
   * @throws InputError if the quotient is too large for dense linear algebra.
   */
  quotient(basis: Ideal): Algebra {
    const { degree } = this.sizeOf(basis);
    if (degree > LARGEST_DIMENSION) {
      const need = `it needs linear algebra in dimension ${degree}, and the limit is ${LARGEST_DIMENSION}`;
      throw new InputError('limit', `the curve is too large or too singular: ${need}`);
    }
    const { field, poll, variableCount } = this;
    return Algebra.of(new Context(field.modulus, { poll }), packOver(field, basis, variableCount));
  }

  /**
   * The basis of the primary components of an ideal at the zeros of `support`, where it must be zero-dimensional.
   * Once squaring the generators adds nothing, they vanish locally by Nakayama's lemma.
   */
  primaryPart(ideal: Ideal, support: Ideal): Polynomial<Residue>[] {
    let part = this.groebner(ideal, support);
    while (support.length > 0 && !isUnit(part)) {
      const larger = this.groebner(
        ideal,
        part.map((g) => this.ring.multiply(g, g)),
      );
      if (this.sizeOf(larger).degree === this.sizeOf(part).degree) break;
      part = larger;
    }
    return part;
  }
}

/** Whether a reduced basis is that of the whole ring. */
export function isUnit(basis: Ideal): boolean {
  return basis.length === 1 && basis[0][0].monomial.every((exponent) => exponent === 0);
}
