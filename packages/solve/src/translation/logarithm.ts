// Angles and logarithms of real balls. Each is undefined where the balls are too wide to go on.
import { absolute, bitLength, integerSquareRoot } from '@modlift/number-theory';
import type { Ball } from '@modlift/univariate-q';
import {
  accuracy,
  addBalls,
  divideBalls,
  exactBall,
  multiplyBalls,
  negateBall,
  scaleBall,
  shorten,
} from '@modlift/univariate-q/internal';

const ONE = exactBall(1n);

/** An upper bound for log₂ of the absolute values. */
function magnitude({ re, radius, exponent }: Ball): number {
  return bitLength(absolute(re) + radius) + exponent;
}

/** Of a positive number. The root moves by less than radius/√centre. */
function squareRoot(ball: Ball, bits: number): Ball | undefined {
  if (ball.re <= ball.radius) return undefined;
  let up = Math.max(0, 2 * bits - bitLength(ball.re));
  up += (ball.exponent - up) & 1;
  const root = integerSquareRoot(ball.re << BigInt(up));
  return { re: root, im: 0n, radius: (ball.radius << BigInt(up)) / root + 2n, exponent: (ball.exponent - up) / 2 };
}

function normOf(x: Ball, y: Ball, bits: number): Ball {
  return shorten(addBalls(multiplyBalls(x, x, bits), multiplyBalls(y, y, bits)), bits);
}

/** Halving the argument this often costs about as much as the terms of the series that are then left. */
function halvingsFor(bits: number): number {
  return 4 + Math.ceil(Math.sqrt(bits) / 4);
}

/** arctan t, or artanh t, of t = above/below. For |t| < 1/2 the rest of the series is less than twice its next power. */
function series(above: Ball, below: Ball, isHyperbolic: boolean, bits: number, poll: () => void): Ball | undefined {
  const t = accuracy(below) > 0 ? divideBalls(above, below, bits) : undefined;
  if (!t || magnitude(t) > -2) return undefined;
  const square = multiplyBalls(isHyperbolic ? t : negateBall(t), t, bits);
  let [sum, power] = [t, multiplyBalls(t, square, bits)];
  for (let k = 3n; k < bits && magnitude(power) > magnitude(t) - bits; k += 2n) {
    poll();
    sum = shorten(addBalls(sum, divideBalls(power, exactBall(k), bits)), bits);
    power = multiplyBalls(power, square, bits);
  }
  return addBalls(sum, { ...power, re: 0n, radius: 2n * (absolute(power.re) + power.radius) });
}

/** The angle of x + iy in (−π, π). It must not be negative and real. Adding |x + iy| to x halves the angle. */
export function argumentOf(x: Ball, y: Ball, bits: number, poll: () => void): Ball | undefined {
  const halvings = halvingsFor(bits);
  let along = x;
  for (let step = 0; step < halvings; step++) {
    poll();
    const length = squareRoot(normOf(along, y, bits), bits);
    if (!length) return undefined;
    along = addBalls(along, length);
  }
  const angle = series(y, along, false, bits, poll);
  return angle && scaleBall(angle, halvings);
}

/** log |x + iy|, from log m = 2·artanh((m − 1)/(m + 1)) for a root m of the norm. */
export function logModulusOf(x: Ball, y: Ball, bits: number, poll: () => void): Ball | undefined {
  let root: Ball | undefined = normOf(x, y, bits);
  const halvings = halvingsFor(bits) + Math.ceil(Math.log2(1 + Math.abs(magnitude(root))));
  for (let step = 0; root && step < halvings; step++) {
    poll();
    root = squareRoot(root, bits);
  }
  const half = root && series(addBalls(root, negateBall(ONE)), addBalls(root, ONE), true, bits, poll);
  return half && scaleBall(half, halvings);
}
