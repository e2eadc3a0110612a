// Coefficients that are rational functions, and their values at points.
import { evaluateFractions, type FractionSupport, type Point, type Row } from '@modlift/interpolation/internal';
import { once, type System } from '@modlift/modstd/internal';
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { InputError, type Polynomial, packSupport, type RationalFunction, totalDegree } from '@modlift/polynomial';

/** A line needs more points than a coefficient has degrees, and the work grows with their square. */
const MOST_DEGREE = 4000;

export interface ParametricSystem<T> extends System<RationalFunction<T>> {
  readonly parameterCount: number;
}

/** Rational functions in typed arrays, but for their coefficients in the ground field. */
export interface PackedFunctions<T> extends FractionSupport {
  readonly coefficients: readonly T[];
}

export function packFunctions<T>(
  functions: readonly RationalFunction<T>[],
  parameterCount: number,
): PackedFunctions<T> {
  const numbers = new Map<Polynomial<T>, number>();
  const classOf = Uint32Array.from(
    functions,
    ({ denominator }) => numbers.get(denominator) ?? numbers.set(denominator, numbers.size).size - 1,
  );
  const polynomials = [...numbers.keys(), ...functions.map(({ numerator }) => numerator)];
  const coefficients = polynomials.flatMap((f) => f.map(({ coefficient }) => coefficient));
  return { support: packSupport(polynomials, parameterCount), classOf, coefficients };
}

const packedSystems = once((system: ParametricSystem<unknown>) =>
  packFunctions(system.coefficients, system.parameterCount),
);

/** The coefficients of a system, packed once for all places. */
export function functionsOf<T>(system: ParametricSystem<T>): PackedFunctions<T> {
  return packedSystems(system) as PackedFunctions<T>;
}

/** The functions' values at points of a finite field, given the images of their own coefficients there. */
export function valuesOf<R extends Residue>(
  field: ResidueField<R>,
  functions: FractionSupport,
  images: Vector<R>,
): (points: readonly Point<R>[]) => Row<R>[] {
  return (points) => evaluateFractions(field, functions, images, points);
}

/** @throws InputError if a coefficient is past the limit. */
export function checkDegrees<T>(polynomials: readonly Polynomial<RationalFunction<T>>[]): void {
  for (const { coefficient } of polynomials.flat()) {
    const degree = Math.max(totalDegree(coefficient.numerator), totalDegree(coefficient.denominator));
    if (degree <= MOST_DEGREE) continue;
    throw new InputError('limit', `expected a degree of at most ${MOST_DEGREE} in the parameters, got ${degree}`);
  }
}

export function noRestriction(): never {
  throw new TypeError('a field of rational functions has no finite degree over its prime field');
}
