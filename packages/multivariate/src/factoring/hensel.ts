import type { Residue } from '@modlift/number-theory/internal';
import {
  type Bivariate,
  leadingCoefficient,
  primitivePart,
  type Univariate,
  zeroBivariate,
  zeros,
} from '../images/bivariate';
import type { ImageField } from '../places/place';
import { convolutions, type Operand, type Series } from './convolution';

/**
 * The factors of f over the power series in y that are monic in x, to a precision, by linear lifting (Bernardin 1998).
 * At y = 0, f must keep its degree, and be the product of the given factors up to a constant. There are at least two. Undefined unless these are
 * coprime.
 */
export function henselLift(
  at: ImageField,
  f: Bivariate,
  factors: readonly Univariate[],
  precision: number,
): Series[] | undefined {
  const { univariate } = at;
  const target = monicSeries(at, f, precision);
  const lifted = factors.map((factor): Series => [univariate.monic(factor)]);
  const inverses = lifted.map(([factor]) =>
    univariate.invertModulo(univariate.divide(target[0], factor).quotient, factor),
  );
  if (inverses.includes(undefined)) return undefined;
  const divisions = lifted.map(([factor]) => univariate.divisionBy(factor));
  // products[i] is that of the factors up to the i-th.
  const products = [lifted[0]];
  for (let i = 1; i < lifted.length - 1; i++) products.push([univariate.multiply(products[i - 1][0], lifted[i][0])]);
  const operand = (series: Series): Operand => [series, series[0].length];
  const sums = convolutions(
    at,
    products.map((product, i) => [operand(product), operand(lifted[i + 1])]),
    precision,
  );
  for (let k = 1; k < precision; k++) {
    at.poll();
    const inner = [[], ...sums.map((sum) => sum(k, 1, k - 1))];
    const reached = inner.reduce((sum, part, i) => univariate.add(univariate.multiply(sum, lifted[i][0]), part));
    const error = univariate.subtract(target[k], reached);
    for (const [i, factor] of lifted.entries()) {
      factor.push(divisions[i](univariate.multiply(error, inverses[i] as Univariate)).remainder);
      if (i === 0 || i === products.length) continue;
      const ends = [
        univariate.multiply(products[i - 1][0], factor[k]),
        univariate.multiply(products[i - 1][k], factor[0]),
      ];
      products[i].push(univariate.add(inner[i], univariate.add(ends[0], ends[1])));
    }
  }
  return lifted;
}

/** f over its leading coefficient in x. */
function monicSeries(at: ImageField, f: Bivariate, precision: number): Residue[][] {
  const { field } = at;
  const leading = leadingCoefficient(at, f);
  const unit = field.invert(leading[0]);
  const rows: Residue[][] = [];
  for (let k = 0; k < precision; k++) {
    const row = f[k]?.slice() ?? zeros(field, f[0].length);
    for (let j = 1; j <= k && j < leading.length; j++) field.subtractMultiple(row, leading[j], rows[k - j], 0);
    rows.push(row.map((entry) => field.multiply(entry, unit)));
  }
  return rows;
}

/**
 * The primitive polynomial behind a monic series, given a multiple of its leading coefficient. The precision must
 * exceed the degree in y of that multiple times the series.
 */
export function fromSeries(at: ImageField, series: Series, leading: Univariate, precision: number): Bivariate {
  const { field } = at;
  const rows = zeroBivariate(field, series[0].length - 1, precision - 1);
  for (let j = 0; j < leading.length; j++) {
    const factor = field.negate(leading[j]);
    for (let k = j; k < precision; k++) field.subtractMultiple(rows[k], factor, series[k - j] as Residue[], 0);
  }
  return primitivePart(at, rows);
}
