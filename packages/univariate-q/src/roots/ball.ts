import { absolute, bitLength, type Rational } from '@modlift/number-theory';
import { log2 } from '@modlift/number-theory/internal';

/** The complex number (re + i·im)·2^exponent. */
export interface Point {
  readonly re: bigint;
  readonly im: bigint;
  readonly exponent: number;
}

/** The closed disc with centre (re + i·im)·2^exponent and radius radius·2^exponent. */
export interface Ball extends Point {
  readonly radius: bigint;
}

export const zeroBall: Ball = { re: 0n, im: 0n, radius: 0n, exponent: 0 };

/** ⌊n·2^bits⌋, for bits of either sign. */
export function shift(n: bigint, bits: number): bigint {
  return n << BigInt(bits);
}

/** log₂ of the absolute value, to the accuracy of a double. */
export function logModulus({ re, im, exponent }: Point): number {
  const [x, y] = [log2(re), log2(im)];
  if (!re || !im) return Math.max(x, y) + exponent;
  return Math.max(x, y) + Math.log2(1 + 4 ** -Math.abs(x - y)) / 2 + exponent;
}

/** A whole number of bits with radius ≤ |centre|/2^bits. If it is positive, the ball does not hold 0. */
export function accuracy({ re, im, radius }: Ball): number {
  return radius ? Math.max(bitLength(re), bitLength(im)) - 1 - bitLength(radius) : Infinity;
}

/** A ball around this one whose centre has about that many bits at most. */
export function shorten(ball: Ball, bits: number): Ball {
  const excess = Math.max(bitLength(ball.re), bitLength(ball.im)) - bits;
  if (excess <= 0) return ball;
  const [re, im, radius] = [ball.re, ball.im, ball.radius].map((part) => shift(part, -excess));
  return { re, im, radius: radius + 3n, exponent: ball.exponent + excess };
}

/** A ball around all quotients, with a centre of at least that many bits. The divisor's accuracy must be positive. */
export function divideBalls(a: Ball, b: Ball, bits: number): Ball {
  const above = absolute(a.re) + absolute(a.im);
  const below = absolute(absolute(b.re) > absolute(b.im) ? b.re : b.im);
  const scale = Math.max(0, bits + 3 + bitLength(below) - bitLength(above));
  const norm = b.re * b.re + b.im * b.im;
  const spread = shift(a.radius * below + above * b.radius, scale) / (below * (below - b.radius));
  return {
    re: shift(a.re * b.re + a.im * b.im, scale) / norm,
    im: shift(a.im * b.re - a.re * b.im, scale) / norm,
    radius: spread + 3n,
    exponent: a.exponent - b.exponent - scale,
  };
}

/** A ball of at least that accuracy around a fraction, which need not be in lowest terms: a point if possible. */
export function ballAround({ numerator, denominator }: Rational, bits: number): Ball {
  if (!numerator) return zeroBall;
  const scale = Math.max(0, bits + 3 + bitLength(denominator) - bitLength(numerator));
  const scaled = shift(numerator, scale);
  return { re: scaled / denominator, im: 0n, radius: scaled % denominator ? 1n : 0n, exponent: 0 - scale };
}

/** log₂ of the radius, to the accuracy of a double. */
export function logRadius({ radius, exponent }: Ball): number {
  return log2(radius) + exponent;
}

/** The ball that is just this integer. */
export function exactBall(n: bigint): Ball {
  return { re: n, im: 0n, radius: 0n, exponent: 0 };
}

export function negateBall(ball: Ball): Ball {
  return { ...ball, re: -ball.re, im: -ball.im };
}

/** The ball times 2^bits. */
export function scaleBall(ball: Ball, bits: number): Ball {
  return { ...ball, exponent: ball.exponent + bits };
}

/** A ball around all sums. Nothing is rounded. */
export function addBalls(a: Ball, b: Ball): Ball {
  const exponent = Math.min(a.exponent, b.exponent);
  const sum = (part: 're' | 'im' | 'radius'): bigint =>
    shift(a[part], a.exponent - exponent) + shift(b[part], b.exponent - exponent);
  return { re: sum('re'), im: sum('im'), radius: sum('radius'), exponent };
}

/** A ball around all products, with a centre of about that many bits at most. */
export function multiplyBalls(a: Ball, b: Ball, bits: number): Ball {
  const size = ({ re, im }: Ball): bigint => absolute(re) + absolute(im);
  const radius = size(a) * b.radius + size(b) * a.radius + a.radius * b.radius;
  const [re, im] = [a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re];
  return shorten({ re, im, radius, exponent: a.exponent + b.exponent }, bits);
}

/** Whether two balls have a point in common. */
export function ballsMeet(a: Ball, b: Ball): boolean {
  const { re, im, radius } = addBalls(a, negateBall(b));
  return re * re + im * im <= radius * radius;
}
