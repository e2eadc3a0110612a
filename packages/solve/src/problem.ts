import type { Restriction } from '@modlift/modstd/internal';
import type { Rational } from '@modlift/number-theory';
import { type Ordering, type Polynomial, PolynomialRing, rationals } from '@modlift/polynomial';
import type { Translation, Unknown } from '@modlift/polynomial/internal';
import type { Coordinate } from './coordinate';

export type Ring = PolynomialRing<Rational>;
export type Poly = Polynomial<Rational>;

/** A system over Q. Its solutions are the zeros, off the denominators, that pass the conditions of the translation. */
export interface Problem extends Translation<Rational> {
  /** In grevlex. Each variable is named by what it stands for, such as `sqrt(x)` or `cos(a)`. */
  readonly ring: Ring;
  /** With the definitions of the auxiliaries and the angles. */
  readonly equations: readonly Poly[];
  readonly denominators: readonly Poly[];
  /** The variable of the field's generator, which is the last unknown. */
  readonly generator?: number;
  /** The user's ordering, of the variables before the generator. */
  readonly ordering: Ordering;
}

/** Equations, and which of their zeros to list. */
export interface Listed extends Pick<Problem, 'ring' | 'equations' | 'denominators' | 'unknowns'> {
  /** Tells the solutions among the zeros, by all their coordinates. It may add to the remarks. */
  accepts?(coordinates: readonly Coordinate[], remarks: Set<string>): boolean;
  /** Whether a root or an absolute value has no derivative at a solution, which then has no multiplicity but 1. */
  isKink?(coordinates: readonly Coordinate[]): boolean;
  /** Zeros that are not real need not be looked at, nor counted. */
  readonly isOverReals?: boolean;
}

export function variablesOf(unknown: Unknown): number[] {
  return 'variable' in unknown ? [unknown.variable] : [unknown.cos, unknown.sin];
}

/** The equations as they stand, over Q. */
export function plainProblem<T>(
  given: PolynomialRing<T>,
  equations: readonly Polynomial<T>[],
  denominators: readonly Polynomial<T>[],
  scalars: Restriction<T, Rational>,
): Problem {
  const ring = new PolynomialRing(rationals, scalars.ring.variables);
  const down = (f: Polynomial<T>): Poly => ring.fromTerms(scalars.down(f));
  return {
    ring,
    equations: [...equations.map(down), ...scalars.relations.map((f) => ring.fromTerms(f))],
    denominators: denominators.map(down),
    unknowns: ring.variables.map((name, variable) => ({ name, variable })),
    auxiliaries: [],
    inequalities: [],
    generator: ring.variables.length > given.variables.length ? given.variables.length : undefined,
    ordering: given.ordering,
  };
}
