import { normalForms } from '@modlift/ideal';
import { type LazyPolynomials, listOf } from '@modlift/modstd';
import type { Run } from '@modlift/modular';
import { InputError, monomialDivides, monomialsEqual, type PolynomialRing } from '@modlift/polynomial';
import { monomialCount, monomialsOutside } from '../hilbert-function';

const MOST_MONOMIALS = 20_000;

/** @throws InputError unless the forms of this degree can be listed. */
export function checkDegree(degree: number, variableCount: number): void {
  if (!Number.isSafeInteger(degree) || degree < 0) {
    throw new InputError('option', `expected a whole number as the degree, got ${degree}`);
  }
  if (monomialCount(variableCount, degree) > MOST_MONOMIALS) {
    throw new InputError('limit', `the degree ${degree} is too large: the limit is ${MOST_MONOMIALS} monomials`);
  }
}

/** The forms of one degree in a homogeneous ideal, in reduced echelon form: leading monomials less their normal forms. */
export async function gradedPiece<T>(
  ring: PolynomialRing<T>,
  basis: LazyPolynomials<T>,
  degree: number,
  run: Run,
): Promise<LazyPolynomials<T>> {
  const leads = basis.leadingMonomials;
  const monomials = monomialsOutside([], ring.variables.length, degree)
    .filter((monomial) => leads.some((lead) => monomialDivides(lead, monomial)))
    .sort(ring.ordering.compare);
  const places = monomials.map((monomial) => leads.findIndex((lead) => monomialsEqual(lead, monomial)));
  if (!places.includes(-1))
    return listOf(
      ring,
      places.map((place) => basis.polynomial(place)),
    );
  const dividends = monomials.map((monomial) => [{ coefficient: ring.field.one, monomial }]);
  const { remainders } = await normalForms(ring, basis.polynomials(), dividends, run);
  return listOf(
    ring,
    dividends.map((monomial, index) => ring.subtract(monomial, remainders[index])),
  );
}
