import type { Rational } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';
import type { Polynomial } from '@modlift/polynomial';
import { contours } from 'd3-contour';
import { SIDE, type View } from '../protocol';

/** The grid has a sample for each unit of the view, and this many beyond each edge, where contours close unseen. */
const MARGIN = 6;
const SAMPLES = SIDE + 2 * MARGIN;

/** A value below this share of the sum of its terms' sizes may owe its sign to rounding. */
const NOISE = 1e-15;

/** The terms of f(sx, sy), divided by the largest coefficient, so that no number overflows on the unit square. */
function scaledTerms(f: Polynomial<Rational>, scale: number): { coefficient: number; i: number; j: number }[] {
  const sizes = f.map(
    ({ coefficient, monomial: [i, j] }) =>
      log2(coefficient.numerator) - log2(coefficient.denominator) + (i + j) * Math.log2(scale),
  );
  const largest = Math.max(...sizes);
  return f.map(({ coefficient, monomial: [i, j] }, index) => ({
    coefficient: (coefficient.numerator < 0n ? -1 : 1) * 2 ** (sizes[index] - largest),
    i,
    j,
  }));
}

/** The values of f on the grid, up to a positive factor, from the top row down. */
function sample(f: Polynomial<Rational>, { centre, radius }: View): Float64Array {
  const scale = Math.max(...centre.map(Math.abs)) + radius;
  const terms = scaledTerms(f, scale);
  const offsets = Float64Array.from({ length: SAMPLES }, (_, k) => ((2 * (k - MARGIN + 0.5)) / SIDE - 1) * radius);
  const columns = [...new Set(terms.map(({ i }) => i))].map((exponent) => ({
    powers: offsets.map((offset) => ((centre[0] + offset) / scale) ** exponent),
    terms: terms.filter(({ i }) => i === exponent),
  }));
  const values = new Float64Array(SAMPLES * SAMPLES);
  for (const [line, offset] of offsets.entries()) {
    const row = values.subarray(line * SAMPLES, (line + 1) * SAMPLES);
    const sizes = new Float64Array(SAMPLES);
    for (const column of columns) {
      const parts = column.terms.map(({ coefficient, j }) => coefficient * ((centre[1] - offset) / scale) ** j);
      const sum = parts.reduce((total, part) => total + part, 0);
      const size = parts.reduce((total, part) => total + Math.abs(part), 0);
      for (let k = 0; k < SAMPLES; k++) {
        row[k] += sum * column.powers[k];
        sizes[k] += size * Math.abs(column.powers[k]);
      }
    }
    for (let k = 0; k < SAMPLES; k++) if (!(Math.abs(row[k]) > NOISE * sizes[k])) row[k] = 0;
  }
  return values;
}

/**
 * Near a cusp or a tangency two branches pass between neighbouring samples, which all have one sign. Where the
 * parabola through three samples in a row or a column has the other sign at its vertex, the middle one takes that value.
 */
function withSlivers(values: Float64Array): number[] {
  const result = Array.from(values);
  for (const step of [1, SAMPLES]) {
    for (let k = SAMPLES; k < values.length - SAMPLES; k++) {
      const before = values[k - step] / values[k] - 1;
      const after = values[k + step] / values[k] - 1;
      if (!(before >= 0 && after >= 0)) continue;
      const vertex = 1 - (after - before) ** 2 / (8 * (after + before));
      if (vertex < 0) result[k] = vertex * values[k];
    }
  }
  return result;
}

/** An SVG path along which a polynomial in two variables changes its sign. */
export function trace(f: Polynomial<Rational>, view: View): string {
  const { coordinates } = contours()
    .size([SAMPLES, SAMPLES])
    .contour(withSlivers(sample(f, view)), 0);
  const pathOf = (ring: number[][]): string => {
    let isDrawing = false;
    const steps = ring.map((point) => {
      const wasDrawing = isDrawing;
      isDrawing = point.every((value) => value > 1 && value < SAMPLES - 1);
      return isDrawing ? (wasDrawing ? 'L' : 'M') + point.map((value) => (value - MARGIN).toFixed(2)).join(' ') : '';
    });
    return steps.join('');
  };
  return coordinates.flat().map(pathOf).join('');
}
