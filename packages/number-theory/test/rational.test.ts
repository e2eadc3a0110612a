import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import {
  addRationals,
  compareRationals,
  divideRationals,
  multiplyRationals,
  rational,
  subtractRationals,
} from '../src';
import { integer, plainLift } from './plain';

const part = fc.oneof(fc.bigInt(-12n, 12n), integer(200));
const fraction = fc.tuple(part, part.filter(Boolean)).map(([a, b]) => rational(a, b));

test.prop([fraction, fraction], { numRuns: 500 })('arithmetic is that of school, in lowest terms', (x, y) => {
  const [a, b, c, d] = [x.numerator, x.denominator, y.numerator, y.denominator];
  expect(addRationals(x, y)).toEqual(plainLift(a * d + b * c, b * d).value);
  expect(subtractRationals(x, y)).toEqual(plainLift(a * d - b * c, b * d).value);
  expect(multiplyRationals(x, y)).toEqual(plainLift(a * c, b * d).value);
  expect(compareRationals(x, y)).toBe(Math.sign(Number(subtractRationals(x, y).numerator)));
  if (c) expect(divideRationals(x, y)).toEqual(plainLift(a * d, b * c).value);
  else expect(() => divideRationals(x, y)).toThrow('division by zero');
});
