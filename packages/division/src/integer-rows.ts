import { absolute, bitLength, lcm, type Rational } from '@modlift/number-theory';
import { type Polynomial, type PolynomialRing, packSupport, type Support } from '@modlift/polynomial';

/** A basis and then its dividends, each scaled to integer coefficients. Plain data. */
export interface IntegerRows {
  readonly ordering: string;
  readonly support: Support;
  readonly basisCount: number;
  readonly coefficients: readonly (readonly bigint[])[];
}

/** The coefficients times their common denominator. */
function clearDenominators(f: Polynomial<Rational>): bigint[] {
  let common = 1n;
  const cofactors = new Map<bigint, bigint>();
  for (const { coefficient } of f) cofactors.set(coefficient.denominator, 0n);
  for (const denominator of cofactors.keys()) if (common % denominator !== 0n) common = lcm(common, denominator);
  for (const denominator of cofactors.keys()) cofactors.set(denominator, common / denominator);
  return f.map(({ coefficient }) => coefficient.numerator * (cofactors.get(coefficient.denominator) as bigint));
}

export function integerRows(
  ring: PolynomialRing<Rational>,
  basis: readonly Polynomial<Rational>[],
  dividends: readonly Polynomial<Rational>[],
): IntegerRows {
  const rows = [...basis, ...dividends];
  const support = packSupport(rows, ring.variables.length);
  return { ordering: ring.ordering.name, support, basisCount: basis.length, coefficients: rows.map(clearDenominators) };
}

/** The length in bits of the largest magnitude. */
export function heightOf(integers: readonly bigint[]): number {
  return bitLength(integers.reduce((union, integer) => union | absolute(integer), 0n));
}
