import { invertModulo, multiplyModulo } from '@modlift/number-theory';
import { type Arithmetic, type Coefficients, type Division, trim } from './arithmetic';
import { openWorkspace } from './kernel';

type Words = Coefficients<number>;

/** A shorter product costs less than a poll. */
const POLL_LENGTH = 64;

/** Polynomials modulo p < 2^31, on the WebAssembly kernel. */
export class WordArithmetic implements Arithmetic<number> {
  readonly modulus: bigint;
  readonly size: bigint;
  readonly zero = 0;
  readonly one = 1;
  readonly newtonLength: number;
  readonly halfGcdLength = 8000;

  constructor(
    private readonly p: number,
    private readonly poll?: () => void,
  ) {
    this.modulus = BigInt(p);
    this.size = this.modulus;
    // Larger residues need more transforms.
    this.newtonLength = p < 2 ** 11 ? 200 : p < 2 ** 26 ? 400 : 700;
  }

  residue(integer: number | bigint): number {
    const { p } = this;
    const remainder = (typeof integer === 'bigint' ? Number(integer % this.modulus) : integer % p) | 0;
    return remainder < 0 ? remainder + p : remainder;
  }

  times(x: number, y: number): number {
    return multiplyModulo(x, y, this.p);
  }

  invert(x: number): number {
    return x === 1 ? 1 : invertModulo(x, this.p);
  }

  add(a: Words, b: Words): Words {
    if (a.length < b.length) return this.add(b, a);
    const { p } = this;
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) {
      const excess = (sum[i] - p + b[i]) | 0;
      sum[i] = excess + ((excess >> 31) & p);
    }
    return trim(sum);
  }

  subtract(a: Words, b: Words): Words {
    const { p } = this;
    const difference = a.slice();
    for (let i = 0; i < b.length; i++) {
      const signed = ((i < a.length ? a[i] : 0) - b[i]) | 0;
      difference[i] = signed + ((signed >> 31) & p);
    }
    return trim(difference);
  }

  multiply(a: Words, b: Words, length = Infinity): Words {
    if (a.length === 0 || b.length === 0) return [];
    const full = a.length + b.length - 1;
    if (full >= POLL_LENGTH) this.poll?.();
    const space = openWorkspace(2 * full + 1, full);
    const left = space.write(a);
    const right = a === b ? left : space.write(b);
    const product = space.allocate(full);
    space.kernel.multiply(product, left, Math.min(a.length, length), right, Math.min(b.length, length), this.p);
    return space.read(product, Math.min(full, length));
  }

  divideClassically(a: Words, b: Words): Division<number> {
    const degree = b.length - 1;
    const space = openWorkspace(a.length + b.length);
    const address = space.write(a);
    const length = space.kernel.divide(address, a.length, space.write(b), b.length, this.invert(b[degree]), this.p);
    return { quotient: space.read(address + 4 * degree, a.length - degree), remainder: space.read(address, length) };
  }

  combiner(rows: readonly Words[], width: number): (weights: Words) => Words[] {
    const table = new Int32Array(rows.length * width);
    for (const [i, row] of rows.entries()) table.set(row, i * width);
    return (weights) => {
      const space = openWorkspace(table.length + weights.length + width);
      const [tableAddress, weightsAddress, sum] = [space.write(table), space.write(weights), space.allocate(width)];
      const sums: Words[] = [];
      for (let start = 0; start < weights.length; start += rows.length) {
        const count = Math.min(rows.length, weights.length - start);
        space.kernel.combine(sum, tableAddress, width, weightsAddress + 4 * start, count, this.p);
        sums.push(space.read(sum, width));
      }
      return sums;
    };
  }

  euclid(a: Words, b: Words): Words {
    const space = openWorkspace(a.length + b.length);
    const address = space.write(a);
    const length = space.kernel.gcd(address, a.length, space.write(b), b.length, this.p);
    if (length < 0) throw new RangeError(`a leading coefficient has no inverse modulo ${this.p}`);
    return space.read(address, length);
  }

  powerClassically(base: Words, exponent: bigint, f: Words): Words {
    this.poll?.();
    const digits: number[] = [];
    for (const digit of exponent.toString(2)) digits.push(digit === '1' ? 1 : 0);
    const space = openWorkspace(5 * f.length + digits.length, 2 * f.length);
    const result = space.allocate(3 * f.length);
    const [baseAddress, digitsAddress, fAddress] = [space.write(base), space.write(digits), space.write(f)];
    return space.read(
      result,
      space.kernel.power(result, baseAddress, base.length, digitsAddress, digits.length, fAddress, f.length, this.p),
    );
  }
}
