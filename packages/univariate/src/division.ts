import { type Arithmetic, type Coefficients, type Division, trim } from './arithmetic';

/** Prepares division by b. Long divisions multiply by the inverse series of the reversed b, which is kept for the next. */
export function divisionBy<T>(ring: Arithmetic<T>, b: Coefficients<T>): (a: Coefficients<T>) => Division<T> {
  if (b.length === 0) throw new RangeError('division by the zero polynomial');
  const degree = b.length - 1;
  let inverse: Coefficients<T> = [];
  let precision = 0;
  return (a) => {
    const length = a.length - degree;
    if (length <= 0) return { quotient: [], remainder: a };
    if (Math.min(length, degree) < ring.newtonLength) return ring.divideClassically(a, b);
    if (precision < length) {
      precision = Math.max(length, Math.min(degree, 2 * length));
      inverse = invertSeries(ring, trim(b.slice().reverse()), precision);
    }
    const reversed = ring.multiply(trim(a.slice(degree).reverse()), inverse, length).slice();
    while (reversed.length < length) reversed.push(ring.zero);
    const quotient = reversed.reverse();
    return { quotient, remainder: ring.subtract(trim(a.slice(0, degree)), ring.multiply(quotient, b, degree)) };
  };
}

export function divide<T>(ring: Arithmetic<T>, a: Coefficients<T>, b: Coefficients<T>): Division<T> {
  return divisionBy(ring, b)(a);
}

/** 1/a modulo t^precision, by Newton's iteration. */
function invertSeries<T>(ring: Arithmetic<T>, a: Coefficients<T>, precision: number): Coefficients<T> {
  if (precision === 1) return [ring.invert(a[0])];
  const half = Math.ceil(precision / 2);
  const inverse = invertSeries(ring, a, half);
  const error = ring.multiply(a, inverse, precision).slice(half);
  const correction = ring.multiply(error, inverse, precision - half);
  return ring.subtract(inverse, new Array<T>(half).fill(ring.zero).concat(correction));
}
