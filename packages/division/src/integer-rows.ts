import { absolute, bitLength, lcm, type Rational } from '@modlift/number-theory';
import { type Polynomial, type PolynomialRing, packSupport, type Support } from '@modlift/polynomial';

/** A basis and then its dividends, each scaled to integer coefficients. Plain data. */
export interface IntegerRows {
  readonly ordering: string;
  readonly support: Support;
  readonly basisCount: number;
  readonly coefficients: readonly (readonly bigint[])[];
}

/** V8 hashes a bigint by its lowest word, which all multiples of a high power of two share. */
function keyOf(integer: bigint): bigint | string {
  return BigInt.asUintN(32, integer) === 0n ? integer.toString(32) : integer;
}

/** The coefficients times their common denominator. */
function clearDenominators(f: Polynomial<Rational>): bigint[] {
  const keys = f.map(({ coefficient }) => keyOf(coefficient.denominator));
  const denominators = new Map(keys.map((key, term) => [key, f[term].coefficient.denominator]));
  let common = 1n;
  for (const denominator of denominators.values()) if (common % denominator !== 0n) common = lcm(common, denominator);
  const cofactors = new Map([...denominators].map(([key, denominator]) => [key, common / denominator]));
  return f.map(({ coefficient }, term) => coefficient.numerator * (cofactors.get(keys[term]) as bigint));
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
