import type { Ball, IntegerPolynomial } from '@modlift/univariate-q';
import { ballsMeet } from '@modlift/univariate-q/internal';

export type Part = 're' | 'im';

/** What the minimal polynomial of an irrational coordinate says of its values on a branch. */
export interface Conjugates {
  /** How many different values there are. Each is taken equally often. */
  readonly count: number;
  /** Whether the negative of a value is one too. */
  readonly isSymmetric: boolean;
}

export function conjugatesOf(minimal: IntegerPolynomial): Conjugates {
  return { count: minimal.length - 1, isSymmetric: minimal.every((c, exponent) => exponent % 2 === 0 || c === 0n) };
}

/**
 * Whether the balls around all values of a coordinate prove that one part of a value is exactly zero.
 * The mirror image of the value in that axis is a value too, and its balls all meet the mirror image of the value's ball.
 * If no other ball does, and the value's own is among them, the value is its own mirror image.
 */
export function isZeroPart(balls: readonly Ball[], index: number, part: Part, conjugates: Conjugates): boolean {
  if (part === 're' && !conjugates.isSymmetric) return false;
  const mirror = { ...balls[index], [part]: -balls[index][part] };
  if (!ballsMeet(balls[index], mirror)) return false;
  return balls.filter((ball) => ballsMeet(ball, mirror)).length * conjugates.count === balls.length;
}
