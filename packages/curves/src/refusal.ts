import { hilbert, quotient, saturate } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { type Marked, withMinors } from './curve';
import type { Facts } from './modulo/stages';

export const MULTIPLE_COMPONENT = 'it has a multiple component';
const ISOLATED_POINT = 'it has an isolated point';

export function notReduced(cause: string): InputError {
  return new InputError('not-reduced', `the curve is not reduced: ${cause}`);
}

export function reducible(cause: string): InputError {
  return new InputError('reducible', `the curve is reducible: ${cause}`);
}

/** Finds out why the denominator of a projective curve is a zero divisor. */
async function explainZeroDivisor<T>(curve: Marked<T>, run: Run): Promise<InputError> {
  const { ring, basis, minors } = curve;
  if (minors.length === 0) return notReduced(MULTIPLE_COMPONENT);
  const vanishOnComponent = async (forms: Marked<T>['minors']): Promise<boolean> =>
    (await hilbert(ring, [...basis, ...forms], run)).dimension === 2;
  if (await vanishOnComponent([minors[0]])) {
    const isMultiple =
      (await vanishOnComponent(minors)) &&
      (await vanishOnComponent((await withMinors(curve, { all: true }, run)).minors));
    return isMultiple ? notReduced(MULTIPLE_COMPONENT) : reducible('it has several components');
  }
  const rest = (await saturate(ring, basis, [minors[0]], run)).polynomials();
  const points = (await quotient(ring, basis, rest, run)).polynomials();
  const offTheCurve = (await saturate(ring, points, rest, run)).polynomials();
  const isIsolated = (await hilbert(ring, offTheCurve, run)).dimension > 0;
  return isIsolated ? reducible(ISOLATED_POINT) : notReduced('it has an embedded point');
}

/** The error for a projective curve that is not reduced or not absolutely irreducible. */
export async function refusalOf<T>(curve: Marked<T>, { defect, components }: Facts, run: Run): Promise<InputError> {
  if (defect === 'zero divisor') return explainZeroDivisor(curve, run.with({ prove: false }));
  return reducible(defect ? ISOLATED_POINT : `it has ${components} components over the algebraic closure`);
}
