import { modularInverse, modulo } from '@modlift/number-theory';
import { type Presentation, presentationOf, type WideField } from '@modlift/number-theory/internal';
import { type Arithmetic, type Coefficients, type Division, trim } from './arithmetic';
import { multiplyOverIntegers } from './kronecker';

type Integers = Coefficients<bigint>;

/** Polynomials modulo an integer of any size, or over a finite field whose characteristic that is. */
export class BigArithmetic implements Arithmetic<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly newtonLength = 48;
  readonly halfGcdLength = 200;
  readonly size: bigint;
  private readonly scalars: Presentation;

  constructor(
    readonly modulus: bigint,
    private readonly poll?: () => void,
    private readonly field?: WideField,
  ) {
    this.size = field?.size ?? modulus;
    this.scalars = field?.presentation ?? presentationOf({ prime: modulus, minimalPolynomial: [0n, 1n] });
  }

  residue(integer: number | bigint): bigint {
    const n = BigInt(integer);
    return n < 0n ? this.scalars.negate(modulo(-n, this.size)) : modulo(n, this.size);
  }

  times(x: bigint, y: bigint): bigint {
    const { reduce, spread } = this.scalars;
    return reduce(spread(x) * spread(y));
  }

  invert(x: bigint): bigint {
    const inverse = x === 1n ? x : (this.field?.invert(x) ?? modularInverse(x, this.modulus));
    if (inverse === undefined) throw new RangeError(`${x} has no inverse modulo ${this.modulus}`);
    return inverse;
  }

  add(a: Integers, b: Integers): Integers {
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] = i < a.length ? this.scalars.add(a[i], b[i]) : b[i];
    return trim(sum);
  }

  subtract(a: Integers, b: Integers): Integers {
    return this.add(a, b.map(this.scalars.negate));
  }

  multiply(a: Integers, b: Integers, length?: number): Integers {
    this.poll?.();
    const left = this.spread(a);
    return this.reduce(multiplyOverIntegers(left, a === b ? left : this.spread(b), length));
  }

  divideClassically(a: Integers, b: Integers): Division<bigint> {
    const { negate, reduce, spread } = this.scalars;
    const degree = b.length - 1;
    const [inverse, divisor] = [this.invert(b[degree]), this.spread(b)];
    const rest = this.spread(a).slice();
    // A coefficient is reduced only when it becomes the leading one.
    for (let i = a.length - 1; i >= degree; i--) {
      rest[i] = inverse === 1n ? reduce(rest[i]) : this.times(reduce(rest[i]), inverse);
      const factor = spread(negate(rest[i]));
      if (factor) for (let j = 0; j < degree; j++) rest[i - degree + j] += factor * divisor[j];
    }
    return { quotient: rest.slice(degree), remainder: this.reduce(rest.slice(0, degree)) };
  }

  combiner(given: readonly Integers[], width: number): (weights: Integers) => Integers[] {
    const rows = given.map((row) => this.spread(row));
    return (weights) =>
      Array.from({ length: Math.ceil(weights.length / rows.length) }, (_, run) => {
        const sum = new Array<bigint>(width).fill(0n);
        for (const [i, weight] of this.spread(weights.slice(run * rows.length, (run + 1) * rows.length)).entries()) {
          for (let j = 0; j < rows[i].length; j++) sum[j] += weight * rows[i][j];
        }
        return this.reduce(sum);
      });
  }

  private spread(a: Integers): Integers {
    return this.size === this.modulus ? a : a.map(this.scalars.spread);
  }

  private reduce(sums: Integers): Integers {
    return trim(sums.map(this.scalars.reduce));
  }
}
