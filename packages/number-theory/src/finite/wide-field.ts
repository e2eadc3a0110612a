import { modularInverse } from '../gcd';
import { bitLength, modulo } from '../integer';
import type { Random } from '../random';
import { type LimbLayout, limbLayoutOf, readLimbs, writeLimbs } from './limbs';
import { type Presentation, presentationOf } from './presentations';
import type { ResidueField, Vector, WideModulus } from './residue-field';

/** Any finite field. The element c₀ + c₁·t + c₂·t² + … is the bigint c₀ + c₁·p + c₂·p² + …. */
export class WideField implements ResidueField<bigint> {
  readonly zero = 0n;
  readonly one = 1n;
  readonly prime: bigint;
  readonly degree: number;
  readonly size: bigint;
  readonly width: number;
  readonly layout: LimbLayout;
  readonly presentation: Presentation;

  /** If the polynomial is reducible, this is a ring in which only `euclid` may divide. */
  constructor(readonly modulus: WideModulus) {
    this.prime = modulus.prime;
    this.degree = modulus.minimalPolynomial.length - 1;
    this.size = this.prime ** BigInt(this.degree);
    this.layout = limbLayoutOf(modulus);
    this.width = this.layout.width;
    this.presentation = presentationOf(modulus);
  }

  /** The class of t. */
  get generator(): bigint {
    return this.degree > 1 ? this.prime : this.negate(this.modulus.minimalPolynomial[0]);
  }

  add(a: bigint, b: bigint): bigint {
    return this.presentation.add(a, b);
  }

  negate(a: bigint): bigint {
    return this.presentation.negate(a);
  }

  multiply(a: bigint, b: bigint): bigint {
    const { reduce, spread } = this.presentation;
    return reduce(spread(a) * spread(b));
  }

  power(a: bigint, exponent: bigint): bigint {
    let power = 1n;
    for (const bit of exponent.toString(2)) {
      power = this.multiply(power, power);
      if (bit === '1') power = this.multiply(power, a);
    }
    return power;
  }

  invert(a: bigint): bigint {
    if (a === 0n) throw new RangeError('division by zero');
    return a < this.prime ? (modularInverse(a, this.prime) as bigint) : this.euclid(a).cofactor;
  }

  /** The monic gcd of the minimal polynomial and a nonzero a, by its coefficients, and an s with s·a = gcd. */
  euclid(a: bigint): { gcd: bigint[]; cofactor: bigint } {
    const { prime, presentation } = this;
    const subtract = (f: bigint[], factor: bigint, shift: number, g: readonly bigint[]): void => {
      while (f.length < g.length + shift) f.push(0n);
      for (let i = 0; i < g.length; i++) if (g[i]) f[i + shift] = (f[i + shift] + (prime - factor) * g[i]) % prime;
      while (f.at(-1) === 0n) f.pop();
    };
    let [r0, r1, s0, s1]: bigint[][] = [[...this.modulus.minimalPolynomial], presentation.digits(a), [], [1n]];
    while (r1.at(-1) === 0n) r1.pop();
    for (; r1.length > 0; [r0, r1, s0, s1] = [r1, r0, s1, s0]) {
      const unit = modularInverse(r1[r1.length - 1], prime) as bigint;
      if (unit !== 1n) [r1, s1] = [r1, s1].map((f) => f.map((c) => (c * unit) % prime));
      while (r0.length >= r1.length) {
        const [factor, shift] = [r0[r0.length - 1], r0.length - r1.length];
        subtract(r0, factor, shift, r1);
        subtract(s0, factor, shift, s1);
      }
    }
    return { gcd: r0, cofactor: presentation.fromDigits(s0) };
  }

  fromInteger(n: number | bigint): bigint {
    return modulo(BigInt(n), this.prime);
  }

  random(source: Random): bigint {
    let value = 0n;
    for (let bits = bitLength(this.size) + 16; bits > 0; bits -= 32) value = (value << 32n) | BigInt(source.uint32());
    return value % this.size;
  }

  zeros(length: number): bigint[] {
    return new Array(length).fill(0n);
  }

  concatenate(parts: readonly ArrayLike<bigint>[]): bigint[] {
    return parts.flatMap((part) => Array.from(part));
  }

  subtractMultiple(target: Vector<bigint>, factor: bigint, row: Vector<bigint>, start: number): void {
    const { reduce, spread } = this.presentation;
    const negated = spread(this.negate(factor));
    for (let column = start; column < row.length; column++) {
      if (row[column]) target[column] = reduce(spread(target[column]) + negated * spread(row[column]));
    }
  }

  pack(vector: ArrayLike<bigint>): Uint32Array {
    const { stride, width } = this.layout;
    const words = new Uint32Array(vector.length * width);
    for (let index = 0; index < vector.length; index++) {
      const digits = vector[index] < this.prime ? [vector[index]] : this.presentation.digits(vector[index]);
      for (let power = 0; power < digits.length; power++)
        writeLimbs(digits[power], words, index * width + power * stride);
    }
    return words;
  }

  unpack(words: Uint32Array): bigint[] {
    const { limbs, stride, width } = this.layout;
    const digits = this.zeros(this.degree);
    return this.zeros(words.length / width).map((_, index) => {
      for (let power = 0; power < digits.length; power++)
        digits[power] = readLimbs(words, index * width + power * stride, limbs);
      return this.presentation.fromDigits(digits);
    });
  }
}
