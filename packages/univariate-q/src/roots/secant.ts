import { absolute, bitLength, type Rational } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';
import { accuracy, type Ball, logModulus, logRadius, type Point, shift } from './ball';
import type { Isolation } from './descartes';
import type { Evaluator } from './horner';
import type { Locator } from './locator';

/** A positive point, and a value there whose sign is certain. */
interface Sample extends Point {
  readonly value: Ball;
}

/**
 * Quadratic interval refinement (Abbott 2006) of a positive root of a polynomial with no rational root. The secant
 * picks one cell of a grid and two signs confirm it; each success doubles the bits that the next step tries for.
 */
export class SecantLocator implements Locator {
  private lower: Sample;
  private upper: Sample;
  private stepBits = 3;

  /** `expected` is a guess at the cancellation. */
  constructor(
    private readonly f: Evaluator,
    { lower, upper, lowerSign }: Isolation,
    expected: number,
  ) {
    const logWidth =
      log2(upper.numerator * lower.denominator - lower.numerator * upper.denominator) -
      log2(upper.denominator * lower.denominator);
    const inside = (end: Rational, exponent: number, offset: bigint): Sample => {
      const point = { re: shift(end.numerator, -exponent) / end.denominator + offset, im: 0n, exponent };
      return this.sample(point, f.largestTerm(logModulus(point)) - expected - 48);
    };
    // Dyadic points move towards the ends until the root lies between two of them.
    const ends: (Sample | undefined)[] = [undefined, undefined];
    for (let bits = 4; !ends[0] || !ends[1]; bits *= 2) {
      const exponent = Math.floor(logWidth) - bits;
      for (const side of [0, 1]) {
        if (ends[side]) continue;
        const sample = side ? inside(upper, exponent, -1n) : inside(lower, exponent, 1n);
        ends[sample.value.re < 0n === lowerSign < 0 ? 0 : 1] = sample;
      }
    }
    [this.lower, this.upper] = [ends[0], ends[1]];
  }

  enclose(bits: number): Ball {
    for (;;) {
      const exponent = Math.min(this.lower.exponent, this.upper.exponent);
      const [low, high] = [this.lower, this.upper].map((end) => shift(end.re, end.exponent - exponent));
      const ball = { re: low + high, im: 0n, radius: high - low, exponent: exponent - 1 };
      const missing = bits - accuracy(ball);
      if (missing <= 0) return ball;
      if (high > 8n * low) this.probe(1n, exponent + ((bitLength(low) + bitLength(high)) >> 1) - 1, 0);
      else this.step(low, high, exponent, missing + 2);
    }
  }

  cancellation(): number {
    const logRoot = logModulus(this.upper);
    const logSlope = this.logRise() + accuracy(this.enclose(-Infinity)) - logRoot;
    return Math.max(0, Math.ceil(this.f.largestTerm(logRoot) - logSlope - logRoot));
  }

  private logRise(): number {
    return Math.max(logModulus(this.lower.value), logModulus(this.upper.value));
  }

  private step(low: bigint, high: bigint, exponent: number, missing: number): void {
    // The step before the last goes no further than the last one needs.
    const bits = missing <= this.stepBits ? missing : Math.min(this.stepBits, 3 + ((missing - this.stepBits) >> 1));
    const nextBits = Math.min(missing - bits, this.stepBits + bits);
    const tolerance = this.logRise() - bits - 4;
    [this.lower, this.upper] = [this.lower, this.upper].map((end) =>
      logRadius(end.value) > tolerance ? this.sample(end, tolerance) : end,
    );
    const unit = Math.floor(tolerance) - 4;
    const [below, above] = [this.lower, this.upper].map(
      ({ value }) => shift(absolute(value.re), value.exponent - unit) + 1n,
    );
    const scale = bits - bitLength(high - low);
    const first = shift(low, scale) + 1n;
    const last = -shift(-high, scale) - 1n;
    const guess = (shift(low * above + high * below, scale + 1) / (below + above) + 1n) >> 1n;
    const point = guess < first ? first : guess > last ? last : guess;
    const neighbour = point + this.probe(point, exponent - scale, bits + nextBits);
    const confirmed =
      neighbour < first ||
      neighbour > last ||
      neighbour + this.probe(neighbour, exponent - scale, bits + nextBits, tolerance + bits + 4) === point;
    this.stepBits = confirmed ? this.stepBits + bits - 1 : Math.max(2, bits >> 1);
  }

  /** Moves one end to an inner point, and returns the direction of the root from there. */
  private probe(re: bigint, exponent: number, bits: number, logRise = this.logRise()): bigint {
    const sample = this.sample({ re, im: 0n, exponent }, logRise - bits - 24);
    const isBelow = sample.value.re < 0n === this.lower.value.re < 0n;
    this[isBelow ? 'lower' : 'upper'] = sample;
    return isBelow ? 1n : -1n;
  }

  private sample(point: Point, errorExponent: number): Sample {
    for (let extra = 0; ; extra = 2 * extra + 64) {
      const value = this.f.at(point, errorExponent - extra);
      if (accuracy(value) > 2) return { ...point, value };
    }
  }
}
