// Textbook versions of the algorithms, and inputs that are hard for the fast ones.
import { someInteger } from '@modlift/arbitraries';
import fc from 'fast-check';

export const abs = (n) => (n < 0n ? -n : n);

/** Every row (r, t) of Euclid's algorithm after the first, with the quotient of the row before by it. */
export function plainRows(a, b) {
  const rows = [];
  let [r0, r1, t0, t1] = [a, b, 0n, 1n];
  while (r1) {
    const quotient = r0 / r1;
    rows.push({ r: r1, t: t1, quotient });
    [r0, r1, t0, t1] = [r1, r0 - quotient * r1, t1, t0 - quotient * t1];
  }
  return [...rows, { r: 0n, t: t1, quotient: r0 / abs(t1) }];
}

export function plainGcd(a, b) {
  let [x, y] = [abs(a), abs(b)];
  while (y) [x, y] = [y, x % y];
  return x;
}

export function plainLift(x, y) {
  const badFactor = plainGcd(x, y);
  const divisor = y < 0n ? -badFactor : badFactor;
  return { value: { numerator: x / divisor, denominator: y / divisor }, badFactor };
}

export const natural = (bits) => someInteger({ bits }).map(abs);

const quotient = fc.oneof(
  { weight: 12, arbitrary: fc.bigInt(0n, 2n) },
  { weight: 3, arbitrary: natural(40) },
  { weight: 1, arbitrary: natural(300) },
);

/** Pairs a > b ≥ 0: random ones, and ones built from a continued fraction with extreme quotients and a gcd. */
export const pair = fc.oneof(
  ...[70, 300, 3000].map((bits) => fc.tuple(natural(bits), natural(bits)).map(([a, b]) => [a + 2n, b % (a + 2n)])),
  fc
    .tuple(fc.array(quotient, { maxLength: 200, size: 'max' }), fc.oneof(fc.constant(0n), natural(200)))
    .map(([quotients, common]) =>
      quotients.reduce(([a, b], q) => [(q + 1n) * a + b, a], [2n * (common + 1n), common + 1n]),
    ),
);

export function randomBits(random, bits) {
  const words = Array.from({ length: Math.ceil(bits / 32) }, () => random.uint32().toString(16).padStart(8, '0'));
  return BigInt.asUintN(bits, BigInt(`0x${words.join('')}`));
}
