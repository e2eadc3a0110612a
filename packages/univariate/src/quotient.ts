import { bitLength } from '@modlift/number-theory';
import type { Arithmetic, Coefficients, Division } from './arithmetic';
import { divisionBy } from './division';

/** A map from residues to residues. */
export type ResidueMap<T> = (a: Coefficients<T>) => Coefficients<T>;

/** A table of powers has at most this many coefficients. */
const largestTable = 2 ** 23;

/** Residues modulo a monic polynomial f of positive degree. */
export class Quotient<T> {
  readonly degree: number;
  private readonly divide: (a: Coefficients<T>) => Division<T>;

  constructor(
    readonly ring: Arithmetic<T>,
    readonly f: Coefficients<T>,
  ) {
    this.degree = f.length - 1;
    this.divide = divisionBy(ring, f);
  }

  reduce(a: Coefficients<T>): Coefficients<T> {
    return this.divide(a).remainder;
  }

  multiply(a: Coefficients<T>, b: Coefficients<T>): Coefficients<T> {
    return this.reduce(this.ring.multiply(a, b));
  }

  power(a: Coefficients<T>, exponent: bigint): Coefficients<T> {
    const { ring, f } = this;
    if (exponent === 0n) return [ring.one];
    const base = this.reduce(a);
    if (base.length === 0) return base;
    if (ring.powerClassically && f.length < ring.newtonLength) return ring.powerClassically(base, exponent, f);
    let power = base;
    for (const digit of exponent.toString(2).slice(1)) {
      power = this.multiply(power, power);
      if (digit === '1') power = this.multiply(power, base);
    }
    return power;
  }

  /** t^q for a field of q elements, which determines the Frobenius map. */
  frobeniusImage(): Coefficients<T> {
    return this.power([this.ring.zero, this.ring.one], this.ring.size);
  }

  /** The map a ↦ a^q = a(t^q), tuned for that many uses. */
  frobenius(image: Coefficients<T>, uses: number): ResidueMap<T> {
    const q = this.ring.size;
    const powering = 1.5 * (bitLength(q) - 1);
    return powering < 2 * Math.sqrt(this.degree / uses) ? (a) => this.power(a, q) : this.composition(image, uses);
  }

  /** The map a ↦ a(inner), tuned for that many uses (Brent and Kung 1978). The first use builds the table. */
  composition(inner: Coefficients<T>, uses: number): ResidueMap<T> {
    const { ring, degree } = this;
    const count = Math.ceil(Math.min(degree, Math.sqrt(degree * Math.max(uses, 1)), largestTable / degree));
    let combine: ((weights: Coefficients<T>) => Coefficients<T>[]) | undefined;
    let stride = this.reduce(inner);
    return (a) => {
      if (!combine) {
        const powers: Coefficients<T>[] = [[ring.one]];
        while (powers.length < count) {
          powers.push(stride);
          stride = this.multiply(stride, powers[1]);
        }
        combine = ring.combiner(powers, degree);
      }
      return combine(a).reduceRight((sum, part) => ring.add(this.multiply(sum, stride), part), []);
    };
  }
}
