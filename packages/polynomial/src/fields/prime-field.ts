import { formatRational, invertModulo, isPrime, multiplyModulo, reduceRational } from '@modlift/number-theory';
import { InputError } from '../input-error';
import type { Field } from './field';
import { trustedDigits } from './finite-field';

/**
 * The field F_p. Its elements are the numbers 0, …, p − 1, and each prints as the residue nearest to zero.
 * @throws InputError unless p is a prime below 2^31. `finiteField` takes larger ones.
 */
export function primeField(p: number | bigint): Field<number> {
  if (p < 2 ** 31 && isPrime(p)) return residuesModulo(Number(p));
  const fault = p < 2 ** 31 ? 'not a prime' : 'too large';
  const reason = `expected a prime below 2^31 as the characteristic, got ${trustedDigits(p)}`;
  throw new InputError('characteristic', Number.isNaN(Number(p)) ? reason : `${reason}, which is ${fault}`);
}

function residuesModulo(p: number): Field<number> {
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
