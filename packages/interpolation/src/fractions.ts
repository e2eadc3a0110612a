// Lists of rational functions in typed arrays.
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Polynomial, type RationalFunction, type Support, type Term, unpackMonomials } from '@modlift/polynomial';
import { startsOf } from '@modlift/polynomial/internal';
import type { Point, Row } from './black-box';
import { evaluate } from './evaluate';
import { columnOf, inverses } from './vectors';

/** Rational functions without their coefficients. Plain data. */
export interface FractionSupport {
  /** Some denominators, and then the numerator of each function. */
  readonly support: Support;
  /** For each function, which denominator it has. */
  readonly classOf: Uint32Array;
}

/** The row at each point, unless a denominator vanishes there. */
export function evaluateFractions<R extends Residue>(
  field: ResidueField<R>,
  { support, classOf }: FractionSupport,
  coefficients: Vector<R>,
  points: readonly Point<R>[],
): Row<R>[] {
  const values = evaluate(field, support, coefficients, points);
  const first = values.length - classOf.length;
  const denominators = values.slice(0, first);
  return points.map((_, index) => {
    const below = columnOf(field, denominators, index);
    for (const value of below) if (!value) return undefined;
    const [factors, row] = [inverses(field, below), field.zeros(classOf.length)];
    for (let i = 0; i < row.length; i++) row[i] = field.multiply(values[first + i][index], factors[classOf[i]]);
    return row;
  });
}

/** Builds functions on demand. `coefficientsOf` gives those of one polynomial of the support, none of them zero. */
export function fractionBuilder<T>(
  { support, classOf }: FractionSupport,
  coefficientsOf: (polynomial: number, start: number) => ArrayLike<T>,
): (index: number) => RationalFunction<T> {
  const [monomials, starts] = [unpackMonomials(support), startsOf(support)];
  const polynomial = (index: number): Polynomial<T> =>
    Array.from(
      coefficientsOf(index, starts[index]),
      (coefficient, i): Term<T> => ({ coefficient, monomial: monomials[support.monomials[starts[index] + i]] }),
    );
  const denominators: Polynomial<T>[] = [];
  return (index) => {
    denominators[classOf[index]] ??= polynomial(classOf[index]);
    return { numerator: polynomial(starts.length - classOf.length + index), denominator: denominators[classOf[index]] };
  };
}
