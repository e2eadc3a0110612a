import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { accuracy, divideBalls, shorten } from '../src/roots/ball';
import { Evaluator } from '../src/roots/horner';
import { coefficient, exactValue, meet, polynomial } from './plain';

const ball = fc
  .record({
    re: coefficient,
    im: fc.oneof(fc.constant(0n), coefficient),
    radius: fc.bigInt(1n, 50n),
    exponent: fc.integer({ min: -200, max: 20 }),
  })
  .filter((z) => accuracy(z) > 0);
const direction = fc.constantFrom([5n, 0n], [-5n, 0n], [3n, 4n], [-4n, 3n], [0n, -5n], [0n, 0n]);
const rim = (z, [x, y]) => ({
  re: 8n * z.re + (8n * x * z.radius) / 5n,
  im: 8n * z.im + (8n * y * z.radius) / 5n,
  radius: 0n,
  exponent: z.exponent - 3,
});

test.prop([polynomial(40), ball, direction, fc.integer({ min: -600, max: 300 })], { numRuns: 400 })(
  'the exact value lies in the ball',
  (f, z, towards, errorExponent) => {
    const evaluator = new Evaluator(f);
    const value = evaluator.at(z, errorExponent);
    expect(meet(value, exactValue(f, z))).toBe(true);
    expect(Math.log2(Number(value.radius)) + value.exponent).toBeLessThanOrEqual(errorExponent);
    expect(meet(evaluator.on(z, errorExponent), exactValue(f, rim(z, towards)))).toBe(true);
  },
);

test.prop([ball, ball, direction, direction, fc.nat(200)], { numRuns: 400 })(
  'quotients and shortened balls lose no point',
  (a, b, u, v, bits) => {
    const [x, y] = [rim(a, u), rim(b, v)];
    const q = divideBalls(a, b, bits);
    // |x/y − q| ≤ r, multiplied by |y|.
    const exponent = Math.min(x.exponent, q.exponent + y.exponent);
    const [left, right] = [x.exponent, q.exponent + y.exponent].map((e) => 1n << BigInt(e - exponent));
    const re = left * x.re - right * (q.re * y.re - q.im * y.im);
    const im = left * x.im - right * (q.re * y.im + q.im * y.re);
    expect(re * re + im * im <= (right * q.radius) ** 2n * (y.re ** 2n + y.im ** 2n)).toBe(true);
    expect(meet(shorten(a, bits), x)).toBe(true);
  },
);

test.each([2600, 5300, 5400])('columns of the largest digits do not overflow at %i bits', (bits) => {
  const ones = (1n << BigInt(bits)) - 1n;
  const f = Array(20).fill(BigInt(`0x${'7ffffff'.repeat(200)}`));
  for (const im of [0n, ones >> 1n]) {
    const z = { re: ones, im, exponent: -bits };
    expect(meet(new Evaluator(f).at(z, -2000), exactValue(f, z))).toBe(true);
  }
});
