import type { Task } from '@modlift/modular';
import { absolute, type Rational, rational } from '@modlift/number-theory';
import type { Branch } from '@modlift/primdec';
import { type Ball, complexRoots, type IntegerPolynomial, type Root, realRoots } from '@modlift/univariate-q';
import { type Conjugates, isZeroPart, type Part } from './axes';
import { type Coordinate, firstBitsOf, rationalCoordinate, roundCoordinate, SPARE_BITS } from './coordinate';

export interface Point {
  /** The index of its root, among those of the branch. */
  readonly index: number;
  readonly real: boolean;
  readonly disc: Ball;
  readonly coordinates: readonly Coordinate[];
}

export interface PointRequest {
  readonly digits: number;
  readonly complex: boolean;
  /** The roots are dealt out in pairs to so many requests, of which this is the one with the index `share`. */
  readonly shares: number;
  readonly share: number;
  /** For the variables whose minimal polynomials are known. */
  readonly conjugates: ReadonlyMap<number, Conjugates>;
}

/** The points, or the variables whose minimal polynomials it takes to tell whether a part is zero. */
export type PointOutcome = { readonly points: Point[] } | { readonly undecided: number[] };

/** On an irreducible branch a coordinate is rational only if it is constant, and then its fraction cancels. */
function constantValue(numerator: IntegerPolynomial, denominator: IntegerPolynomial): Rational | undefined {
  const top = denominator.length - 1;
  const [above, below] = [numerator[top] ?? 0n, denominator[top]];
  return denominator.every((c, i) => (numerator[i] ?? 0n) * below === c * above) ? rational(above, below) : undefined;
}

/** The values of one irrational coordinate at the roots of a branch. */
class Column {
  private readonly balls: Map<string, Ball> = new Map();

  constructor(
    private readonly roots: readonly Root[],
    private readonly numerator: IntegerPolynomial,
    private readonly denominator: IntegerPolynomial,
    private readonly digits: number,
    private readonly poll: () => void,
  ) {}

  /** Whether the root is not real, and a part of the value is too near zero for the first enclosure to tell. */
  nearsAnAxis(index: number): boolean {
    if (this.roots[index].real) return false;
    const { re, im, radius } = this.ball(index, firstBitsOf(this.digits));
    return absolute(re) <= radius || absolute(im) <= radius;
  }

  coordinate(index: number, conjugates: Conjugates | undefined): Coordinate {
    const { real } = this.roots[index];
    const isZero = (part: Part, bits: number): boolean => {
      if (real || !conjugates) return real && part === 'im';
      const balls = this.roots.map((_, other) => this.ball(other, bits));
      return isZeroPart(balls, index, part, conjugates);
    };
    return roundCoordinate({ enclose: (bits) => this.ball(index, bits), isZero, mayTie: !real }, this.digits);
  }

  /** A value of the lower half-plane follows its conjugate, and is the mirror image of it. */
  private ball(index: number, bits: number): Ball {
    const root = this.roots[index];
    if (!root.real && root.enclosure(0).im < 0n) {
      const conjugate = this.ball(index - 1, bits);
      return { ...conjugate, im: -conjugate.im };
    }
    this.poll();
    const ball = this.balls.get(`${index}/${bits}`) ?? root.evaluate(this.numerator, this.denominator, bits);
    this.balls.set(`${index}/${bits}`, ball);
    return ball;
  }
}

/** A share of the points of an irreducible branch. Each share isolates all the roots, and finds them in the same order. */
export const pointTask: Task<Branch, PointRequest, PointOutcome> = {
  name: 'solve/points',
  run({ eliminant, numerators, denominator }, { digits, complex, share, shares, conjugates }, poll) {
    poll();
    const roots = (complex ? complexRoots : realRoots)(eliminant, { poll });
    // Conjugates come last, and stay together.
    const own = [...roots.keys()].filter((index) => ((roots.length - 1 - index) >> 1) % shares === share);
    const discs = own.map((index) => roots[index].enclosure(SPARE_BITS));
    // Roots know a frozen polynomial again without comparing its coefficients.
    const [below, ...above] = [denominator, ...numerators].map((g) => Object.freeze(g.slice()));
    const columns = above.map(
      (numerator) => constantValue(numerator, below) ?? new Column(roots, numerator, below, digits, poll),
    );
    const undecided = [...columns.entries()]
      .filter(
        ([variable, column]) =>
          column instanceof Column && !conjugates.has(variable) && own.some((index) => column.nearsAnAxis(index)),
      )
      .map(([variable]) => variable);
    if (undecided.length > 0) return { undecided };
    const constants = columns.map((exact) => (exact instanceof Column ? exact : rationalCoordinate(exact, digits)));
    const points = own.map((index, place) => ({
      index,
      real: roots[index].real,
      disc: discs[place],
      coordinates: constants.map((column, variable) =>
        column instanceof Column ? column.coordinate(index, conjugates.get(variable)) : column,
      ),
    }));
    return { points };
  },
};
