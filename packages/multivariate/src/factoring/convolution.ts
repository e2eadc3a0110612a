import type { Univariate } from '../images/bivariate';
import { MOST_WORDS, openWorkspace, type Workspace } from '../kernel';
import type { ImageField } from '../places/place';

/** The first coefficients of a power series in y. Each is a polynomial in x. */
export type Series = Univariate[];

/** A series that may still grow, and a bound on the length of its coefficients. */
export type Operand = readonly [series: Series, width: number];

/** Σ a[j]·b[k − j], over the j from `first` to `last`. */
export type Convolution = (k: number, first: number, last: number) => Univariate;

/** From this width on, products by transforms win. */
const LONGEST_ROW = 600;

/** The convolutions of pairs of series, up to a precision. They last until the kernel is next used. */
export function convolutions(
  at: ImageField,
  pairs: readonly (readonly [Operand, Operand])[],
  precision: number,
): Convolution[] {
  const { modulus } = at.field;
  const sizes = pairs.map(([[, a], [, b]]) => (precision + 5) * (a + b + 2 * PADDING));
  const words = sizes.reduce((sum, size) => sum + size, 0);
  const isNarrow = pairs.every(([[, a], [, b]]) => Math.min(a, b) <= LONGEST_ROW);
  if (typeof modulus !== 'number' || !isNarrow || words > MOST_WORDS) {
    return pairs.map(([[a], [b]]) => plainConvolution(at, a, b));
  }
  const space = openWorkspace(words);
  let end = 0;
  return pairs.map(([a, b], index) => {
    end += sizes[index];
    return wordConvolution(space, end - sizes[index], a, b, precision, modulus);
  });
}

function plainConvolution({ univariate }: ImageField, a: Series, b: Series): Convolution {
  return (k, first, last) => {
    let sum: Univariate = [];
    for (let j = first; j <= last; j++) {
      if (a[j].length > 0 && b[k - j].length > 0) sum = univariate.add(sum, univariate.multiply(a[j], b[k - j]));
    }
    return sum;
  };
}

/** The words of a row beside its coefficients. assembly/convolution.ts has the layout. */
const PADDING = 7;

function wordConvolution(
  space: Workspace,
  start: number,
  a: Operand,
  b: Operand,
  precision: number,
  p: number,
): Convolution {
  const { kernel, heap, addressOf } = space;
  const [aStride, bStride] = [a[1] + PADDING, b[1] + PADDING];
  const bStart = start + precision * aStride;
  const result = bStart + precision * bStride;
  const scratch = result + aStride + bStride;
  function copy(series: Series, from: number, first: number, stride: number): number {
    for (let j = from; j < series.length; j++) {
      const [row, at] = [series[j] as number[], first + j * stride];
      heap[at] = row.length;
      for (let i = 0; i < row.length; i++) heap[at + 4 + i] = row[i];
    }
    return series.length;
  }
  let [aCopied, bCopied] = [0, 0];
  return (k, first, last) => {
    aCopied = copy(a[0], aCopied, start, aStride);
    bCopied = copy(b[0], bCopied, bStart, bStride);
    let length = 0;
    for (let j = first; j <= last; j++) length = Math.max(length, a[0][j].length + b[0][k - j].length - 1);
    const [left, right] = [addressOf(start + first * aStride), addressOf(bStart + (k - first) * bStride)];
    const count = Math.max(0, last - first + 1);
    kernel.convolve(addressOf(result), length, addressOf(scratch), left, 4 * aStride, right, 4 * bStride, count, p);
    const sum: number[] = [];
    for (let i = 0; i < length; i++) sum.push(heap[result + i]);
    return sum;
  };
}
