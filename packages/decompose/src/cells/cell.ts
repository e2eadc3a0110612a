// The zeros of an ideal are cut into disjoint cells, in which more and more variables are solved for.
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';

/** A polynomial over Q or a prime field. */
export type Poly = Polynomial<unknown>;
/** Its ordering is grevlex. */
export type Ring = PolynomialRing<unknown>;

/** An equation a·x + b that was solved for x, where a is not zero. No later polynomial has x. */
export interface Solved {
  readonly variable: number;
  readonly equation: Poly;
  /** The irreducible factors of a. */
  readonly initials: readonly Poly[];
}

/** The points where the equations vanish and some other polynomials do not. Plain data. */
export interface Cell {
  /** Each as its distinct irreducible factors, in the normal form of `factorPolynomial`. None is among the nonzero. */
  readonly equations: readonly (readonly Poly[])[];
  readonly nonzero: readonly Poly[];
  readonly solved: readonly Solved[];
  /** A component of the whole ideal whose generic point is in this cell has a dimension in this range. */
  readonly least: number;
  readonly most: number;
  /** The variables whose squares have been cancelled between two equations, here or on the way here. */
  readonly cancelled?: readonly number[];
  /** Sections have failed to show that the cell, as it is, is irreducible. */
  readonly isTested?: boolean;
}
