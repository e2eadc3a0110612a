import { accuracy, type Ball, divideBalls, logModulus, logRadius, type Point, shift } from './ball';
import type { Evaluator } from './horner';
import type { Locator } from './locator';

/** A root that is alone in the disc of radius 2^(logGap − 1) around the centre of `ball`, and far closer than that. */
export interface IsolatedRoot {
  readonly ball: Ball;
  readonly logGap: number;
  /** About log₂|f′| there. */
  readonly logSlope: number;
}

/**
 * Newton's iteration with doubling precision. Some root lies within n·|f(z)/f′(z)| of any z, and it is ours if that disc
 * lies within the isolating one. The start is close enough for quadratic convergence (Tilli 1998).
 */
export class NewtonLocator implements Locator {
  private ball: Ball;
  /** The next iterate, with an estimate of its error on which nothing but speed depends. */
  private iterate: Point;
  private logError: number;

  constructor(
    private readonly f: Evaluator,
    private readonly start: IsolatedRoot,
  ) {
    this.ball = start.ball;
    this.iterate = start.ball;
    this.logError = logRadius(start.ball);
  }

  enclose(bits: number): Ball {
    const goal = Math.floor(logModulus(this.ball)) - bits - this.f.lengthBits - 10;
    while (accuracy(this.ball) < bits) this.step(goal);
    return this.ball;
  }

  cancellation(): number {
    const logRoot = logModulus(this.ball);
    return Math.max(0, Math.ceil(this.f.largestTerm(logRoot) - this.start.logSlope - logRoot));
  }

  private step(goal: number): void {
    const { f, iterate, start } = this;
    const squared = (logError: number): number => 2 * logError - start.logGap + f.lengthBits + 1;
    const exponent = Math.floor(Math.max(goal, squared(this.logError))) - 2;
    const bits = Math.max(0, Math.ceil(this.logError - exponent)) + 8;
    const correction = divideBalls(f.at(iterate, start.logSlope + exponent), this.slope(bits), bits);
    const logCorrection = Math.max(logModulus(correction), logRadius(correction)) + 1;
    this.offer(Math.ceil(logCorrection + 0.01) + f.lengthBits);
    const [re, im] = (['re', 'im'] as const).map(
      (part) =>
        shift(iterate[part], iterate.exponent - exponent) - shift(correction[part], correction.exponent - exponent),
    );
    this.iterate = { re, im, exponent };
    this.logError = Math.max(exponent + 2, squared(logCorrection), logRadius(correction) + 1);
  }

  private slope(bits: number): Ball {
    for (let extra = 4; ; extra *= 4) {
      const slope = this.f.derivative.at(this.iterate, this.start.logSlope - bits - extra);
      if (accuracy(slope) >= bits) return slope;
    }
  }

  /** Takes the disc of that radius around the iterate, if it is smaller and is known to hold our root. */
  private offer(logNewRadius: number): void {
    const { iterate, start } = this;
    const exponent = Math.min(iterate.exponent, start.ball.exponent, logNewRadius);
    const [re, im] = [iterate.re, iterate.im].map((part) => shift(part, iterate.exponent - exponent));
    const [startRe, startIm] = [start.ball.re, start.ball.im].map((part) =>
      shift(part, start.ball.exponent - exponent),
    );
    const logDrift = logModulus({ re: re - startRe, im: im - startIm, exponent });
    if (Math.max(logDrift, logNewRadius) > start.logGap - 3 || logNewRadius > logRadius(this.ball) - 0.01) return;
    this.ball = { re, im, radius: shift(1n, logNewRadius - exponent), exponent };
  }
}
