import { formatRational, invertModulo, isPrime, multiplyModulo, reduceRational } from '@modlift/number-theory';
import { InputError } from '../input-error';
import type { Field } from './field';

/**
 * The field F_p. Its elements are the numbers 0, …, p − 1, and each prints as the residue nearest to zero.
 * @throws InputError unless p is a prime below 2^31.
 */
export function primeField(p: number): Field<number> {
  if (!(p < 2 ** 31 && isPrime(p))) {
    throw new InputError('characteristic', `expected a prime below 2^31 as the characteristic, got ${p}`);
  }
  return {
    characteristic: p,
    zero: 0,
    one: 1,
    add: (a, b) => (a >= p - b ? a - (p - b) : a + b),
    subtract: (a, b) => (a >= b ? a - b : a - b + p),
    negate: (a) => (a === 0 ? 0 : p - a),
    multiply: (a, b) => multiplyModulo(a, b, p),
    divide: (a, b) => multiplyModulo(a, invertModulo(b, p), p),
    invert: (a) => invertModulo(a, p),
    isZero: (a) => a === 0,
    equals: (a, b) => a === b,
    fromRational: (x) => {
      const residue = reduceRational(x, p);
      if (residue === undefined) throw new RangeError(`${formatRational(x)} has no value modulo ${p}`);
      return residue;
    },
    format: (a) => `${2 * a > p ? a - p : a}`,
  };
}
