import { createRandom, type Random } from '@modlift/number-theory';
import type { Residue } from '@modlift/number-theory/internal';
import type { PolynomialRing, RationalFunction } from '@modlift/polynomial';
import { residuesOf } from '@modlift/polynomial/internal';
import { askDriver, drive, type Row, randomPoint, type Sampling, type Setting, unlessUnlucky } from './black-box';
import { fractionBuilder } from './fractions';
import { agreesAtFreshPoints, discover, type Interpolant } from './rational-functions';

export interface InterpolationOptions {
  /** The source of the points. By default they are the same in each call. */
  readonly random?: Random;
  /** Called often. Throw from it to stop the work. */
  readonly poll?: () => void;
}

const ATTEMPTS = 8;

function* interpolateAndTest<R extends Residue>(setting: Setting<R>): Sampling<R, Interpolant<R> | undefined> {
  const [row] = yield* askDriver([randomPoint(setting)]);
  if (!row) return undefined;
  const found = yield* discover(setting, new Array(row.length).fill(1));
  return (yield* agreesAtFreshPoints(setting, found.shape, found.coefficients)) ? found : undefined;
}

/**
 * Rational functions over a finite field, from a function that gives the values of all of them at a point, or undefined
 * where it cannot. No degrees need be known, and sparse functions take few points. The results are in lowest terms, with
 * monic denominators, and have passed a test at fresh points. Degrees must be far below the size of the field.
 * @throws RangeError if the field is infinite, or if no functions are found: the field is too small, or the values are
 * those of no rational functions. InputError if a numerator and its denominator have a degree above 8,000 together.
 */
export function interpolateRationalFunctions<T extends number | bigint>(
  ring: PolynomialRing<T>,
  valuesAt: (point: readonly T[]) => readonly T[] | undefined,
  { random = createRandom(0), poll = (): void => {} }: InterpolationOptions = {},
): RationalFunction<T>[] {
  if (ring.field.characteristic === 0 || ring.field.parameters || ring.variables.length === 0) {
    throw new RangeError('expected a ring over a finite field, with at least one variable');
  }
  const field = residuesOf(ring.field);
  const setting = { field, variableCount: ring.variables.length, random, poll };
  const rowAt = (point: Iterable<T>): Row<T> => {
    poll();
    const values = valuesAt([...point]);
    return values && field.concatenate([values]);
  };
  for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
    const found = drive(unlessUnlucky(interpolateAndTest(setting)), (points) => points.map(rowAt));
    if (!found) continue;
    const { shape, coefficients } = found;
    const build = fractionBuilder(shape, (index, start) =>
      coefficients.slice(start, start + shape.support.lengths[index]),
    );
    return Array.from(shape.classOf, (_, index) => {
      const { numerator, denominator } = build(index);
      const below = ring.fromTerms(denominator);
      const factor = ring.field.invert(below[0].coefficient);
      return { numerator: ring.scale(ring.fromTerms(numerator), factor), denominator: ring.scale(below, factor) };
    });
  }
  throw new RangeError(`found no rational functions with these values in a field of ${field.size} elements`);
}
