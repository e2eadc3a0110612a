import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { LinearMap } from './linear-map';

type Univariate = Coefficients<number>;

/**
 * The isomorphism between F_p[t]/f and the product of the fields F_p[t]/f_i, for many elements at once.
 * An element modulo a polynomial of degree k is k residues, those of 1, t, t², ….
 */
export class Splitting {
  readonly prime: number;
  readonly degree: number;

  constructor(
    private readonly ring: UnivariateRing<number>,
    private readonly f: Univariate,
    /** Monic, distinct and irreducible, by increasing degree. Their product is f. */
    readonly factors: readonly Univariate[],
  ) {
    this.prime = ring.modulus;
    this.degree = f.length - 1;
  }

  /** The elements modulo each factor. */
  split(elements: Uint32Array): Uint32Array[] {
    return this.factors.map((factor) =>
      new LinearMap(this.shifts([1], this.degree, factor), factor.length - 1, this.prime).apply(elements),
    );
  }

  /**
   * The inverse of `split` (Boku, Decker, Fieker, Steenpass 2015, Algorithm 1, coefficient by coefficient).
   * The map is linear, so the algorithm itself is run only for the idempotents.
   */
  combine(parts: readonly Uint32Array[]): Uint32Array {
    const { ring, f, factors, degree } = this;
    const count = parts[0].length / (factors[0].length - 1);
    const vectors = new Uint32Array(count * degree);
    const rows: Univariate[] = [];
    for (const [index, factor] of factors.entries()) {
      const [part, width, offset] = [parts[index], factor.length - 1, rows.length];
      for (let element = 0, at = 0; element < count; element++) {
        for (let power = 0; power < width; power++) vectors[element * degree + offset + power] = part[at++];
      }
      const { residue: idempotent } = ring.chineseRemainder([
        { residue: [1], modulus: factor },
        { residue: [], modulus: ring.divide(f, factor).quotient },
      ]);
      rows.push(...this.shifts(idempotent, width, f));
    }
    return new LinearMap(rows, degree, this.prime).apply(vectors);
  }

  /** a, t·a, t²·a, … modulo a polynomial of higher degree than a. */
  private shifts(a: Univariate, count: number, modulus: Univariate): Univariate[] {
    const shifts = [a];
    while (shifts.length < count) shifts.push(this.ring.divide([0, ...shifts[shifts.length - 1]], modulus).remainder);
    return shifts;
  }
}
