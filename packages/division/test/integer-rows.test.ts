import { test } from '@fast-check/vitest';
import { lcm, rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { overQ } from '../../modstd/test/ideals';
import { integerRows } from '../src/integer-rows';

const fraction = fc
  .tuple(fc.bigInt(1n, 99n), fc.bigInt(1n, 9n), fc.constantFrom(0n, 31n, 32n, 64n, 200n))
  .map(([numerator, factor, shift]) => rational(numerator, factor << shift));

test.prop([fc.array(fraction, { minLength: 1, maxLength: 20 })])(
  'a row is the polynomial times its least common denominator, whatever powers of two that has',
  (fractions) => {
    const ring = overQ('dp', ['x']);
    const f = ring.fromTerms(fractions.map((coefficient, degree) => ({ coefficient, monomial: [degree] })));
    const common = fractions.reduce((multiple, { denominator }) => lcm(multiple, denominator), 1n);
    const [row] = integerRows(ring, [f], []).coefficients;
    expect(row.map((integer) => rational(integer, common))).toEqual(f.map(({ coefficient }) => coefficient));
  },
);
