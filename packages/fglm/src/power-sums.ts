import { invertModulo, multiplyModulo } from '@modlift/number-theory';
import type { Coefficients, UnivariateRing } from '@modlift/univariate';
import { Companion } from './companion';
import { withKernel } from './kernel';
import { batch } from './limbs';
import { RowSpace } from './row-space';
import type { Row } from './space';

/**
 * The product of T − h(z) over the roots z of a monic f, from the traces of the powers of h (Shoup 1999).
 * The degree of f must be positive, above that of h, and below the prime.
 */
export function characteristicPolynomialModulo(
  ring: UnivariateRing<number>,
  h: Coefficients<number>,
  f: Coefficients<number>,
): Coefficients<number> {
  const degree = f.length - 1;
  // f′/f is the sum of Tr(t^k)/t^(k + 1).
  const { quotient } = ring.divide(new Array<number>(2 * degree).fill(0).concat(ring.derivative(f)), f);
  return withKernel((kernel) => {
    const space = new RowSpace(kernel, ring.modulus, degree);
    const sums = powerSums(new Companion(space, f), space.fromResidues(h), quotient.toReversed());
    return fromPowerSums(space, sums);
  });
}

/** The traces of h, …, h^D, given those of 1, t, …, t^(2D − 1). Each is that of a baby step times a giant step. */
function powerSums(companion: Companion, h: Row, traces: readonly number[]): number[] {
  const { space } = companion;
  const { dimension, width, kernel } = space;
  const stride = Math.ceil(Math.sqrt(dimension / 2));
  const babies = companion.powers(h, stride);
  const giants = companion.powers(babies[stride], Math.ceil(dimension / stride) - 1);

  // Row k of the trace form is the list of traces from t^k on.
  const list = space.allocate(2 * width);
  for (const [k, trace] of traces.entries()) space.set(list, k, trace);
  const traceForm = tableOf(space, list, 1);
  // Row k of this matrix has the traces of t^k·h, …, t^k·h^stride.
  const narrow = batch * Math.ceil(stride / batch);
  const matrix = space.allocate(narrow * dimension);
  for (let i = 0; i < stride; i++) {
    const column = space.zero();
    kernel.combine(column, width, traceForm, babies[i + 1], dimension);
    for (let k = 0; k < dimension; k++) space.words[matrix + k * narrow + i] = space.words[column + k];
    space.release(column);
  }
  const table = tableOf(space, matrix, narrow);
  const sums: number[] = [];
  for (const giant of giants) {
    const row = space.allocate(narrow);
    kernel.combine(row, narrow, table, giant, dimension);
    for (let i = 0; i < stride && sums.length < dimension; i++) sums.push(space.get(row, i));
  }
  return sums;
}

/** A list of evenly spaced addresses, one for each dimension. */
function tableOf(space: RowSpace, first: number, step: number): number {
  const table = space.row();
  for (let k = 0; k < space.dimension; k++) space.words[table + k] = first + k * step;
  return table;
}

/** The monic polynomial whose roots have these sums of first, second, … powers, by Newton's identities. */
function fromPowerSums(space: RowSpace, sums: readonly number[]): number[] {
  const { prime, width } = space;
  // The zeros in front let the list be read from any earlier address, which shifts it.
  const list = space.allocate(2 * width) + width;
  for (const [k, sum] of sums.entries()) space.set(list, k, sum);
  const convolution = space.zero();
  const fromTop = [1];
  for (let k = 0; k < sums.length; k++) {
    space.combine(convolution, [list - k], [fromTop[k]]);
    fromTop.push(multiplyModulo(space.getNegated(convolution, k), invertModulo(k + 1, prime), prime));
  }
  return fromTop.reverse();
}
