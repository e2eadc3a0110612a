import type { Residue, Vector } from '@modlift/number-theory/internal';
import { univariateRingOver } from '@modlift/univariate/internal';
import {
  type BlackBox,
  combinationsOf,
  elementsFor,
  randomPoint,
  type Sampling,
  type Setting,
  Unlucky,
} from './black-box';
import type { Fraction } from './euclid';
import { fractionsOnLines, Line, sampleLines } from './lines';
import { NewtonBasis } from './newton';
import { columnOf, degreeOf, scaled, valueAt } from './vectors';

/** A numerator and a denominator that share a root on a line by chance do not on lines with so many bits together. */
const LINE_BITS = 26;

/** The functions, sorted by their denominators. */
export interface Classes {
  /** For each function, the number of its class. */
  readonly classOf: Uint32Array;
  /** For each function, the degree of its numerator, or 0 if it is zero. */
  readonly numeratorDegrees: readonly number[];
  /** For each class, the function with the least degree, and the degree of the denominator. */
  readonly representatives: readonly number[];
  readonly denominatorDegrees: readonly number[];
}

/** A function in lowest terms on a line. */
interface Restricted {
  /** The same for equal denominators. */
  readonly key: string;
  readonly numeratorDegree: number;
  readonly denominatorDegree: number;
}

/** The functions of one group, from their values and from a random combination, whose denominator they all divide. */
function restrictGroup<R extends Residue>(
  { field, poll }: Setting<R>,
  basis: NewtonBasis<R>,
  values: readonly Vector<R>[],
  { denominator }: Fraction<R>,
): Restricted[] {
  const ring = univariateRingOver(field, poll);
  const common = ring.monic([...denominator]);
  const rows = basis.interpolate(values.map((row, j) => scaled(field, row, valueAt(field, common, basis.nodes[j]))));
  if (degreeOf(rows[rows.length - 1]) >= 0) throw new Unlucky('a combination has lost a degree');
  const keys = new Map<string, string>();
  return Array.from(rows[0], (_, column) => {
    const numerator = columnOf(field, rows, column);
    const gcd = common.length > 1 ? ring.gcd([...numerator], common) : common;
    const name = gcd.join();
    const key = keys.get(name) ?? ring.divide(common, gcd).quotient.join();
    keys.set(name, key);
    const numeratorDegree = Math.max(0, degreeOf(numerator) - (gcd.length - 1));
    return { key, numeratorDegree, denominatorDegree: common.length - gcd.length };
  });
}

/** Sorts the functions by the denominators that they have on random lines. Those of a group should have much in common. */
export function* classify<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  groups: readonly number[],
): Sampling<R, Classes> {
  const { field } = setting;
  const lines = Array.from({ length: elementsFor(field, LINE_BITS) }, () =>
    Line.through(setting, randomPoint(setting), randomPoint(setting)),
  );
  const combined = yield* fractionsOnLines(setting, combinationsOf(setting, box, groups), lines);
  const onLines: Restricted[][] = [];
  for (const [index, fractions] of combined.entries()) {
    const line = new Line(lines[index].pointAt);
    const count = fractions.reduce((most, { numerator }) => Math.max(most, numerator.length), 0) + 1;
    yield* sampleLines(setting, box, [line], count);
    if (line.rows.length < count) throw new Unlucky('a line has too few good points');
    const basis = new NewtonBasis(field, line.nodes);
    let end = 0;
    const restricted = fractions.flatMap((fraction, group) => {
      end += groups[group];
      const rows = line.rows.slice(0, fraction.numerator.length + 1);
      const values = rows.map((row) => row.slice(end - groups[group], end));
      return restrictGroup(setting, basis, values, fraction);
    });
    onLines.push(restricted);
  }

  const numbers = new Map<string, number>();
  const [numeratorDegrees, representatives, denominatorDegrees]: number[][] = [[], [], []];
  const classOf = Uint32Array.from(onLines[0], (_, column) => {
    const all = onLines.map((restricted) => restricted[column]);
    const key = all.length === 1 ? all[0].key : all.map((one) => one.key).join(';');
    const number = numbers.get(key) ?? numbers.size;
    numbers.set(key, number);
    numeratorDegrees.push(Math.max(...all.map((one) => one.numeratorDegree)));
    denominatorDegrees[number] = Math.max(...all.map((one) => one.denominatorDegree));
    representatives[number] ??= column;
    if (numeratorDegrees[column] < numeratorDegrees[representatives[number]]) representatives[number] = column;
    return number;
  });
  return { classOf, numeratorDegrees, representatives, denominatorDegrees };
}
