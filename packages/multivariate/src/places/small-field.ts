// Extension fields whose elements are numbers, written as in `WideField`, which is many times slower.
import { invertModulo, modulo, multiplyModulo, type Random } from '@modlift/number-theory';
import type { ResidueField, Vector, WideModulus } from '@modlift/number-theory/internal';

/** Below this a double holds every element, and its quotient by the prime is rounded down correctly. */
const MOST_ELEMENTS = 2 ** 52;
const MOST_TABULATED = 2 ** 21;

/** Undefined for a field that is too large. Its degree must be at least 2, so that the prime is below 2^26. */
export function smallField(modulus: WideModulus): ResidueField<number> | undefined {
  const size = modulus.prime ** BigInt(modulus.minimalPolynomial.length - 1);
  if (size >= MOST_ELEMENTS) return undefined;
  if (size <= MOST_TABULATED) return new LogarithmField(modulus);
  const isQuadratic = modulus.minimalPolynomial.length === 3 && modulus.prime < 2 ** 25;
  return isQuadratic ? new QuadraticField(modulus) : new DigitField(modulus);
}

export function power<R>(field: { readonly one: R; multiply(a: R, b: R): R }, a: R, exponent: bigint): R {
  let result = field.one;
  for (const bit of exponent.toString(2)) {
    result = field.multiply(result, result);
    if (bit === '1') result = field.multiply(result, a);
  }
  return result;
}

/** Computes on the digits in base p. */
class DigitField implements ResidueField<number> {
  readonly zero = 0;
  readonly one = 1;
  readonly width = 2;
  readonly prime: bigint;
  readonly size: bigint;
  protected readonly p: number;
  protected readonly count: number;
  /** The digits of t^degree. */
  protected readonly tail: number[];
  private readonly digits: Int32Array;
  private readonly sums: Int32Array;

  constructor(readonly modulus: WideModulus) {
    this.prime = modulus.prime;
    this.p = Number(modulus.prime);
    this.tail = modulus.minimalPolynomial.slice(0, -1).map((c) => Number(modulo(-c, modulus.prime)));
    this.size = this.prime ** BigInt(this.tail.length);
    this.count = Number(this.size);
    this.digits = new Int32Array(this.tail.length);
    this.sums = new Int32Array(2 * this.tail.length);
  }

  add(a: number, b: number): number {
    const { p } = this;
    let sum = a + b;
    for (let x = a, y = b, place = p; x > 0 && y > 0; place *= p) {
      const nextX = Math.floor(x / p);
      const nextY = Math.floor(y / p);
      if (x - nextX * p + (y - nextY * p) >= p) sum -= place;
      x = nextX;
      y = nextY;
    }
    return sum;
  }

  negate(a: number): number {
    return this.multiply(this.p - 1, a);
  }

  multiply(a: number, b: number): number {
    const { p, digits, sums, tail } = this;
    const degree = tail.length;
    for (let i = 0, rest = b; i < degree; i++) {
      const next = Math.floor(rest / p);
      digits[i] = rest - next * p;
      sums[i] = sums[i + degree] = 0;
      rest = next;
    }
    for (let i = 0, rest = a; rest > 0; i++) {
      const next = Math.floor(rest / p);
      this.accumulate(i, rest - next * p, digits);
      rest = next;
    }
    for (let i = degree - 2; i >= 0; i--) this.accumulate(i, sums[i + degree], tail);
    let product = 0;
    for (let i = degree - 1; i >= 0; i--) product = product * p + sums[i];
    return product;
  }

  private accumulate(start: number, factor: number, row: ArrayLike<number>): void {
    const { p, sums } = this;
    for (let j = 0; factor !== 0 && j < row.length; j++) {
      if (row[j] === 0) continue;
      const sum = sums[start + j] + multiplyModulo(factor, row[j], p);
      sums[start + j] = sum < p ? sum : sum - p;
    }
  }

  invert(a: number): number {
    if (a === 0) throw new RangeError('division by zero');
    return a === 1 ? a : power<number>(this, a, this.size - 2n);
  }

  fromInteger(n: number | bigint): number {
    return Number(modulo(BigInt(n), this.prime));
  }

