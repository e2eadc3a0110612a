import { inOrderingOf } from '@modlift/domains/internal';
import type { Basis } from '@modlift/modstd';
import { verdictOf } from '@modlift/modstd/internal';
import { Run, type RunOptions } from '@modlift/modular';
import { InputError, matrixOrdering, type Ordering, type Polynomial, PolynomialRing } from '@modlift/polynomial';
import { leadsOf } from '../charts';
import { closureOf, curveOf, saturationOf, withMinors } from '../curve';
import { arithmeticGenus } from '../hilbert-function';
import { checkDegree, gradedPiece } from './graded-piece';
import { adjointsBy, type Method, methods } from './methods';

export interface AdjointChoices {
  /** All give the same result. The default is modLocIQ, the fastest. */
  readonly method?: Method;
  /** Give a basis of the vector space of adjoint forms of this degree, in place of one of the ideal. */
  readonly degree?: number;
}

export interface Adjoint<T> extends Basis<T> {
  /** The given ring, or for an affine curve that ring with one more variable, the last. */
  readonly ring: PolynomialRing<T>;
  /** The geometric genus. */
  readonly genus: number;
  /** The sum of the delta invariants of the singular points: the arithmetic genus less the geometric one. */
  readonly delta: number;
}

function withLastVariable({ name, matrix, variableCount }: Ordering): Ordering | string {
  if (/^[dDl]p$/.test(name)) return name;
  return matrixOrdering([...matrix.map((row) => [...row, 0]), [...new Array(variableCount).fill(0), 1]]);
}

/**
 * The Gorenstein adjoint ideal and the genus of a projective curve over Q or a finite field, or of the projective
 * closure of an affine one.
 * @throws InputError if the input is no curve, is not reduced or is not absolutely irreducible, and what `modStd` throws.
 */
export async function adjoint<T>(
  given: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
  { method = 'modLocIQ', degree }: AdjointChoices = {},
): Promise<Adjoint<T>> {
  if (!methods.includes(method)) {
    throw new InputError('option', `expected one of the methods ${methods.join(', ')}, got ${method}`);
  }
  const run = Run.of(options);
  const curve = await curveOf(given, generators, 'if homogeneous', run);
  const { field, variables } = curve.ring;
  if (degree !== undefined) checkDegree(degree, variables.length);
  const ring = curve.isAffine ? new PolynomialRing(field, variables, withLastVariable(given.ordering)) : given;
  const projective = await saturationOf(closureOf(curve), run);
  const { basis, delta, proof } = await adjointsBy(method, await withMinors(projective, { all: false }, run), run);
  const ideal = await inOrderingOf(ring, basis, run);
  return {
    ...(degree === undefined ? ideal : await gradedPiece(ring, ideal, degree, run)),
    ring,
    genus: arithmeticGenus(leadsOf(curve.basis), variables.length) - delta,
    delta,
    ...verdictOf(run, field.characteristic === 0 ? proof : undefined),
  };
}
