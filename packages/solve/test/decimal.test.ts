import { test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { compareDecimals, formatDecimal, roundInterval, roundRational } from '../src/decimal';

const mantissa = () => fc.integer().filter(Boolean);
const exponent = () => fc.integer({ min: -900, max: 900 });
const digits = () => fc.integer({ min: 1, max: 14 });
const dyadic = (m, e) => (e < 0 ? rational(BigInt(m), 1n << BigInt(-e)) : rational(BigInt(m) << BigInt(e)));

test.prop([mantissa(), exponent(), digits()])(
  'a double is rounded as toPrecision rounds it, but for a tie',
  (m, e, count) => {
    const expected = Number((m * 2 ** e).toPrecision(count));
    const isTie = /50{40}(e|$)/.test((m * 2 ** e).toPrecision(count + 41));
    expect(Number(formatDecimal(roundRational(dyadic(m, e), count)))).toBe(isTie ? m * 2 ** e : expected);
    expect(Number(formatDecimal(roundInterval(BigInt(m), 0n, e, count)))).toBe(expected);
  },
);

test.prop([mantissa(), fc.nat(1000), exponent(), digits()])(
  'an interval has digits exactly if it avoids zero and its ends round alike',
  (m, radius, e, count) => {
    const [low, high] = [m - radius, m + radius].map((end) => (end * 2 ** e).toPrecision(count));
    const rounded = roundInterval(BigInt(m), BigInt(radius), e, count);
    expect(rounded && Number(formatDecimal(rounded))).toBe(low === high ? Number(low) : undefined);
  },
);

test.prop([fc.integer(), exponent(), fc.integer(), exponent()])(
  'decimals compare as their numbers do',
  (m, e, n, f) => {
    const [a, b] = [roundRational(dyadic(m, e), 14), roundRational(dyadic(n, f), 14)];
    expect(compareDecimals(a, b)).toBe(Math.sign(m * 2 ** e - n * 2 ** f));
  },
);

test.each([
  [1200n, 1n, 15, '1200'],
  [1200n, 1n, 3, '1.2e+3'],
  [1201n, 1n, 3, '1.20e+3'],
  [-1n, 800n, 15, '-0.00125'],
  [1n, 8n, 2, '0.125'],
  [-1n, 8n, 1, '-0.1'],
  [-199n, 200n, 2, '-0.995'],
  [950n, 1n, 1, '9.5e+2'],
  [5n, 2n, 1, '2.5'],
  [9999n, 10000n, 3, '1.00'],
  [1n, 3n * 10n ** 9n, 2, '3.3e-10'],
])('%i/%i to %i digits is %s', (numerator, denominator, count, text) => {
  expect(formatDecimal(roundRational(rational(numerator, denominator), count))).toBe(text);
});
