import { modulo } from '@modlift/number-theory';
import { combination, type ResidueField } from '@modlift/number-theory/internal';
import { type Arithmetic, type Coefficients, type Division, trim } from './arithmetic';

type Numbers = Coefficients<number>;

/** Schoolbook arithmetic over an extension field whose elements are numbers. */
export class ScalarArithmetic implements Arithmetic<number> {
  readonly modulus: bigint;
  readonly size: bigint;
  readonly zero = 0;
  readonly one = 1;
  readonly newtonLength = Infinity;
  readonly halfGcdLength = Infinity;
  private readonly count: number;

  constructor(
    private readonly field: ResidueField<number>,
    private readonly poll?: () => void,
  ) {
    this.modulus = field.prime;
    this.size = field.size;
    this.count = Number(field.size);
  }

  residue(integer: number | bigint): number {
    if (integer < 0) return this.field.negate(this.residue(-integer));
    return typeof integer === 'number' && integer < this.count ? integer : Number(modulo(BigInt(integer), this.size));
  }

  times(x: number, y: number): number {
    return this.field.multiply(x, y);
  }

  invert(x: number): number {
    return this.field.invert(x);
  }

  add(a: Numbers, b: Numbers): Numbers {
    const sum = a.slice();
    for (let i = 0; i < b.length; i++) sum[i] = i < a.length ? this.field.add(a[i], b[i]) : b[i];
    return trim(sum);
  }

  subtract(a: Numbers, b: Numbers): Numbers {
    return this.add(
      a,
      b.map((x) => this.field.negate(x)),
    );
  }

  multiply(a: Numbers, b: Numbers, length = Infinity): Numbers {
    const product: number[] = [];
    while (product.length < Math.min(a.length + b.length - 1, length)) product.push(0);
    for (let i = 0; i < a.length; i++) this.addMultiple(product, i, a[i], b, Math.min(b.length, length - i));
    return trim(product);
  }

  divideClassically(a: Numbers, b: Numbers): Division<number> {
    const { field } = this;
    const degree = b.length - 1;
    const [rest, inverse] = [a.slice(), field.invert(b[degree])];
    for (let i = a.length - 1; i >= degree; i--) {
      rest[i] = field.multiply(rest[i], inverse);
      this.addMultiple(rest, i - degree, field.negate(rest[i]), b, degree);
    }
    return { quotient: rest.slice(degree), remainder: trim(rest.slice(0, degree)) };
  }

  combiner(given: readonly Numbers[], width: number): (weights: Numbers) => Numbers[] {
    const rows = given.map((row) => Array.from({ length: width }, (_, i) => row[i] ?? 0));
    return (weights) =>
      Array.from({ length: Math.ceil(weights.length / rows.length) }, (_, run) =>
        trim([...combination(this.field, weights.slice(run * rows.length, (run + 1) * rows.length), rows)]),
      );
  }

  private addMultiple(target: number[], start: number, factor: number, row: Numbers, length: number): void {
    const { field } = this;
    if (factor === 0) return;
    if (length > 64) this.poll?.();
    for (let j = 0; j < length; j++) target[start + j] = field.add(target[start + j], field.multiply(factor, row[j]));
  }
}
