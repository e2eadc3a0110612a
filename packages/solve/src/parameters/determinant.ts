import type { Run, Task } from '@modlift/modular';
import { determinant, multiply } from '@modlift/multivariate/internal';
import { rational } from '@modlift/number-theory';
import type { PolynomialRing } from '@modlift/polynomial';
import { type Ground, type PlainRing, plainRing, ringFrom } from '@modlift/primdec/internal';

type Matrix = readonly (readonly Ground[])[];

/** The coefficients of (f(x)·f′(y) − f(y)·f′(x))/(x − y). Its determinant is the discriminant of f times lc(f)². */
function bezoutMatrix(ring: PolynomialRing<unknown>, f: readonly Ground[], poll: () => void): Matrix {
  const degree = f.length - 1;
  const slope = f.map((_, i) => ring.scale(f[i + 1] ?? [], ring.field.fromRational(rational(BigInt(i + 1)))));
  const rows: Ground[][] = [];
  for (let i = 0; i < degree; i++) {
    poll();
    rows[i] = Array.from({ length: degree }, (_, j) => {
      const cross = ring.subtract(multiply(ring, f[j + 1], slope[i]), multiply(ring, f[i], slope[j + 1]));
      return ring.add(cross, rows[i - 1]?.[j + 1] ?? []);
    });
  }
  return rows;
}

export const determinantTask: Task<PlainRing, Matrix, Ground> = {
  name: 'solve/determinant',
  run: (ring, matrix, poll) => determinant(ringFrom(ring), matrix, poll),
};

export const discriminantTask: Task<PlainRing, readonly Ground[], Ground> = {
  name: 'solve/discriminant',
  run(plain, coefficients, poll) {
    const ring = ringFrom(plain);
    // The entries of the last rows and columns are the shortest.
    const reversed = bezoutMatrix(ring, coefficients, poll).map((row) => row.toReversed());
    return determinant(ring, reversed, poll);
  },
};

/** The determinant of a regular matrix, up to its sign. */
export function determinantOf(ring: PolynomialRing<unknown>, matrix: Matrix, run: Run): Promise<Ground> {
  return run.execute('assumptions', determinantTask, plainRing(ring), matrix);
}

/** Vanishes where a separable polynomial, given from its constant coefficient up, loses its degree or has a repeated root. */
export function discriminantOf(ring: PolynomialRing<unknown>, f: readonly Ground[], run: Run): Promise<Ground> {
  return run.execute('assumptions', discriminantTask, plainRing(ring), f);
}
