import { hilbert, quotient, saturate } from '@modlift/ideal';
import type { Run } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import type { Ideal } from './charts';
import { type Marked, withMinors } from './curve';
import type { Facts } from './modulo/answers';

export const MULTIPLE_COMPONENT = 'it has a multiple component';
const ISOLATED_POINT = 'it has an isolated point';

export function notReduced(cause: string): InputError {
  return new InputError('not-reduced', `the curve is not reduced: ${cause}`);
}

function reducible(cause: string): InputError {
  return new InputError('reducible', `the curve is reducible: ${cause}`);
}

/** Some minors that do not all vanish on any component of dimension one. There are none if one is multiple. */
async function minorsOffComponents<T>(curve: Marked<T>, run: Run): Promise<Ideal<T> | undefined> {
  const { ring, basis, minors } = curve;
  const suffice = async (forms: Ideal<T>): Promise<boolean> =>
    (await hilbert(ring, [...basis, ...forms], run)).dimension < 2;
  for (const forms of [minors.slice(0, 1), minors]) if (await suffice(forms)) return forms;
  const all = (await withMinors(curve, { all: true }, run)).minors;
  return (await suffice(all)) ? all : undefined;
}

/** Finds out why the denominator of a projective curve is a zero divisor. */
async function explainZeroDivisor<T>(curve: Marked<T>, run: Run): Promise<InputError> {
  const { ring, basis } = curve;
  const forms = await minorsOffComponents(curve, run);
  if (!forms) return notReduced(MULTIPLE_COMPONENT);
  const several = reducible('it has several components');
  // A complete intersection has no components that are points.
  if (basis.length === ring.variables.length - 2) return several;
  const hasZeros = async (ideal: Ideal<T>): Promise<boolean> => (await hilbert(ring, ideal, run)).dimension > 0;
  const rest = (await saturate(ring, basis, forms, run)).polynomials();
  const points = (await quotient(ring, basis, rest, run)).polynomials();
  if (!(await hasZeros(points))) return several;
  const isIsolated = await hasZeros((await saturate(ring, points, rest, run)).polynomials());
  return isIsolated ? reducible(ISOLATED_POINT) : notReduced('it has an embedded point');
}

/** The error for a projective curve that is not reduced or not absolutely irreducible. */
export async function refusalOf<T>(curve: Marked<T>, { defect, components }: Facts, run: Run): Promise<InputError> {
  if (defect === 'zero divisor') return explainZeroDivisor(curve, run.with({ prove: false }));
  return reducible(defect ? ISOLATED_POINT : `it has ${components} components over the algebraic closure`);
}
