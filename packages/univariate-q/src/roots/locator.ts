import type { Rational } from '@modlift/number-theory';
import { accuracy, type Ball, ballAround } from './ball';

/** Knows where one root is. */
export interface Locator {
  /** A ball of at least that accuracy around the root, never wider than one given before. */
  enclose(bits: number): Ball;
  /** About how many bits cancel near the root, in a polynomial like the one it belongs to. */
  cancellation(): number;
}

export function rationalLocator(root: Rational): Locator {
  let ball = ballAround(root, 2);
  return {
    enclose: (bits) => {
      if (accuracy(ball) < bits) ball = ballAround(root, bits);
      return ball;
    },
    cancellation: () => 0,
  };
}

/** The mirror image of a root: its negative for 're', its conjugate for 'im'. */
export function mirrored(locator: Locator, part: 're' | 'im'): Locator {
  return {
    enclose: (bits) => {
      const ball = locator.enclose(bits);
      return { ...ball, [part]: -ball[part] };
    },
    cancellation: () => locator.cancellation(),
  };
}
