import type { Residue } from '@modlift/number-theory/internal';
import { type Polynomial, packSupport, parseOrdering } from '@modlift/polynomial';
import { type BlackBox, derivedBox, type Point, randomPoint, type Sampling, type Setting, Unlucky } from './black-box';
import { reconstructWithDegree } from './euclid';
import { evaluate } from './evaluate';
import { type Homogeneity, homogenizedBlock } from './homogeneous';
import { fractionsOnLines, Line } from './lines';
import { blockOf } from './polynomials';
import { columnOf, scaled, valueAt, vectorOf } from './vectors';
import { variableByVariable } from './zippel';

/** For each variable, the degrees in it of some functions. */
export interface AxisDegrees {
  readonly numerators: readonly (readonly number[])[];
  readonly denominators: readonly (readonly number[])[];
}

export function columnsOf<R extends Residue>(
  { field }: Setting<R>,
  box: BlackBox<R>,
  columns: readonly number[],
): BlackBox<R> {
  return derivedBox(box, () => (row) => vectorOf(field, columns.length, (index) => row[columns[index]]));
}

/** The degrees on the lines along the axes through a random point. */
export function* axisDegrees<R extends Residue>(setting: Setting<R>, box: BlackBox<R>): Sampling<R, AxisDegrees> {
  const base = randomPoint(setting);
  const lines = Array.from(base, (_, variable) => Line.along(variable, base));
  const fractions = yield* fractionsOnLines(setting, box, lines);
  return {
    numerators: fractions.map((onLine) => onLine.map(({ numerator }) => Math.max(0, numerator.length - 1))),
    denominators: fractions.map((onLine) => onLine.map(({ denominator }) => denominator.length - 1)),
  };
}

/** The variable in which the degrees are highest. */
export function costliestVariable({ numerators, denominators }: AxisDegrees): number {
  const costs = numerators.map((all, v) =>
    all.reduce((most, degree, i) => Math.max(most, degree + denominators[v][i]), 0),
  );
  return costs.indexOf(Math.max(...costs));
}

/** For each polynomial, its values at the points. */
export function evaluatorOf<R extends Residue>(
  { field, variableCount }: Setting<R>,
  polynomials: readonly Polynomial<R>[],
): (points: readonly Point<R>[]) => ReturnType<typeof evaluate<R>> {
  const support = packSupport(polynomials, variableCount);
  const coefficients = field.concatenate(polynomials.map((f) => f.map((term) => term.coefficient)));
  return (points) => evaluate(field, support, coefficients, points);
}

/**
 * The denominators of the functions of a box, monic in grevlex. A line gives a denominator only up to a factor, which is
 * fixed by the value that is known where the line meets the variables that are done.
 */
export function* interpolateDenominators<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  { numerators, denominators }: AxisDegrees,
  homogeneity?: Homogeneity,
): Sampling<R, Polynomial<R>[]> {
  const { field } = setting;
  const base = randomPoint(setting);
  const found = yield* variableByVariable(setting, box, {
    base,
    degrees: denominators.map((all, variable) => (variable === homogeneity?.variable ? all.map(() => 0) : all)),
    valuesNeeded: (variable, column) => numerators[variable][column] + denominators[variable][column] + 1,
    onLines(variable, known, points) {
      const values = evaluatorOf(setting, known)(points);
      return ({ coefficients, modulus }, index, column) => {
        const residue = columnOf(field, coefficients, column);
        const { denominator } = reconstructWithDegree(field, modulus, residue, numerators[variable][column]) ?? {};
        if (denominator?.length !== denominators[variable][column] + 1) return undefined;
        const atBase = valueAt(field, denominator, base[variable]);
        if (!atBase) return undefined;
        return scaled(field, denominator, field.multiply(values[column][index], field.invert(atBase)));
      };
    },
  });
  function homogenized(f: Polynomial<R>, index: number, { variable, denominatorDegrees }: Homogeneity): Polynomial<R> {
    const section = { variable, value: base[variable] };
    const { monomials, rows } = homogenizedBlock(field, blockOf(field, f), section, [denominatorDegrees[index]]);
    return monomials.map((monomial, place) => ({ coefficient: rows[place][0], monomial }));
  }
  const ordering = parseOrdering('dp', setting.variableCount);
  return (found as Polynomial<R>[]).map((terms, index) => {
    const sorted = (homogeneity ? homogenized(terms, index, homogeneity) : terms).toSorted((a, b) =>
      ordering.compare(b.monomial, a.monomial),
    );
    if (sorted.length === 0) throw new Unlucky('a denominator vanishes');
    const factor = field.invert(sorted[0].coefficient);
    return sorted.map(({ coefficient, monomial }) => ({ coefficient: field.multiply(coefficient, factor), monomial }));
  });
}
