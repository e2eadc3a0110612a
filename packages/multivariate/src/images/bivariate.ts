// Dense polynomials in the main variable x and one other, y, over a finite field.
import type { Residue, ResidueField } from '@modlift/number-theory/internal';
import { InputError } from '@modlift/polynomial';
import type { Coefficients } from '@modlift/univariate';
import { openWorkspace } from '../kernel';
import type { ImageField } from '../places/place';

export type Univariate = Coefficients<Residue>;

/** A row for each power of y, with an entry for each power of x. All rows have one length. */
export type Bivariate = Residue[][];

const MOST_ENTRIES = 2 ** 24;

export function zeros<T>(field: { readonly zero: T }, length: number): T[] {
  const row: T[] = [];
  for (let i = 0; i < length; i++) row.push(field.zero);
  return row;
}

/** @throws InputError unless an image with these degrees is within the limit. */
export function checkDegrees(xDegree: number, yDegree: number): void {
  if ((xDegree + 1) * (yDegree + 1) <= MOST_ENTRIES) return;
  const limit = 'their product must be below 2^24';
  throw new InputError('limit', `the degrees ${xDegree} and ${yDegree} in two variables are too large: ${limit}`);
}

export function zeroBivariate(field: ResidueField, xDegree: number, yDegree: number): Bivariate {
  const rows: Bivariate = [];
  for (let j = 0; j <= yDegree; j++) rows.push(zeros(field, xDegree + 1));
  return rows;
}

/** The coefficient of a power of x, with zeros at its end. */
export function column(f: Bivariate, power: number): Residue[] {
  return f.map((row) => row[power]);
}

/** The coefficient of the highest power of x that the rows have room for. */
export function leadingCoefficient({ univariate }: ImageField, f: Bivariate): Univariate {
  return univariate.from(column(f, f[0].length - 1));
}

/** The degree in y, and −1 for zero. */
function yDegreeOf(f: Bivariate): number {
  return f.findLastIndex((row) => row.some(Boolean));
}

/** f(x, a), as long as a row. */
export function atY(field: ResidueField, f: Bivariate, a: Residue): Residue[] {
  const sum = f[0].slice();
  for (let j = 1, factor = field.negate(a); j < f.length; j++, factor = field.multiply(factor, a)) {
    field.subtractMultiple(sum, factor, f[j], 0);
  }
  return sum;
}

/** f(x, y + a) by Horner's rule, or only its first rows. */
export function translate(field: ResidueField, f: Bivariate, a: Residue, count = f.length): Bivariate {
  const { modulus } = field;
  if (typeof modulus === 'number' && count * f.length * f[0].length >= KERNEL_PRODUCTS && f[0].length >= 4) {
    return translateWords(f as number[][], a as number, Math.min(count, f.length), modulus);
  }
  const rows = f.map((row) => row.slice());
  const negated = field.negate(a);
  for (let done = 0; done < count; done++) {
    for (let j = rows.length - 2; j >= done; j--) field.subtractMultiple(rows[j], negated, rows[j + 1], 0);
  }
  return rows.slice(0, count);
}

/** Fewer products than this cost less than the way into the kernel. */
const KERNEL_PRODUCTS = 1000;

function translateWords(f: readonly number[][], a: number, count: number, p: number): Bivariate {
  const stride = 4 * Math.ceil(f[0].length / 4);
  const { kernel, heap, addressOf } = openWorkspace(stride * f.length);
  for (const [j, row] of f.entries()) for (let i = 0; i < row.length; i++) heap[j * stride + i] = row[i];
  kernel.translate(addressOf(0), 4 * stride, f.length, count, a, p);
  return f.slice(0, count).map((row, j) => row.map((_, i) => heap[j * stride + i]));
}

/** A nonzero f without its factors in y alone, and without rows of zeros at its end. */
export function primitivePart(at: ImageField, f: Bivariate): Bivariate {
  const { field, univariate } = at;
  let content = leadingCoefficient(at, f);
  for (let i = 0; i < f[0].length - 1 && content.length !== 1; i++) content = univariate.gcd(content, column(f, i));
  const degree = yDegreeOf(f) - (content.length - 1);
  if (content.length === 1) return f.slice(0, degree + 1);
  const divide = univariate.divisionBy(content);
  const columns = f[0].map((_, i) => divide(column(f, i)).quotient);
  return f.slice(0, degree + 1).map((_, j) => columns.map((entries) => entries[j] ?? field.zero));
}
