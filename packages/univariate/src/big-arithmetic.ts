import { modularInverse, modulo } from '@modlift/number-theory';
import { type Arithmetic, type Coefficients, type Division, trim } from './arithmetic';
import { multiplyOverIntegers } from './kronecker';

type Integers = Coefficients<bigint>;

/** Polynomials modulo an integer of any size. */
export class BigArithmetic implements Arithmetic<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly newtonLength = 48;
  readonly halfGcdLength = 200;

  constructor(
    readonly modulus: bigint,
    private readonly poll?: () => void,
  ) {}

  residue(integer: number | bigint): bigint {
    return modulo(BigInt(integer), this.modulus);
  }

  times(x: bigint, y: bigint): bigint {
    return (x * y) % this.modulus;
  }

  invert(x: bigint): bigint {
    const inverse = x === 1n ? x : modularInverse(x, this.modulus);
    if (inverse === undefined) throw new RangeError(`${x} has no inverse modulo ${this.modulus}`);
    return inverse;
  }

  add(a: Integers, b: Integers): Integers {
    return this.termwise(a, b, (x, y) => x + y);
  }

  subtract(a: Integers, b: Integers): Integers {
    return this.termwise(a, b, (x, y) => x - y);
  }

  multiply(a: Integers, b: Integers, length?: number): Integers {
    this.poll?.();
    return trim(multiplyOverIntegers(a, b, length).map((coefficient) => coefficient % this.modulus));
  }

  divideClassically(a: Integers, b: Integers): Division<bigint> {
    const degree = b.length - 1;
    const inverse = this.invert(b[degree]);
    const rest = a.slice();
    // A coefficient is reduced only when it becomes the leading one.
    for (let i = a.length - 1; i >= degree; i--) {
      const quotient = this.times(modulo(rest[i], this.modulus), inverse);
      rest[i] = quotient;
      if (quotient) for (let j = 0; j < degree; j++) rest[i - degree + j] -= quotient * b[j];
    }
    return { quotient: rest.slice(degree), remainder: trim(rest.slice(0, degree).map((x) => modulo(x, this.modulus))) };
  }

  combiner(rows: readonly Integers[], width: number): (weights: Integers) => Integers[] {
    return (weights) =>
      Array.from({ length: Math.ceil(weights.length / rows.length) }, (_, run) => {
        const sum = new Array<bigint>(width).fill(0n);
        for (const [i, weight] of weights.slice(run * rows.length, (run + 1) * rows.length).entries()) {
          for (let j = 0; j < rows[i].length; j++) sum[j] += weight * rows[i][j];
        }
        return trim(sum.map((x) => x % this.modulus));
      });
  }

  private termwise(a: Integers, b: Integers, operation: (x: bigint, y: bigint) => bigint): Integers {
    const result = a.slice();
    for (let i = 0; i < b.length; i++) {
      const value = operation(a[i] ?? 0n, b[i]);
      result[i] = value < 0n ? value + this.modulus : value < this.modulus ? value : value - this.modulus;
    }
    return trim(result);
  }
}
