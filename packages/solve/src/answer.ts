import type { RunOptions } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Polynomial } from '@modlift/polynomial';
import type { Translation } from '@modlift/polynomial/internal';
import type { DegreeLimit, Representation, Verdict } from '@modlift/primdec';
import type { Ball } from '@modlift/univariate-q';

export interface SolveOptions<T = Rational> extends RunOptions, DegreeLimit {
  /** Significant digits, from 1 to 100,000. By default 15. */
  readonly digits?: number;
  /** List the solutions that are not real as well. */
  readonly complex?: boolean;
  /** A point where one of these vanishes is a pole, and no solution. */
  readonly denominators?: readonly Polynomial<T>[];
  /** Write the coordinates in square roots, where that can be done. */
  readonly closedForms?: boolean;
  /** Describe infinitely many solutions: whatever it takes, or with `'quick'` as far as 0.6 s allow. */
  readonly families?: boolean | 'quick';
  /** @internal What the ring's variables stand for. */
  readonly translation?: Translation<T>;
}

/** One coordinate. Each part is correctly rounded, and is `0` only if it is exactly zero. One on a tie may have one more digit. */
export interface Value {
  readonly re: string;
  readonly im: string;
  /** The doubles nearest to the two parts, whatever the digits. */
  readonly nearest: { readonly re: number; readonly im: number };
  /** The coordinate itself, if and only if it is rational. */
  readonly exact?: Rational;
  /** With `closedForms`, an expression in `+ - * / ( )` and the principal `sqrt`, such as `(1+sqrt(5))/2`. */
  readonly closedForm?: string;
  /** @internal For an angle that is a rational multiple of π, but not zero. */
  readonly multipleOfPi?: Rational;
}

export interface Solution {
  readonly real: boolean;
  readonly multiplicity: number;
  /** One for each variable of the ring, and over Q(α) a last one for α. */
  readonly values: readonly Value[];
  /** The index of its branch in the representation. */
  readonly branch: number;
  /** Holds its root of the branch's eliminant, and is disjoint from the discs of the branch's other solutions. */
  readonly disc: Ball;
}

/** An irreducible component of positive dimension. `Point` is the type of a sample. */
export interface Family<Point = readonly Value[]> {
  readonly dimension: number;
  /** Its equations: the reduced basis of its prime. */
  readonly basis: string[];
  /** As many unknowns as its dimension, among which no equation holds on it. */
  readonly free: string[];
  /** The other unknowns, if they are rational functions of the free ones. Where a denominator vanishes, only `basis` tells. */
  readonly parametrization?: Record<string, string>;
  /** What a point must satisfy beside the equations, such as `x > 0` or `y != 0`. It is not decided where they hold. */
  readonly conditions: string[];
  /** Whether it has a real point that satisfies the conditions, or null if that was left undone or the field has no such notion. */
  readonly hasRealSolution: boolean | null;
  /** Some such points, at least one if there are any. */
  readonly samples: Point[];
}

export interface Solutions extends Verdict {
  /** −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct complex solutions, listed or not, or null if it is infinite. */
  readonly count: number | null;
  /** The real ones first, each kind in the lexicographic order of the values. Beside families, the isolated ones. */
  readonly solutions: Solution[];
  readonly representation: Pick<Representation, 'separator' | 'branches'>;
  /** By decreasing dimension. Null if they were not sought or left undone, and then `solutions` is empty too. */
  readonly families: Family[] | null;
  /** Null if that was not sought or left undone. */
  readonly hasRealSolution: boolean | null;
  /** @internal The number of distinct isolated solutions, listed or not. */
  readonly isolatedCount: number;
  /** @internal Whether `'quick'` left anything undone. */
  readonly isCutShort?: boolean;
  /** @internal Whether the dimension counts zeros that a root's branch or an inequality may rule out. */
  readonly mayBeFewer?: boolean;
  /** @internal What the user may not expect of a root or of `abs`. */
  readonly remarks: string[];
}
