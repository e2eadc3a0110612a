import type { Rejection } from '@modlift/modular';
import { type Ordering, type PackedPolynomials, parseOrdering } from '@modlift/polynomial';
import { once } from '../once';
import type { Computation } from './computation';
import type { Context } from './context';

/** What an algorithm finds at one place. A domain lifts either the bases or the vectors. */
export interface Found<Facts> {
  /** Plain data that all good places agree on. */
  readonly facts: Facts;
  /** Lists of polynomials. Each is the same at all good places, up to its coefficients. */
  readonly bases?: readonly PackedPolynomials[];
  /** Only over a prime field or Q. The facts determine their lengths. */
  readonly vectors?: readonly Uint32Array[];
}

/** An algorithm for any field: what to compute at one place, from polynomials and from parameters that are plain data. */
export interface Algorithm<Parameters extends object, Facts> {
  readonly name: string;
  compute(at: Context, polynomials: PackedPolynomials, parameters: Parameters): Computation<Found<Facts> | Rejection>;
  /**
   * The key for the vote, which must determine the facts and the number of polynomials. Keys are only ever compared.
   * Checkpoints hold them, so they must never change.
   */
  signature(found: Found<Facts>): string;
}

const orderings = once((_: object): Ordering[] => []);

/** The ordering that the parameters name, parsed once for all places. */
export function orderingOf(parameters: { readonly ordering: string }, variableCount: number): Ordering {
  const known = orderings(parameters);
  known[variableCount] ??= parseOrdering(parameters.ordering, variableCount);
  return known[variableCount];
}
