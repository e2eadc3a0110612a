import { Run, type RunOptions, reconstruct, type Task, tasksOf } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import { type Field, type Polynomial, type PolynomialRing, packSupport } from '@modlift/polynomial';
import type { Basis } from './basis';
import { basisAlgorithm } from './basis-algorithm';
import { liftedPolynomials } from './image';
import { basisOverPrimeField, primeFieldTask } from './prime-field';

/** What a worker must serve for `modStd` to run there. */
export const tasks: readonly Task[] = [...tasksOf(basisAlgorithm), primeFieldTask];

async function basisOverRationals(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  run: Run,
): Promise<Basis<Rational>> {
  const input = {
    ordering: ring.ordering.name,
    support: packSupport(generators, ring.variables.length),
    coefficients: generators.flatMap((f) => f.map((term) => term.coefficient)),
  };
  const lifted = await reconstruct({ algorithm: basisAlgorithm, input }, run);
  return { ...liftedPolynomials(ring, lifted), certainty: 'probable', statistics: run.statistics };
}

/**
 * The reduced Gröbner basis over Q or a prime field, or a standard basis if the ordering is not global
 * (Idrees, Pfister, Steidel 2011, Algorithm 1).
 * @throws the signal's reason, OutOfMemoryError, InputError if a degree reaches 2^30, and TypeError for another field.
 */
export async function modStd<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const { characteristic, one }: Field<unknown> = ring.field;
  if (Array.isArray(one)) throw new TypeError('expected a ring over Q or a prime field, got one over a number field');
  const solve = characteristic === 0 ? basisOverRationals : basisOverPrimeField;
  return solve(ring as never, generators as never, Run.of(options)) as Promise<Basis<T>>;
}
