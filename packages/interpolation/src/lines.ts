// In one variable, a function gives away its degrees and its denominator.
import type { Residue, Vector } from '@modlift/number-theory/internal';
import {
  type BlackBox,
  drawDistinct,
  elementsFor,
  type Point,
  type Sampling,
  type Setting,
  Unlucky,
} from './black-box';
import { type Fraction, reconstructWithMargin } from './euclid';
import { interpolationLimits, pastLimit } from './limits';
import { NewtonBasis } from './newton';
import { columnOf, withRoots } from './vectors';

/** A random sequence passes for a fraction with about one chance in 2 to this power, for each of its terms. */
const MARGIN_BITS = 40;

/** Points that have no values are replaced this often. */
const REPLACEMENTS = 6;

/** A line, and the rows that have been found on it. */
export class Line<R extends Residue> {
  readonly nodes: R[] = [];
  readonly rows: Vector<R>[] = [];
  readonly tried: Set<R> = new Set();

  constructor(readonly pointAt: (z: R) => Point<R>) {}

  /** The line that is at `start` for z = 0. */
  static through<R extends Residue>({ field }: Setting<R>, start: Point<R>, direction: Point<R>): Line<R> {
    return new Line((z) => {
      const point = start.slice();
      field.subtractMultiple(point, field.negate(z), direction, 0);
      return point;
    });
  }

  /** The line on which one variable is z, and the others are as in a point. */
  static along<R extends Residue>(variable: number, through: Point<R>): Line<R> {
    return new Line((z) => {
      const point = through.slice();
      point[variable] = z;
      return point;
    });
  }
}

/** Brings each line to so many rows. A line that lies among the bad points stays short. */
export function* sampleLines<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  lines: readonly Line<R>[],
  count: number,
): Sampling<R, void> {
  // Lines with the same nodes can share their Newton basis.
  const shared = drawDistinct(setting, new Set(), count);
  for (let round = 0; round <= REPLACEMENTS; round++) {
    const wanted = lines.flatMap((line) => {
      if (line.tried.size >= 8 && line.nodes.length === 0) return [];
      const nodes = line.tried.size === 0 ? shared : drawDistinct(setting, line.tried, count - line.nodes.length);
      for (const z of nodes) line.tried.add(z);
      return nodes.map((z) => ({ line, z }));
    });
    if (wanted.length === 0) return;
    const rows = yield* box(wanted.map(({ line, z }) => line.pointAt(z)));
    for (const [index, row] of rows.entries()) {
      if (!row) continue;
      wanted[index].line.nodes.push(wanted[index].z);
      wanted[index].line.rows.push(row);
    }
  }
}

/** The polynomials that have the values found on a line, as rows of coefficients, and the one that vanishes there. */
export interface Residues<R extends Residue> {
  readonly coefficients: readonly Vector<R>[];
  readonly modulus: Vector<R>;
}

/** Interpolates on one line after another. */
export function lineInterpolator<R extends Residue>({ field, poll }: Setting<R>): (line: Line<R>) => Residues<R> {
  let last: { basis: NewtonBasis<R>; modulus: Vector<R> } | undefined;
  return ({ nodes, rows }) => {
    poll();
    if (last?.basis.nodes.length !== nodes.length || last.basis.nodes.some((node, i) => node !== nodes[i])) {
      last = { basis: new NewtonBasis(field, [...nodes]), modulus: withRoots(field, nodes) };
    }
    return { coefficients: last.basis.interpolate(rows), modulus: last.modulus };
  };
}

/** For each line, each function as a fraction in z. Points are added until some are left over. */
export function* fractionsOnLines<R extends Residue>(
  setting: Setting<R>,
  box: BlackBox<R>,
  lines: readonly Line<R>[],
): Sampling<R, Fraction<R>[][]> {
  const { field } = setting;
  const margin = elementsFor(field, MARGIN_BITS);
  const interpolate = lineInterpolator(setting);
  const found = new Map<Line<R>, (Fraction<R> | undefined)[]>();
  const most = interpolationLimits.degree + 1 + margin;
  for (let open = lines, count = margin + 2; open.length > 0; count = Math.min(4 * Math.ceil(0.35 * count), most)) {
    yield* sampleLines(setting, box, open, count);
    open = open.filter((line) => {
      if (line.rows.length < count) throw new Unlucky('a line has too few good points');
      const { coefficients, modulus } = interpolate(line);
      const fractions = Array.from(line.rows[0], (_, column) => {
        setting.poll();
        const known = found.get(line)?.[column];
        return known ?? reconstructWithMargin(field, modulus, columnOf(field, coefficients, column), margin);
      });
      found.set(line, fractions);
      return fractions.includes(undefined);
    });
    if (open.length > 0 && count === most) throw pastLimit(`a degree is above ${interpolationLimits.degree}`);
  }
  return lines.map((line) => found.get(line) as Fraction<R>[]);
}
