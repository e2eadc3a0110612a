import type { Family as FamilyOf } from '@modlift/solve';
import type { Result } from './session';

/** One coordinate of a solution. */
export interface Value {
  /** A correctly rounded decimal, and `'0'` only for an exact zero. */
  readonly re: string;
  readonly im: string;
  /** The doubles nearest to the two parts, whatever the digits. Only over Q and Q(α), and not in the JSON. */
  readonly nearest?: { readonly re: number; readonly im: number };
  /** Such as `'-3/4'`, if and only if the coordinate is rational, a rational function of the parameters, or in a finite field. */
  readonly exact?: string;
  /** Such as `'(1+sqrt(5))/2'`, for a coordinate that is rational or in square roots. With parameters it has `^` too. */
  readonly closedForm?: string;
  /** Such as `'-1/6'`, for an angle that is a rational multiple of π, but not zero. */
  readonly multipleOfPi?: string;
  /** With parameters, the coordinate as a rational function of them and of the solution's `root`, if it needs that. */
  readonly inRoot?: string;
}

/**
 * Over a finite field a solution counts as real, `re` is the same text as `exact`, `branch` is its index, and `disc` is 0.
 * With parameters it counts as real if all its values are `exact`, `re` is the whole expression, and `im` and `disc` are 0.
 */
export interface Solution {
  readonly real: boolean;
  readonly multiplicity: number;
  /** By variable. */
  readonly values: Record<string, Value>;
  /** With parameters: this entry stands for `count` solutions, one for each root of an irreducible polynomial in `name`. */
  readonly root?: { readonly name: string; readonly polynomial: string; readonly count: number };
  /** The index of its branch in the representation. */
  readonly branch: number;
  /** A disc, by exact fractions, that holds its root of the branch's eliminant. The discs of a branch are disjoint. */
  readonly disc: { readonly re: string; readonly im: string; readonly radius: string };
}

/** Conjugate solutions: at each root of the irreducible eliminant, a variable is its numerator over the denominator. */
export interface Branch {
  readonly eliminant: string;
  readonly denominator: string;
  readonly numerators: Record<string, string>;
  readonly degree: number;
  readonly multiplicity: number;
}

/** Infinitely many solutions that belong together. Each sample has a value for each variable. */
export interface Family extends FamilyOf<Record<string, Value>> {}

export interface SolveResult extends Result {
  /** −1 if there is no solution, and positive if there are infinitely many. */
  readonly dimension: number;
  /** The number of distinct solutions over the algebraic closure, listed or not, or null if it is infinite. */
  readonly count: number | null;
  /** Set if inequalities or roots of unknowns may leave less of the families: the dimension and the count are upper bounds. */
  readonly mayBeFewer?: true;
  /**
   * The real `solutions` as plain numbers, each the double nearest to the true value. Not in the JSON.
   * @throws InputError when it is read, if the values are no such numbers: with parameters, over GF(p^k), or for p > 2^53.
   */
  readonly points: Record<string, number>[];
  /**
   * The real ones first, each kind in the lexicographic order of the values. Over a finite field, those in the field.
   * Beside families, the isolated ones.
   */
  readonly solutions: Solution[];
  /** The components of positive dimension. Null if they were left undone, and the isolated solutions with them. */
  readonly families?: Family[] | null;
  /** Over Q and Q(α). Null if it was left undone. */
  readonly hasRealSolution?: boolean | null;
  /** Only over a finite field: whether all solutions in it are listed, as they always are in dimension 0. */
  readonly complete?: boolean;
  /** Only with parameters: irreducible polynomials in them. The answer is right for all values at which none vanishes. */
  readonly assuming?: string[];
  /**
   * The exact solutions, by polynomials in the parameter, which is the value of the separator. Only in dimension 0, over
   * Q and Q(α), and without roots, angles and inequalities.
   */
  readonly representation?: { readonly parameter: string; readonly separator: string; readonly branches: Branch[] };
}

/** What the JSON has beside the ring. */
export type Described = Omit<SolveResult, Exclude<keyof Result, 'certainty' | 'proof'> | 'points'>;
