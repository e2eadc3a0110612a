import { absolute } from '@modlift/number-theory';
import { accuracy, type Ball, shift } from './ball';
import type { Locator } from './locator';

/**
 * Refines distinct roots until their discs, with tripled radii, are disjoint. A later disc is no wider and holds the same
 * root, so it lies within the tripled one. Returns the indices of the roots from left to right.
 */
export function separate(locators: readonly Locator[]): number[] {
  for (;;) {
    const balls = locators.map((locator) => locator.enclose(2));
    const exponent = balls.reduce((least, ball) => Math.min(least, ball.exponent), 0);
    const boxes = balls
      .map((ball, index) => boxAround(ball, exponent, index))
      .sort((a, b) => (a.left < b.left ? -1 : a.left > b.left ? 1 : 0));
    const crowded = new Set<number>();
    for (const [i, a] of boxes.entries()) {
      for (let j = i + 1; j < boxes.length && boxes[j].left <= a.right; j++) {
        const b = boxes[j];
        if (absolute(a.im - b.im) <= a.reach + b.reach) crowded.add((a.reach > b.reach ? a : b).index);
      }
    }
    if (crowded.size === 0) return boxes.map(({ index }) => index);
    for (const index of crowded) locators[index].enclose(Math.ceil(1.25 * accuracy(balls[index])) + 8);
  }
}

interface Box {
  readonly index: number;
  readonly left: bigint;
  readonly right: bigint;
  readonly im: bigint;
  readonly reach: bigint;
}

function boxAround(ball: Ball, exponent: number, index: number): Box {
  const [re, im, reach] = [ball.re, ball.im, 3n * ball.radius].map((part) => shift(part, ball.exponent - exponent));
  return { index, left: re - reach, right: re + reach, im, reach };
}
