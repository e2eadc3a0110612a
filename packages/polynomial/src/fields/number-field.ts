import type { Rational } from '@modlift/number-theory';
import { formatPower, joinTerms } from '../format';
import { InputError } from '../input-error';
import type { Field } from './field';
import { rationals } from './rationals';

/** The coefficients of 1, α, α², …, with no zero at the end. */
export type AlgebraicNumber = readonly Rational[];

/** The field Q(α). An element lists its coefficients of 1, α, α², … with no zero at the end, so 0 is []. */
export interface NumberField extends Field<AlgebraicNumber> {
  readonly generator: { readonly name: string; readonly value: AlgebraicNumber };
  /** Monic, constant coefficient first. */
  readonly minimalPolynomial: readonly Rational[];
}

/**
 * The field Q(α), for a root α of the polynomial with these coefficients, the constant one first.
 * Irreducibility is the caller's promise: without it, dividing by a zero divisor throws an InputError.
 * @throws InputError if the polynomial is constant.
 */
export function numberField(name: string, minimalPolynomial: readonly Rational[]): NumberField {
  const given = trim([...minimalPolynomial]);
  if (given.length < 2) {
    throw new InputError('minimal-polynomial', `expected a minimal polynomial in ${name}, got a constant`);
  }
  const modulus = monic(given);
  const reduce = (a: AlgebraicNumber): AlgebraicNumber => divide(a, modulus).remainder;

  function invert(a: AlgebraicNumber): AlgebraicNumber {
    if (a.length === 0) throw new RangeError('division by zero');
    // Invariant: s·a ≡ r. Monic remainders keep the fractions as small as the subresultants.
    let [r0, s0, r1, s1]: AlgebraicNumber[] = [modulus, [], a, [rationals.one]];
    while (r1.length > 0) {
      const factor = rationals.invert(r1[r1.length - 1]);
      [r1, s1] = [scale(r1, factor), scale(s1, factor)];
      const { quotient, remainder } = divide(r0, r1);
      [r0, s0, r1, s1] = [r1, s1, remainder, subtract(s0, multiply(quotient, s1))];
    }
    if (r0.length === 1) return s0;
    throw new InputError('minimal-polynomial', `the minimal polynomial is reducible: ${format(r0, name)} divides it`);
  }

  return {
    characteristic: 0,
    zero: [],
    one: [rationals.one],
    generator: { name, value: reduce([rationals.zero, rationals.one]) },
    minimalPolynomial: modulus,
    add: (a, b) => combine(a, b, rationals.add),
    subtract,
    negate: (a) => a.map(rationals.negate),
    multiply: (a, b) => reduce(multiply(a, b)),
    divide: (a, b) => reduce(multiply(a, invert(b))),
    invert,
    isZero: (a) => a.length === 0,
    equals: (a, b) => a.length === b.length && a.every((c, i) => rationals.equals(c, b[i])),
    fromRational: (x) => trim([x]),
    format: (a) => format(a, name),
  };
}

function trim(a: Rational[]): AlgebraicNumber {
  while (a.length > 0 && rationals.isZero(a[a.length - 1])) a.pop();
  return a;
}

function combine(
  a: AlgebraicNumber,
  b: AlgebraicNumber,
  operation: (x: Rational, y: Rational) => Rational,
): AlgebraicNumber {
  const length = Math.max(a.length, b.length);
  return trim(Array.from({ length }, (_, i) => operation(a[i] ?? rationals.zero, b[i] ?? rationals.zero)));
}

function subtract(a: AlgebraicNumber, b: AlgebraicNumber): AlgebraicNumber {
  return combine(a, b, rationals.subtract);
}

function scale(a: AlgebraicNumber, factor: Rational): AlgebraicNumber {
  return a.map((c) => rationals.multiply(c, factor));
}

function monic(a: AlgebraicNumber): AlgebraicNumber {
  return scale(a, rationals.invert(a[a.length - 1]));
}

function multiply(a: AlgebraicNumber, b: AlgebraicNumber): AlgebraicNumber {
  if (a.length === 0 || b.length === 0) return [];
  const product: Rational[] = new Array(a.length + b.length - 1).fill(rationals.zero);
  for (let i = 0; i < a.length; i++) {
    if (rationals.isZero(a[i])) continue;
    for (let j = 0; j < b.length; j++) product[i + j] = rationals.add(product[i + j], rationals.multiply(a[i], b[j]));
  }
  return product;
}

/** Long division by a monic polynomial. */
function divide(
  a: AlgebraicNumber,
  divisor: AlgebraicNumber,
): { quotient: AlgebraicNumber; remainder: AlgebraicNumber } {
  const degree = divisor.length - 1;
  const rest = [...a];
  for (let shift = a.length - 1 - degree; shift >= 0; shift--) {
    const factor = rest[shift + degree];
    for (let i = 0; i < degree; i++) {
      rest[shift + i] = rationals.subtract(rest[shift + i], rationals.multiply(factor, divisor[i]));
    }
  }
  return { quotient: rest.slice(degree), remainder: trim(rest.slice(0, degree)) };
}

function format(a: AlgebraicNumber, name: string): string {
  return joinTerms(a.map(rationals.format).reverse(), a.map((_, i) => formatPower(name, i)).reverse());
}
