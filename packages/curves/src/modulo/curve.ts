import { type Ideal, restrict } from '../charts';
import type { Space } from './space';

/** A projective curve modulo one prime. */
export interface CurveModulo {
  readonly space: Space;
  /** The reduced basis of its homogeneous ideal. */
  readonly basis: Ideal;
  /** Some forms of the Jacobian ideal, and for a plane curve all its generators. The first is the denominator d. */
  readonly minors: Ideal;
}

/** The same on a chart, where `basis` only generates. */
export function onChart({ space, basis, minors }: CurveModulo, chart: number): CurveModulo {
  const affine = space.affine();
  return { space: affine, basis: restrict(affine.ring, chart, basis), minors: restrict(affine.ring, chart, minors) };
}

export function isPlane({ space, basis }: CurveModulo): boolean {
  return space.variableCount === 3 && basis.length === 1;
}
