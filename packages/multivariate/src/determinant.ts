import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import { divideExactly } from './exact-division';
import { multiply } from './product';

/** The determinant of a regular matrix up to its sign, by elimination without fractions (Bareiss 1968). */
export function determinant<T>(
  ring: PolynomialRing<T>,
  matrix: readonly (readonly Polynomial<T>[])[],
  poll: () => void,
): Polynomial<T> {
  let [rows, previous] = [matrix, ring.constant(ring.field.one)];
  while (rows.length > 0) {
    const pivotRow = rows.filter(([first]) => first.length > 0).reduce((a, b) => (b[0].length < a[0].length ? b : a));
    const [pivot, ...tail] = pivotRow;
    const minor = (first: Polynomial<T>, entry: Polynomial<T>, column: number): Polynomial<T> => {
      poll();
      const difference = ring.subtract(
        multiply(ring, pivot, entry, { poll }),
        multiply(ring, first, tail[column], { poll }),
      );
      return divideExactly(ring, difference, previous, { poll }) as Polynomial<T>;
    };
    rows = rows
      .filter((row) => row !== pivotRow)
      .map(([first, ...rest]) => rest.map((entry, column) => minor(first, entry, column)));
    previous = pivot;
  }
  return previous;
}
