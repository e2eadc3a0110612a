// Homogeneous functions, such as lengths in terms of lengths, are known once they are with one variable set to 1.
import type { Residue, ResidueField, Vector } from '@modlift/number-theory/internal';
import { type Monomial, MonomialTable, monomialDegree } from '@modlift/polynomial';
import { type BlackBox, randomPoint, type Sampling, type Setting } from './black-box';
import type { Classes } from './classes';
import type { Block, SolvedBlock } from './polynomials';
import { degreeOf, scaled, vectorOf } from './vectors';

/** The variable that is set to 1, and the degrees that bring it back. Plain data. */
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
  const [point, factor] = [randomPoint(setting), randomPoint(setting)[0]];
  const [before, after] = yield* box([point, scaled(field, point, factor)]);
  if (!before || !after) return false;
  const powers = [field.one];
  const timesPower = (value: R, exponent: number): R => {
    while (powers.length <= exponent) powers.push(field.multiply(powers[powers.length - 1], factor));
    return field.multiply(value, powers[exponent]);
  };
  return numeratorDegrees.every(
    (degree, i) => timesPower(before[i], degree) === timesPower(after[i], denominatorDegrees[classOf[i]]),
  );
}

export function dehomogenizedBox<R extends Residue>(
  field: ResidueField<R>,
  box: BlackBox<R>,
  variable: number,
): BlackBox<R> {
  return (points) =>
    box(points.map((point) => vectorOf(field, point.length, (i) => (i === variable ? field.one : point[i]))));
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
  variable: number,
  degrees: readonly number[],
): SolvedBlock<R> {
  const [monomials, rows]: [Monomial[], Vector<R>[]] = [[], []];
  for (const degree of new Set(degrees)) {
    for (const [place, monomial] of block.monomials.entries()) {
      const missing = degree - monomialDegree(monomial);
      if (missing < 0) continue;
      const row = vectorOf(field, degrees.length, (i) => (degrees[i] === degree ? block.rows[place][i] : field.zero));
      if (degreeOf(row) < 0) continue;
      monomials.push(monomial.with(variable, missing));
      rows.push(row);
    }
  }
  return { monomials, rows };
}
