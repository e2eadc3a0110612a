import { fc, test } from '@fast-check/vitest';
import { someRational } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { addRationals, compareRationals, divideRationals, multiplyRationals, subtractRationals } from '../src';
import { plainLift } from './plain';

const fraction = fc.oneof(someRational({ bits: 4 }), someRational());

test.prop([fraction, fraction], { numRuns: 500 })('arithmetic is that of school, in lowest terms', (x, y) => {
  const [a, b, c, d] = [x.numerator, x.denominator, y.numerator, y.denominator];
  expect(addRationals(x, y)).toEqual(plainLift(a * d + b * c, b * d).value);
  expect(subtractRationals(x, y)).toEqual(plainLift(a * d - b * c, b * d).value);
  expect(multiplyRationals(x, y)).toEqual(plainLift(a * c, b * d).value);
  expect(compareRationals(x, y)).toBe(Math.sign(Number(subtractRationals(x, y).numerator)));
  if (c) expect(divideRationals(x, y)).toEqual(plainLift(a * d, b * c).value);
  else expect(() => divideRationals(x, y)).toThrow('division by zero');
});
