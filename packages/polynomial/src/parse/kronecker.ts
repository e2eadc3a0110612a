import { bitLength, lcm, type Rational, rational } from '@modlift/number-theory';
import { fitsBigint } from '@modlift/number-theory/internal';
import type { AbstractRing } from '../abstract-ring';
import { rationals } from '../fields/rationals';
import { type Monomial, multiplyMonomials } from '../monomial';
import type { Polynomial, Term } from '../polynomial';

/** Place values with which each monomial within these degrees is one exact number, if there are any. */
export function placeValues(degrees: readonly number[]): number[] | undefined {
  let size = 1;
  const places = degrees.map((degree) => {
    const place = size;
    size *= degree + 1;
    return place;
  });
  return size <= Number.MAX_SAFE_INTEGER ? places : undefined;
}

interface Arithmetic<C> {
  add(a: C, b: C): C;
  multiply(a: C, b: C): C;
}

const integers: Arithmetic<bigint> = { add: (a, b) => a + b, multiply: (a, b) => a * b };

/**
 * f·g by Kronecker's substitution, and over Q without fractions. Where many products of terms meet in one monomial,
 * as in a power of a sum, this is several times as fast as merging. `onTerm` is told of each new monomial.
 */
export function multiplyPacked<T>(
  { field, ordering }: AbstractRing<T>,
  [f, g]: [Polynomial<T>, Polynomial<T>],
  places: readonly number[],
  onTerm: () => void,
): Polynomial<T> {
  const [left, right] =
    (field as unknown) === rationals ? [f, g].map((h) => clearDenominators(h as Polynomial<Rational>)) : [];
  let terms: Term<T>[];
  if (left && right) {
    const denominator = left.denominator * right.denominator;
    terms = convolve(integers, left.terms, right.terms, places, onTerm).map(({ coefficient, monomial }) => ({
      coefficient: rational(coefficient, denominator) as T,
      monomial,
    }));
  } else terms = convolve(field, f, g, places, onTerm);
  return terms
    .filter((term) => !field.isZero(term.coefficient))
    .sort((a, b) => ordering.compare(b.monomial, a.monomial));
}

/** Undefined if the common denominator is far larger than each single one, or leaves a bigint no room for products. */
function clearDenominators(f: Polynomial<Rational>): { terms: Polynomial<bigint>; denominator: bigint } | undefined {
  let denominator = 1n;
  for (const { coefficient } of f) if (coefficient.denominator > denominator) denominator = coefficient.denominator;
  const mostBits = 3 * bitLength(denominator) + 64;
  if (!fitsBigint(4 * mostBits)) return undefined;
  for (const { coefficient } of f) {
    if (denominator % coefficient.denominator === 0n) continue;
    denominator = lcm(denominator, coefficient.denominator);
    if (bitLength(denominator) > mostBits) return undefined;
  }
  const scale = (c: Rational): bigint =>
    denominator === 1n ? c.numerator : c.numerator * (denominator / c.denominator);
  return { terms: f.map(({ coefficient, monomial }) => ({ coefficient: scale(coefficient), monomial })), denominator };
}

function convolve<C>(
  { add, multiply }: Arithmetic<C>,
  f: Polynomial<C>,
  g: Polynomial<C>,
  places: readonly number[],
  onTerm: () => void,
): Term<C>[] {
  const keyOf = ({ monomial }: Term<C>): number => monomial.reduce((key, exponent, i) => key + exponent * places[i], 0);
  const keys = g.map(keyOf);
  const terms = new Map<number, { coefficient: C; monomial: Monomial }>();
  for (const left of f) {
    const shift = keyOf(left);
    for (let j = 0; j < g.length; j++) {
      const coefficient = multiply(left.coefficient, g[j].coefficient);
      const term = terms.get(shift + keys[j]);
      if (term) term.coefficient = add(term.coefficient, coefficient);
      else {
        onTerm();
        terms.set(shift + keys[j], { coefficient, monomial: multiplyMonomials(left.monomial, g[j].monomial) });
      }
    }
  }
  return [...terms.values()];
}
