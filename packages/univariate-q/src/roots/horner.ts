import { log2 } from '@modlift/number-theory/internal';
import { derivative, type IntegerPolynomial } from '../polynomial';
import { type Ball, logModulus, logRadius, type Point, shift } from './ball';
import { recurrenceOver } from './recurrence';

/** Makes an upper bound of a logarithm that was computed in doubles. */
function roundUp(logarithm: number): number {
  return logarithm + (Math.abs(logarithm) + 1000) * 2 ** -40;
}

/**
 * Horner's rule in fixed point, with a rigorous error. A rounding at step i acts as a change of coefficient i, so a unit
 * of 2^unit/|z|^i at that step costs at most 2^unit in the value, and no number is longer than it needs to be.
 */
export class Evaluator {
  /** log₂ of the number of coefficients, rounded up. */
  readonly lengthBits: number;
  private readonly logs: number[];
  private readonly recur: ReturnType<typeof recurrenceOver>;
  private derived: Evaluator | undefined;

  constructor(
    readonly coefficients: IntegerPolynomial,
    readonly poll?: () => void,
  ) {
    this.logs = coefficients.map(log2);
    this.recur = recurrenceOver(coefficients);
    this.lengthBits = Math.ceil(Math.log2(coefficients.length));
  }

  get derivative(): Evaluator {
    this.derived ??= new Evaluator(derivative(this.coefficients), this.poll);
    return this.derived;
  }

  /** log₂ of the largest term, where log₂|z| is given. */
  largestTerm(logZ: number): number {
    let largest = -Infinity;
    for (let i = 0; i < this.logs.length; i++) largest = Math.max(largest, this.logs[i] + i * logZ);
    return largest;
  }

  /**
   * The value at a non-zero point, with a radius of at most 2^errorExponent. Off the real axis it divides by the real
   * quadratic with root z, which takes two products a step where Horner's rule would take four.
   */
  at(z: Point, errorExponent: number): Ball {
    this.poll?.();
    const unit = Math.floor(errorExponent) - this.lengthBits - 3;
    const slope = roundUp(logModulus(z));
    const [first, second] = this.recur({
      p: { mantissa: z.re, exponent: z.im ? z.exponent + 1 : z.exponent },
      q: { mantissa: z.im && -(z.re * z.re + z.im * z.im), exponent: 2 * z.exponent },
      unit,
      slope,
      // A partial sum has at most n terms, each with a weight of at most n.
      bits: Math.max(this.largestTerm(slope) - unit, 0) + 2 * this.lengthBits + 3,
    });
    const times = (part: bigint): bigint => z.im && shift(part * second.mantissa, z.exponent + second.exponent - unit);
    return {
      re: shift(first.mantissa, first.exponent - unit) - times(z.re),
      im: times(z.im),
      // At most three units a step, and three at the end.
      radius: BigInt(3 * this.coefficients.length + 3),
      exponent: unit,
    };
  }

  /** The values on a ball that does not hold 0, by the mean value inequality with |f′| ≤ n²·(largest term)/|z|. */
  on(ball: Ball, errorExponent: number): Ball {
    const value = this.at(ball, errorExponent);
    const logCentre = logModulus(ball);
    const logReach = roundUp(logCentre + Math.log2(1 + 2 ** (logRadius(ball) - logCentre)));
    const logSpread = logRadius(ball) + this.largestTerm(logReach) - logReach + 2 * this.lengthBits + 1;
    return { ...value, radius: value.radius + shift(1n, Math.max(0, Math.ceil(logSpread) - value.exponent)) };
  }
}
