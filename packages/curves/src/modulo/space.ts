import { f4 } from '@modlift/f4';
import { dimensionAndDegree, type Polynomial, PolynomialRing, primeField } from '@modlift/polynomial';
import { type Ideal, leadsOf } from '../charts';

/** Polynomials modulo one prime, in grevlex. Every row is reduced, so nothing here depends on chance. */
export class Space {
  readonly ring: PolynomialRing<number>;

  constructor(
    readonly prime: number,
    readonly variableCount: number,
    readonly poll: () => void,
  ) {
    const names = Array.from({ length: variableCount }, (_, index) => `v${index}`);
    this.ring = new PolynomialRing(primeField(prime), names);
  }

  /** The space of a chart. */
  affine(): Space {
    return new Space(this.prime, this.variableCount - 1, this.poll);
  }

  /** The reduced basis of a sum of ideals. */
  groebner(...ideals: readonly Ideal[]): Polynomial<number>[] {
    return f4(this.ring, ideals.flat(), { poll: this.poll });
  }

  sizeOf(basis: Ideal): { dimension: number; degree: number } {
    const { dimension, degree } = dimensionAndDegree(leadsOf(basis), this.variableCount);
    return { dimension, degree: Number(degree) };
  }

  /**
   * The basis of the primary components of an ideal at the zeros of `support`, where it must be zero-dimensional.
   * Once squaring the generators adds nothing, they vanish locally by Nakayama's lemma.
   */
  primaryPart(ideal: Ideal, support: Ideal): Polynomial<number>[] {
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
