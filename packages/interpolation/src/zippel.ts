import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { Monomial, Polynomial, Term } from '@modlift/polynomial';
import { type BlackBox, inBatches, type Point, type Row, type Sampling, type Setting, Unlucky } from './black-box';
import { Line, lineInterpolator, type Residues, sampleLines } from './lines';
import { interpolatePolynomials } from './polynomials';
import { vectorOf } from './vectors';

/** Polynomials, one for each column of a box, that can be found on each line along an axis. */
export interface AlongAxes<R extends Residue> {
  /** Where each variable stays until its turn comes. */
  readonly base: Point<R>;
  /** For each variable, the degree of each polynomial. */
  readonly degrees: readonly (readonly number[])[];
  /** How many values on a line determine a polynomial. */
  valuesNeeded(variable: number, column: number): number;
  /**
   * Prepares for lines through some points. `known` has the polynomials with this variable and those to come at the base.
   * The function gives a polynomial's coefficients on the line with an index, or undefined if that line is bad.
   */
  onLines(
    variable: number,
    known: readonly Polynomial<R>[],
    points: readonly Point<R>[],
  ): (residues: Residues<R>, index: number, column: number) => Vector<R> | undefined;
}

/** The box whose row at a point has the coefficients of some polynomials on the line along one axis. */
function coefficientsAlong<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  wanted: AlongAxes<R>,
  { variable, columns, count }: Step,
  done: ReadonlySet<number>,
  known: readonly Polynomial<R>[],
): BlackBox<R> {
  const { field } = setting;
  const interpolate = lineInterpolator(setting);
  return function* (points) {
    const rows: Row<R>[] = [];
    for (const [batch] of inBatches(points)) {
      const through = (point: Point<R>): Point<R> =>
        vectorOf(field, point.length, (i) => (done.has(i) ? point : wanted.base)[i]);
      const lines = batch.map((point) => Line.along(variable, through(point)));
      yield* sampleLines(setting, box, lines, count);
      const coefficientsOf = wanted.onLines(variable, known, batch);
      for (const [index, line] of lines.entries()) {
        const residues = line.rows.length < count ? undefined : interpolate(line);
        const parts = columns.map((column) => residues && coefficientsOf(residues, index, column));
        rows.push(parts.includes(undefined) ? undefined : field.concatenate(parts as Vector<R>[]));
      }
    }
    return rows;
  };
}

/** The polynomials in which a variable occurs, and the values that each line along it needs. */
interface Step {
  readonly variable: number;
  readonly columns: readonly number[];
  readonly count: number;
}

/** The last steps have the most lines, so they get the shortest. */
function stepsOf<R extends Residue>({ degrees, valuesNeeded }: AlongAxes<R>): Step[] {
  const steps = degrees.map((all, variable) => {
    const columns = [...all.keys()].filter((column) => all[column] > 0);
    return { variable, columns, count: columns.reduce((most, c) => Math.max(most, valuesNeeded(variable, c)), 0) };
  });
  return steps.filter(({ columns }) => columns.length > 0).sort((a, b) => b.count - a.count);
}

/**
 * Finds polynomials one variable at a time (Zippel 1979). The coefficients of the next variable's powers have only the
 * monomials that are known, since at a random value of it none cancel. Gives up before a step that needs more values than the budget.
 */
export function* variableByVariable<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  wanted: AlongAxes<R>,
  budget: number = Number.POSITIVE_INFINITY,
): Sampling<R, Polynomial<R>[] | undefined> {
  const one: Monomial = new Array(setting.variableCount).fill(0);
  const known = wanted.degrees[0].map((): Polynomial<R> => [{ coefficient: setting.field.one, monomial: one }]);
  const done = new Set<number>();
  for (const step of stepsOf(wanted)) {
    const { variable, columns, count } = step;
    if (columns.some((column) => count * known[column].length > budget)) return undefined;
    if (columns.some((column) => known[column].length === 0)) throw new Unlucky('a polynomial vanishes at the base');
    const blocks = columns.map((column) => ({
      width: wanted.degrees[variable][column] + 1,
      monomials: known[column].map(({ monomial }) => monomial),
    }));
    const along = coefficientsAlong(setting, box, wanted, step, done, known);
    for (const [index, { monomials, rows }] of (yield* interpolatePolynomials(setting, along, blocks)).entries()) {
      const terms: Term<R>[] = [];
      for (const [place, row] of rows.entries()) {
        for (let power = 0; power < row.length; power++) {
          if (row[power]) terms.push({ coefficient: row[power], monomial: monomials[place].with(variable, power) });
        }
      }
      known[columns[index]] = terms;
    }
    done.add(variable);
  }
  return known;
}
