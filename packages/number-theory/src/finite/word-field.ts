import { modulo } from '../integer';
import type { Random } from '../random';
import { invertModulo, multiplyModulo } from '../word';
import type { ResidueField, Vector } from './residue-field';

export function concatenate(vectors: readonly ArrayLike<number>[]): Uint32Array {
  const whole = new Uint32Array(vectors.reduce((sum, { length }) => sum + length, 0));
  let start = 0;
  for (const vector of vectors) {
    whole.set(vector, start);
    start += vector.length;
  }
  return whole;
}

/** F_p for a prime below 2^31. Its vectors are packed already. */
export class WordField implements ResidueField<number> {
  readonly width = 1;
  readonly zero = 0;
  readonly one = 1;
  readonly prime: bigint;
  readonly size: bigint;

  constructor(readonly modulus: number) {
    this.prime = BigInt(modulus);
    this.size = this.prime;
  }

  add(a: number, b: number): number {
    return (a + b) % this.modulus;
  }

  negate(a: number): number {
    return a && this.modulus - a;
  }

  multiply(a: number, b: number): number {
    return multiplyModulo(a, b, this.modulus);
  }

  invert(a: number): number {
    return invertModulo(a, this.modulus);
  }

  fromInteger(n: number | bigint): number {
    return Number(modulo(BigInt(n), this.prime));
  }

  random(source: Random): number {
    return source.uint32() % this.modulus;
  }

  zeros(length: number): Uint32Array {
    return new Uint32Array(length);
  }

  concatenate(parts: readonly ArrayLike<number>[]): Uint32Array {
    return concatenate(parts);
  }

  subtractMultiple(target: Vector<number>, factor: number, row: Vector<number>, start: number): void {
    const prime = this.modulus;
    const ratio = factor / prime;
    for (let column = start; column < row.length; column++) {
      const entry = row[column];
      // The rounded quotient leaves a remainder of about p/2 at most, which its low 32 bits determine.
      const product = (Math.imul(factor, entry) - Math.imul((entry * ratio + 0.5) | 0, prime)) | 0;
      const difference = (target[column] - (product + ((product >> 31) & prime))) | 0;
      target[column] = difference + ((difference >> 31) & prime);
    }
  }

  pack(vector: ArrayLike<number>): Uint32Array {
    return vector instanceof Uint32Array ? vector : Uint32Array.from(vector);
  }

  unpack(words: Uint32Array): Uint32Array {
    return words;
  }
}
