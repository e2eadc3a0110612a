import { fc, test } from '@fast-check/vitest';
import { someRational } from '@modlift/arbitraries';
import { rational } from '@modlift/number-theory';
import { describe, expect } from 'vitest';
import { InputError, numberField, primeField, rationals } from '../src';

const fraction = someRational({ bits: 7 });
const integers = (...values) => values.map((value) => rational(BigInt(value)));
const cubic = numberField('a', integers(-2, 1, 0, 3));
const inCubic = fc.array(fraction, { maxLength: 5 }).map((cs) => horner(cubic, cs));

function horner(field, coefficients) {
  return coefficients.reduceRight(
    (sum, c) => field.add(field.multiply(sum, field.generator.value), field.fromRational(c)),
    field.zero,
  );
}

describe.each([
  ['Q', rationals, fraction],
  ['F_2', primeField(2), fc.nat(1)],
  ['F_2147483647', primeField(2147483647), fc.nat(2147483646)],
  ['Q(a)', cubic, inCubic],
])('%s', (_, field, element) => {
  test.prop([element, element, element])('is a field', (a, b, c) => {
    const { add, subtract, negate, multiply, divide, invert } = field;
    expect(multiply(a, add(b, c))).toEqual(add(multiply(b, a), multiply(c, a)));
    expect(multiply(a, multiply(b, c))).toEqual(multiply(multiply(a, b), c));
    expect(subtract(a, b)).toEqual(add(a, negate(b)));
    expect(field.equals(a, b)).toBe(field.isZero(subtract(a, b)));
    if (field.isZero(b)) expect(() => invert(b)).toThrow(RangeError);
    else expect([multiply(b, invert(b)), multiply(divide(a, b), b)]).toEqual([field.one, a]);
  });
});

test('the generator is a root of its minimal polynomial, of any degree', () => {
  expect(horner(cubic, integers(-2, 1, 0, 3))).toEqual([]);
  expect(numberField('a', integers(-1, 2)).generator.value).toEqual([rational(1n, 2n)]);
  expect(cubic.format(horner(cubic, integers(0, 0, -1, 1)))).toBe('-a^2-1/3*a+2/3');
});

test('a zero divisor names a factor of the minimal polynomial', () => {
  expect(() => numberField('a', integers(-1, 0, 1)).invert(integers(2, 2))).toThrow('a+1 divides it');
  expect(() => numberField('a', integers(3, 0))).toThrow(InputError);
});

test('residues print nearest to zero', () => {
  expect([0, 1, 2, 3, 4].map(primeField(5).format)).toEqual(['0', '1', '2', '-2', '-1']);
  expect(primeField(2).format(1)).toBe('1');
});

test.each([0, 1, -7, 15, 2.5, Number.NaN, 2147483659])('%s is refused as a characteristic', (p) => {
  expect(() => primeField(p)).toThrow(InputError);
});

test('a fraction has no value modulo a prime of its denominator', () => {
  expect(primeField(7).fromRational(rational(-1n, 2n))).toBe(3);
  expect(() => primeField(7).fromRational(rational(1n, 14n))).toThrow('1/14 has no value modulo 7');
});
