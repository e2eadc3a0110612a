// Homogeneous functions, such as lengths in terms of lengths, are known once they are with one variable fixed.
// Its value is random, since the box may have no values at all where it is 1.
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Monomial, MonomialTable, monomialDegree } from '@modlift/polynomial';
import { type BlackBox, randomPoint, type Sampling, type Setting } from './black-box';
import type { Classes } from './classes';
import { monomialValues } from './evaluate';
import type { Block, SolvedBlock } from './polynomials';
import { degreeOf, scaled, vectorOf } from './vectors';

/** The variable that is fixed, and the degrees that bring it back. Plain data. */
export interface Homogeneity extends Pick<Classes, 'numeratorDegrees' | 'denominatorDegrees'> {
  readonly variable: number;
}

/** Whether each function scales with the power that its degrees give, at one random point. */
export function* looksHomogeneous<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  { classOf, numeratorDegrees, denominatorDegrees }: Classes,
): Sampling<R, boolean> {
  const { field } = setting;
  const point: Vector<R> = randomPoint(setting);
  const factor: R = randomPoint(setting)[0];
  const [before, after] = yield* box([point, scaled(field, point, factor)]);
  if (!before || !after) return false;
  const powerOf = monomialValues(field, field.concatenate([[factor]]));
  const timesPower = (value: R, exponent: number): R => field.multiply(value, powerOf([exponent]));
  return numeratorDegrees.every(
    (degree, i) => timesPower(before[i], degree) === timesPower(after[i], denominatorDegrees[classOf[i]]),
  );
}

/** A variable with its value, which is not zero. */
export interface Section<R extends Residue> {
  readonly variable: number;
  readonly value: R;
}

export function dehomogenizedBox<R extends Residue>(box: BlackBox<R>, { variable, value }: Section<R>): BlackBox<R> {
  return (points) =>
    box(
      points.map((point) => {
        const moved = point.slice();
        moved[variable] = value;
        return moved;
      }),
    );
}

export function dehomogenizedBlock({ width, monomials }: Block, variable: number): Block {
  const table = new MonomialTable();
  for (const monomial of monomials) table.add(monomial.with(variable, 0));
  return { width, monomials: table.monomials };
}

/** Brings each column to its degree. A term of a higher degree comes from bad luck, and is left out. */
export function homogenizedBlock<R extends Residue>(
  field: ResidueField<R>,
  block: SolvedBlock<R>,
  { variable, value }: Section<R>,
  degrees: readonly number[],
): SolvedBlock<R> {
  const [monomials, rows]: [Monomial[], Vector<R>[]] = [[], []];
  const inversePower = monomialValues(field, field.concatenate([[field.invert(value)]]));
  for (const degree of new Set(degrees)) {
    for (const [place, monomial] of block.monomials.entries()) {
      const missing = degree - monomialDegree(monomial);
      if (missing < 0) continue;
      const row = vectorOf(field, degrees.length, (i) => (degrees[i] === degree ? block.rows[place][i] : field.zero));
      if (degreeOf(row) < 0) continue;
      monomials.push(monomial.with(variable, missing));
      rows.push(scaled(field, row, inversePower([missing])));
    }
  }
  return { monomials, rows };
}
