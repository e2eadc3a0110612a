import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { anyRandom, anyRing, randomPolynomial } from './plain';

const length = fc.oneof(fc.nat(10), fc.noBias(fc.nat(1200)));

test.prop([anyRing, anyRandom, length, length], { numRuns: 80 })(
  'quotient and remainder come back',
  (ring, random, m, n) => {
    const b = randomPolynomial(ring, random, m + 1);
    fc.pre(b.length > 0);
    const divide = ring.divisionBy(b);
    for (const quotient of [randomPolynomial(ring, random, n), ring.from([...Array(n + 9).fill(0), 1])]) {
      const remainder = randomPolynomial(ring, random, b.length - 1);
      expect(divide(ring.add(ring.multiply(quotient, b), remainder))).toEqual({ quotient, remainder });
    }
  },
);