  random(source: Random): number {
    return ((source.uint32() >>> 11) * 2 ** 32 + source.uint32()) % this.count;
  }

  zeros(length: number): number[] {
    return new Array(length).fill(0);
  }

  concatenate(parts: readonly ArrayLike<number>[]): number[] {
    const whole: number[] = [];
    for (const part of parts) for (let i = 0; i < part.length; i++) whole.push(part[i]);
    return whole;
  }

  subtractMultiple(target: Vector<number>, factor: number, row: Vector<number>, start: number): void {
    const negated = this.negate(factor);
    for (let i = start; i < row.length; i++) target[i] = this.add(target[i], this.multiply(negated, row[i]));
  }

  pack(vector: ArrayLike<number>): Uint32Array {
    return new Uint32Array(Float64Array.from(vector).buffer);
  }

  unpack(words: Uint32Array): number[] {
    return [...new Float64Array(words.slice().buffer)];
  }
}

/** Two digits below 2^25, so that a double holds a sum of four of their products. */
class QuadraticField extends DigitField {
  override add(a: number, b: number): number {
    const { p } = this;
    const carries = a - Math.floor(a / p) * p + (b - Math.floor(b / p) * p) >= p;
    const sum = carries ? a + b - p : a + b;
    return sum < this.count ? sum : sum - this.count;
  }

  override multiply(a: number, b: number): number {
    const { p, tail } = this;
    const a1 = Math.floor(a / p);
    const b1 = Math.floor(b / p);
    const a0 = a - a1 * p;
    const b0 = b - b1 * p;
    const top = a1 * b1 - Math.floor((a1 * b1) / p) * p;
    const low = a0 * b0 + top * tail[0];
    const high = a0 * b1 + a1 * b0 + top * tail[1];
    return low - Math.floor(low / p) * p + (high - Math.floor(high / p) * p) * p;
  }

  /** The conjugate over the norm. */
  override invert(a: number): number {
    if (a === 0) throw new RangeError('division by zero');
    const { p, tail } = this;
    const a1 = Math.floor(a / p);
    const conjugate = ((a - a1 * p + a1 * tail[1]) % p) + ((p - a1) % p) * p;
    return this.multiply(conjugate, invertModulo(this.multiply(a, conjugate), p));
  }
}

/** Computes by tables of logarithms to a generator g of the units, and adds by Zech's logarithms. */
class LogarithmField extends DigitField {
  private readonly logarithms: Int32Array;
  /** Two periods, so that a sum of logarithms needs no reduction. */
  private readonly powers: Int32Array;
  /** The logarithm of 1 + g^i, or −1 where that is zero. */
  private readonly successors: Int32Array;

  constructor(modulus: WideModulus) {
    super(modulus);
    const { p, count } = this;
    const [plain, order] = [new DigitField(modulus), count - 1];
    const divisors: bigint[] = [];
    for (let d = 2; d * d <= order; d++) if (order % d === 0) divisors.push(BigInt(d), BigInt(order / d));
    let generator = p;
    while (divisors.some((d) => power<number>(plain, generator, d) === 1)) generator++;
    this.logarithms = new Int32Array(count).fill(-1);
    this.powers = new Int32Array(2 * order);
    for (let i = 0, a = 1; i < order; i++, a = plain.multiply(generator, a)) {
      this.logarithms[a] = i;
      this.powers[i] = this.powers[i + order] = a;
    }
    this.successors = this.powers.slice(0, order).map((a) => this.logarithms[a % p === p - 1 ? a + 1 - p : a + 1]);
  }

  override add(a: number, b: number): number {
    if (this.p === 2) return a ^ b;
    if (a === 0 || b === 0) return a + b;
    const { logarithms, successors } = this;
    const difference = logarithms[b] - logarithms[a];
    const factor = successors[difference < 0 ? difference + successors.length : difference];
    return factor < 0 ? 0 : this.powers[logarithms[a] + factor];
  }

  override multiply(a: number, b: number): number {
    return a === 0 || b === 0 ? 0 : this.powers[this.logarithms[a] + this.logarithms[b]];
  }

  override invert(a: number): number {
    if (a === 0) throw new RangeError('division by zero');
    return this.powers[this.successors.length - this.logarithms[a]];
  }
}
