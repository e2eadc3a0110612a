import type { Residue, Vector } from '@modlift/number-theory/internal';
import type { Monomial, Polynomial, Term } from '@modlift/polynomial';
import { type BlackBox, inBatches, type Point, type Row, type Sampling, type Setting } from './black-box';
import { Line, lineInterpolator, type Residues, sampleLines } from './lines';
import { interpolatePolynomials } from './polynomials';

/** Polynomials, one for each column of a box, that can be found on each line along an axis. */
export interface AlongAxes<R extends Residue> {
  /** Where each variable stays until its turn comes. */
  readonly base: Point<R>;
  /** For each variable, the degree of each polynomial. */
  readonly degrees: readonly (readonly number[])[];
  /** How many values on a line determine a polynomial. */
  valuesNeeded(variable: number, column: number): number;
  /**
   * Prepares for lines through some points. `known` has the polynomials with this variable and the later ones at the base.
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
  known: readonly Polynomial<R>[],
): BlackBox<R> {
  const { field } = setting;
  const interpolate = lineInterpolator(setting);
  return function* (points) {
    const rows: Row<R>[] = [];
    for (const [batch] of inBatches(points)) {
      const through = (point: Point<R>): Point<R> =>
        field.concatenate([point.slice(0, variable), wanted.base.slice(variable)]);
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

/**
 * Finds polynomials one variable at a time (Zippel 1979). The coefficients of the next variable's powers have only the
 * monomials that are known, since at a random value of it none cancel. Gives up before it needs more values than the budget.
 */
export function* variableByVariable<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  wanted: AlongAxes<R>,
  budget: number = Number.POSITIVE_INFINITY,
): Sampling<R, Polynomial<R>[] | undefined> {
  const one: Monomial = new Array(setting.variableCount).fill(0);
  const known = wanted.degrees[0].map((): Polynomial<R> => [{ coefficient: setting.field.one, monomial: one }]);
  let spent = 0;
  for (const [variable, degrees] of wanted.degrees.entries()) {
    const columns = [...degrees.keys()].filter((column) => degrees[column] > 0 && known[column].length > 0);
    if (columns.length === 0) continue;
    const most = (size: (column: number) => number): number => columns.reduce((m, c) => Math.max(m, size(c)), 0);
    const count = most((column) => wanted.valuesNeeded(variable, column));
    spent += count * most((column) => known[column].length);
    if (spent > budget) return undefined;
    const blocks = columns.map((column) => ({
      width: degrees[column] + 1,
      monomials: known[column].map(({ monomial }) => monomial),
    }));
    const along = coefficientsAlong(setting, box, wanted, { variable, columns, count }, [...known]);
    for (const [index, { monomials, rows }] of (yield* interpolatePolynomials(setting, along, blocks)).entries()) {
      const terms: Term<R>[] = [];
      for (const [place, row] of rows.entries()) {
        for (let power = 0; power < row.length; power++) {
          if (row[power]) terms.push({ coefficient: row[power], monomial: monomials[place].with(variable, power) });
        }
      }
      known[columns[index]] = terms;
    }
  }
  return known;
}
