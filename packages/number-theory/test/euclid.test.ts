import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { createRandom } from '../src';
import { advance, firstRows, step } from '../src/euclid';
import { pair, randomBits } from './plain';

function expectPlainSteps(a, b, floor, quotientBits) {
  const [fast, plain] = [firstRows(a, b, 2), firstRows(a, b, 2)];
  const least = 1n << BigInt(floor);
  advance(fast, floor, quotientBits);
  while (plain.r1) {
    const quotient = plain.r0 / plain.r1;
    const next = plain.r0 - quotient * plain.r1;
    if (quotient >> BigInt(quotientBits) || next < least || plain.r1 - next < least) break;
    step(plain, quotient);
  }
  expect(fast).toEqual(plain);
}

test.prop([pair, fc.nat(100), fc.integer({ min: 5, max: 400 })], { numRuns: 400 })(
  'it stops exactly where single steps do',
  ([a, b], percent, quotientBits) =>
    expectPlainSteps(a, b, Math.floor((a.toString(2).length * percent) / 100), quotientBits),
);

test.each([
  [31_999, 9000, 99],
  [32_001, 16_000, 99],
  [70_000, 50_000, 99],
  [70_000, 0, 13],
])('so it does at %i bits', (bits, floor, quotientBits) => {
  const random = createRandom(bits);
  expectPlainSteps(
    (1n << BigInt(bits)) - 1n - randomBits(random, bits - 9),
    randomBits(random, bits - 1),
    floor,
    quotientBits,
  );
});
