import { tasks as divisionTasks } from '@modlift/division';
import { Run, type RunOptions, type Task, tasksOf } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { Field, Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Basis } from './basis';
import { basisAlgorithm } from './basis-algorithm';
import { liftBasis } from './lift-basis';
import { basisOverPrimeField, primeFieldTask } from './prime-field';
import { overRationals } from './proof/ground-field';
import { provedBasis } from './proof/proved-basis';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...tasksOf(basisAlgorithm), primeFieldTask, ...divisionTasks];

async function basisOverRationals(
  ring: PolynomialRing<Rational>,
  generators: readonly Polynomial<Rational>[],
  run: Run,
): Promise<Basis<Rational>> {
  const { statistics } = run;
  if (run.prove)
    return { ...(await provedBasis(overRationals, ring, generators, run)), certainty: 'proved', statistics };
  return { ...(await liftBasis(ring, generators, run)), certainty: 'probable', statistics };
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
  const nonzero = generators.filter((f) => f.length > 0);
  return solve(ring as never, nonzero as never, Run.of(options)) as Promise<Basis<T>>;
}
