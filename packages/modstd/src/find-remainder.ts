import {
  type DivisionProblem,
  findRemainderOverPrimeField,
  findRemainderOverRationals,
  type NonzeroRemainder,
} from '@modlift/division';
import type { RunOptions } from '@modlift/modular';
import type { Field, PolynomialRing } from '@modlift/polynomial';

/**
 * Divides exactly, over Q or a prime field and on the workers (Idrees, Pfister, Steidel 2011, Remark 2.3). Nothing is
 * left to chance. Undefined proves that everything reduces to zero, so that the dividends lie in the ideal of the basis.
 * Otherwise it names one that has a remainder: if the basis is a Gröbner basis, that dividend is not in the ideal.
 * @throws RangeError if the ordering is not global or the basis has a zero, and otherwise as `modStd` does.
 */
export async function findNonzeroRemainder<T>(
  ring: PolynomialRing<T>,
  problem: DivisionProblem<T>,
  options: RunOptions = {},
): Promise<NonzeroRemainder | undefined> {
  const { characteristic, one }: Field<unknown> = ring.field;
  if (Array.isArray(one)) throw new TypeError('expected a ring over Q or a prime field, got one over a number field');
  const divide = characteristic === 0 ? findRemainderOverRationals : findRemainderOverPrimeField;
  return divide(ring as never, problem as never, options);
}
