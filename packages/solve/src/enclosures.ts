import type { Branch } from '@modlift/primdec';
import { type Ball, complexRoots, type Root, realRoots } from '@modlift/univariate-q';
import { accuracy } from '@modlift/univariate-q/internal';
import type { Enclose } from './coordinate';

/** One coordinate of a point that was found before. */
export interface Place {
  /** The index of the point's root. The real roots come first, whether or not the others are isolated. */
  readonly index: number;
  readonly isRealRoot: boolean;
  readonly variable: number;
  readonly ball: Ball;
}

/** Balls around the coordinates of a branch. Its roots are isolated again only if the known ball is too wide. */
export function enclosuresOn(branch: Branch, poll: () => void): (place: Place) => Enclose {
  const known: Map<boolean, Root[]> = new Map();
  return ({ index, isRealRoot, variable, ball }) =>
    (bits) => {
      poll();
      if (accuracy(ball) >= bits) return ball;
      const roots = known.get(isRealRoot) ?? (isRealRoot ? realRoots : complexRoots)(branch.eliminant, { poll });
      known.set(isRealRoot, roots);
      return roots[index].evaluate(branch.numerators[variable], branch.denominator, bits);
    };
}
