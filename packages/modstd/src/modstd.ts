import type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
import { Run, type RunOptions } from '@modlift/modular';
import type { Polynomial, PolynomialRing } from '@modlift/polynomial';
import type { Basis } from './basis';
import { primeDomainOf } from './domains/prime-domain';

/**
 * The reduced Gröbner basis over Q or a finite field, or a standard basis if the ordering is not global
 * (Idrees, Pfister, Steidel 2011, Algorithm 1).
 * @throws the signal's reason, OutOfMemoryError, InputError if a degree reaches 2^30, and TypeError for another field.
 */
export async function modStd<T>(
  ring: PolynomialRing<T>,
  generators: readonly Polynomial<T>[],
  options: RunOptions = {},
): Promise<Basis<T>> {
  const nonzero = generators.filter((f) => f.length > 0);
  return primeDomainOf(ring.field).basis(ring, nonzero, Run.of(options));
}

/**
 * Divides exactly, over Q or a finite field and on the workers (Idrees, Pfister, Steidel 2011, Remark 2.3). Nothing is
 * left to chance. Undefined proves that everything reduces to zero, so that the dividends lie in the ideal of the basis.
 * Any other result names one that has a remainder: if the basis is a Gröbner basis, that dividend is not in the ideal.
 * @throws RangeError if the ordering is not global or the basis has a zero, and otherwise as `modStd` does.
 */
export async function findNonzeroRemainder<T>(
  ring: PolynomialRing<T>,
  problem: DivisionProblem<T>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  return primeDomainOf(ring.field).findNonzeroRemainder(ring, problem, Run.of(options));
}
