import { modulo, type Rational, rational } from '@modlift/number-theory';
import { type Evaluator, rationals, type Value } from '@modlift/polynomial';
import type { Angle } from './angles';
import type { Auxiliaries } from './auxiliaries';
import type { Roots } from './roots';
import type { Trigonometric } from './words';

/** The cosine and the sine of an angle. */
export type Point<T> = readonly [cos: Value<T>, sin: Value<T>];

/** Expands the functions of an angle by the addition formulas. */
export class Trigonometry<T> {
  /**
   * @param points The variables of each unknown angle.
   * @param parts A multiple of the denominator of every phase that is no multiple of π/12.
   */
  constructor(
    private readonly evaluator: Evaluator<T>,
    private readonly auxiliaries: Auxiliaries<T>,
    private readonly roots: Roots<T>,
    private readonly points: ReadonlyMap<string, Point<T>>,
    private readonly parts: number,
  ) {}

  value(name: Trigonometric, angle: Angle, at: number): Value<T> {
    const { evaluator } = this;
    const { multiples, phase } = angle;
    const isQuotient = name === 'tan' || name === 'cot';
    if (isQuotient && multiples.size === 0 && (phase.denominator === 3n || phase.denominator === 6n)) {
      // The double angle has a rational cosine, which keeps √3 out of the denominator.
      const [cos, sin] = ([0, 1] as const).map((i) => this.ofPhase(rationals.add(phase, phase), i, false, at));
      return evaluator.divide(
        sin,
        evaluator.sum([rationals.one, name === 'tan' ? cos : evaluator.negate(cos, at)], at),
        at,
      );
    }
    let unknown: Point<T> = [rationals.one, rationals.zero];
    for (const [key, n] of multiples)
      unknown = this.add(unknown, this.times(this.points.get(key) as Point<T>, n, at), at);
    // In a quotient, the √2 of an odd multiple of π/4 cancels.
    const cancels = isQuotient && phase.denominator === 4n;
    const coordinate = (which: 0 | 1): Value<T> => {
      const known = (i: 0 | 1): Value<T> => this.ofPhase(phase, i, cancels, at);
      return multiples.size === 0 ? known(which) : this.add(unknown, [known(0), known(1)], at)[which];
    };
    if (name === 'cos' || name === 'sin') return coordinate(name === 'cos' ? 0 : 1);
    const below = coordinate(name === 'tan' || name === 'sec' ? 0 : 1);
    if (this.roots.numberOf(below)?.numerator === 0n) {
      evaluator.scanner.refuse('division-by-zero', `division by zero: ${name} has a pole at this angle`, at);
    }
    const above = name === 'sec' || name === 'csc' ? rationals.one : coordinate(name === 'tan' ? 1 : 0);
    return evaluator.divide(above, below, at);
  }

  private add([a, b]: Point<T>, [c, d]: Point<T>, at: number): Point<T> {
    const { evaluator } = this;
    const times = (x: Value<T>, y: Value<T>): Value<T> => evaluator.multiply(x, y, at);
    return [
      evaluator.sum([times(a, c), evaluator.negate(times(b, d), at)], at),
      evaluator.sum([times(b, c), times(a, d)], at),
    ];
  }

  private times(point: Point<T>, n: number, at: number): Point<T> {
    if (n < 0) return this.times([point[0], this.evaluator.negate(point[1], at)], -n, at);
    if (n === 1) return point;
    const half = this.times(point, n >> 1, at);
    const even = this.add(half, half, at);
    return n % 2 === 0 ? even : this.add(even, point, at);
  }

  /** The cosine (0) or the sine (1) of phase·π or, if `isSign`, only its sign. */
  private ofPhase({ numerator, denominator }: Rational, which: 0 | 1, isSign: boolean, at: number): Value<T> {
    const isByRoots = 12n % denominator === 0n;
    const n = isByRoots ? 12 : this.parts;
    // By symmetry, the angle kπ/n comes to lie in the first quadrant.
    let k = Number(modulo(numerator, 2n * denominator)) * (n / Number(denominator));
    const isBelow = k > n;
    if (isBelow) k = 2 * n - k;
    const isLeft = 2 * k > n;
    if (isLeft) k = n - k;
    let value: Value<T> = rationals.one;
    if (!isByRoots) value = this.ofParts(k, which, at);
    else if (!isSign) value = this.cosineOfTwelfths(which === 0 ? k : 6 - k, at);
    return (which === 0 ? isLeft : isBelow) ? this.evaluator.negate(value, at) : value;
  }

  private ofParts(k: number, which: 0 | 1, at: number): Value<T> {
    const { parts } = this;
    const [cos, sin] = (['cos', 'sin'] as const).map((kind) => this.auxiliaries.variableFor({ kind, parts }, at));
    // The complementary angle may have the lower degree.
    if (parts % 2 === 0 && 4 * k > parts) return this.times([cos, sin], parts / 2 - k, at)[1 - which];
    return this.times([cos, sin], k, at)[which];
  }

  /** cos(kπ/12), for k from 0 to 6. */
  private cosineOfTwelfths(k: number, at: number): Value<T> {
    const { evaluator } = this;
    const halfRoot = (n: bigint): Value<T> =>
      evaluator.multiply(rational(1n, 2n), this.roots.principal(rational(n), 2, at), at);
    if (k !== 1 && k !== 5) return halfRoot([4n, 0n, 3n, 2n, 1n, 0n, 0n][k]);
    return evaluator.multiply(halfRoot(2n), evaluator.sum([halfRoot(3n), rational(k === 1 ? 1n : -1n, 2n)], at), at);
  }
}
