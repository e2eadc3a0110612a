import { fc, test } from '@fast-check/vitest';
import { absolute } from '@modlift/number-theory';
import { expect } from 'vitest';
import { bisect, fromIntegers, inspect, truncate } from '../src/roots/bernstein';
import { coefficient, polynomial } from './plain';

const extreme = fc
  .tuple(fc.integer({ min: 1, max: 80 }), coefficient)
  .map(([length, c]) => Array(length).fill((c << 96n) + 0x7fffff7fffff7fffff7fffffn));

test.prop([fc.oneof(polynomial(80), extreme), fc.array(fc.nat(1), { maxLength: 4 }), fc.nat(60)])(
  'halves are within their error of the exact ones',
  (coefficients, sides, unit) => {
    const degree = coefficients.length - 1;
    let [exact, scale] = [coefficients, 0];
    let fixed = truncate(fromIntegers(coefficients, 0), unit);
    for (const side of sides) {
      let row = side ? exact.toReversed() : exact;
      const half = coefficients.map((_, round) => {
        const end = row[0] << BigInt(degree - round);
        row = row.slice(1).map((c, i) => c + row[i]);
        return end;
      });
      [exact, scale, fixed] = [side ? half.toReversed() : half, scale + degree, bisect(fixed)[side]];
    }
    const { signs } = inspect(fixed);
    const shift = BigInt(fixed.unit + scale);
    const isRight = (c, i) => {
      const value = fixed.digits
        .filter((_, k) => k % fixed.length === i)
        .reduceRight((sum, digit) => (sum << 24n) + BigInt(digit), 0n);
      return (
        absolute((value << shift) - c) <= BigInt(fixed.error) << shift &&
        (!signs[i] || signs[i] === Math.sign(Number(c)))
      );
    };
    expect(exact.every(isRight)).toBe(true);
  },
);
