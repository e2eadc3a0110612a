import { log2 } from '../newton-polygon';
import { derivative, type IntegerPolynomial } from '../polynomial';
import { type Ball, logModulus, logRadius, type Point, shift } from './ball';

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
  private slope: Evaluator | undefined;

  constructor(readonly coefficients: IntegerPolynomial) {
    this.logs = coefficients.map(log2);
    this.lengthBits = Math.ceil(Math.log2(coefficients.length));
  }

  get derivative(): Evaluator {
    this.slope ??= new Evaluator(derivative(this.coefficients));
    return this.slope;
  }

  /** log₂ of the largest term, where log₂|z| is given. */
  largestTerm(logZ: number): number {
    let largest = -Infinity;
    for (let i = 0; i < this.logs.length; i++) largest = Math.max(largest, this.logs[i] + i * logZ);
    return largest;
  }

  /** The value at a non-zero point, with a radius of at most 2^errorExponent. */
  at(z: Point, errorExponent: number): Ball {
    const exponent = Math.floor(errorExponent) - this.lengthBits - 3;
    const logZ = roundUp(logModulus(z));
    const [re, im] = z.im ? this.complex(z, logZ, exponent) : [this.real(z, logZ, exponent), 0n];
    // At most three roundings a step, and two at the end.
    return { re, im, radius: BigInt(3 * this.coefficients.length + 2), exponent };
  }

  /** The values on a ball that does not hold 0, by the mean value inequality with |f′| ≤ n²·(largest term)/|z|. */
  on(ball: Ball, errorExponent: number): Ball {
    const value = this.at(ball, errorExponent);
    const logCentre = logModulus(ball);
    const logReach = roundUp(logCentre + Math.log2(1 + 2 ** (logRadius(ball) - logCentre)));
    const logSpread = logRadius(ball) + this.largestTerm(logReach) - logReach + 2 * this.lengthBits + 1;
    return { ...value, radius: value.radius + shift(1n, Math.max(0, Math.ceil(logSpread) - value.exponent)) };
  }

  private real({ re, exponent }: Point, logZ: number, unit: number): bigint {
    const { coefficients } = this;
    let sum = 0n;
    let above = unit - Math.ceil(coefficients.length * logZ);
    for (let i = coefficients.length - 1; i >= 0; i--) {
      const here = unit - Math.ceil(i * logZ);
      sum = ((sum * re) >> BigInt(here - above - exponent)) + (coefficients[i] >> BigInt(here));
      above = here;
    }
    return sum;
  }

  /** Division by the real quadratic with root z takes two products a step, where Horner's rule would take four. */
  private complex({ re, im, exponent }: Point, logZ: number, unit: number): [bigint, bigint] {
    const { coefficients } = this;
    const norm = re * re + im * im;
    let [last, beforeLast] = [0n, 0n];
    let above = unit - Math.ceil(coefficients.length * logZ);
    let twoAbove = above;
    for (let i = coefficients.length - 1; i >= 0; i--) {
      const here = unit - Math.ceil(i * logZ);
      const next =
        (coefficients[i] >> BigInt(here)) +
        ((last * re) >> BigInt(here - above - exponent - 1)) -
        ((beforeLast * norm) >> BigInt(here - twoAbove - 2 * exponent));
      beforeLast = last;
      last = next;
      twoAbove = above;
      above = here;
    }
    const scale = twoAbove + exponent - unit;
    return [last - shift(beforeLast * re, scale), shift(beforeLast * im, scale)];
  }
}
