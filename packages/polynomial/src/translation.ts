import type { Polynomial } from './polynomial';

/** A polynomial over another, which is 1 or among the system's denominators. */
export interface Quotient<T> {
  readonly numerator: Polynomial<T>;
  readonly denominator: Polynomial<T>;
}

/** What an auxiliary variable is. An argument has only unknowns and earlier auxiliary variables. */
export type Definition<T> =
  /** The principal root, whose angle lies in (−π/index, π/index]. The imaginary unit is the square root of −1. */
  | { readonly kind: 'root'; readonly index: number; readonly argument: Quotient<T> }
  /** The real root, for an odd index, of an argument that must be real. */
  | { readonly kind: 'real root'; readonly index: number; readonly argument: Quotient<T> }
  /** Of an argument that must be real. */
  | { readonly kind: 'abs'; readonly argument: Quotient<T> }
  /** cos(π/parts) and sin(π/parts). A system has both or neither, for one number of parts. */
  | { readonly kind: 'cos' | 'sin'; readonly parts: number };

/** A variable of the ring that stands for the value of a function. */
export type Auxiliary<T> = Definition<T> & {
  readonly variable: number;
  /** As one factor of a plain expression that reads back: `sqrt(x+3)`, `(x^(1/3))`, `abs(y)`, `cos(pi/5)`, `I`. */
  readonly text: string;
};

/** A name of the input. The ring has it as a variable or, if it is an angle, has its cosine and its sine. */
export type Unknown =
  | { readonly name: string; readonly variable: number }
  | { readonly name: string; readonly cos: number; readonly sin: number };

/** The value must be real, and positive or, unless the inequality is strict, zero. */
export interface Inequality<T> {
  readonly value: Quotient<T>;
  readonly isStrict: boolean;
  /** As a plain inequality that reads back: `x+y <= 3`. */
  readonly text: string;
}

/**
 * How a system with roots, angles or inequalities lies in a polynomial ring. Each variable of the ring belongs to one
 * unknown or is one auxiliary. The system's polynomials do not include the equations that define these.
 */
export interface Translation<T> {
  readonly unknowns: readonly Unknown[];
  readonly auxiliaries: readonly Auxiliary<T>[];
  readonly inequalities: readonly Inequality<T>[];
}
