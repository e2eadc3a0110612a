import { rational } from '@modlift/number-theory';
import type { Field, Term } from '@modlift/polynomial';
import { characteristicOf } from '@modlift/polynomial/internal';

/** What products and quotients need of their coefficients. */
export interface Scalars<C> {
  readonly zero: C;
  isZero(a: C): boolean;
  negate(a: C): C;
  /** Prepares exact division by b. A quotient that does not exist is undefined. */
  over(b: C): (a: C) => C | undefined;
  /** sums[places[i]] += factor·row[i], for each i. */
  addMultiple(sums: C[], places: Int32Array, factor: C, row: readonly C[]): void;
}

export const integers: Scalars<bigint> = {
  zero: 0n,
  isZero: (a) => a === 0n,
  negate: (a) => -a,
  over: (b) => (a) => (b === 1n ? a : a % b === 0n ? a / b : undefined),
  addMultiple(sums, places, factor, row) {
    for (let i = 0; i < places.length; i++) sums[places[i]] += factor * row[i];
  },
};

/** p, if this is F_p with the integers below p as its elements. */
export function primeOf(field: Field<unknown>): bigint | undefined {
  const isWord = field.zero === 0 && field.characteristic > 0 && field.characteristic < 2 ** 31;
  return !field.generator && (isWord || 'residues' in field) ? characteristicOf(field) : undefined;
}

/** Terms over the integers, as terms over F_p. */
export function reduceTerms<T>(field: Field<T>, terms: readonly Term<bigint>[]): Term<T>[] {
  return terms
    .map(({ coefficient, monomial }) => ({ coefficient: field.fromRational(rational(coefficient)), monomial }))
    .filter(({ coefficient }) => !field.isZero(coefficient));
}

export function scalarsOf<T>(field: Field<T>): Scalars<T> {
  const { add, multiply } = field;
  const modulus = typeof field.zero === 'number' && primeOf(field) && field.characteristic;
  return {
    zero: field.zero,
    isZero: field.isZero,
    negate: field.negate,
    over(b) {
      if (field.equals(b, field.one)) return (a) => a;
      const inverse = field.invert(b);
      return (a) => multiply(a, inverse);
    },
    addMultiple(sums, places, factor, row) {
      if (typeof modulus === 'number')
        addWords(sums as number[], places, factor as number, row as readonly number[], modulus);
      else for (let i = 0; i < places.length; i++) sums[places[i]] = add(sums[places[i]], multiply(factor, row[i]));
    },
  };
}

function addWords(sums: number[], places: Int32Array, factor: number, row: readonly number[], p: number): void {
  const ratio = factor / p;
  for (let i = 0; i < places.length; i++) {
    // The rounded quotient leaves a remainder of about p/2 at most, which its low 32 bits determine.
    const product = (Math.imul(factor, row[i]) - Math.imul((row[i] * ratio + 0.5) | 0, p)) | 0;
    const excess = (sums[places[i]] - p + product + ((product >> 31) & p)) | 0;
    sums[places[i]] = excess + ((excess >> 31) & p);
  }
}
