import { someIdeal } from '@modlift/arbitraries';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { groebner } from '../src';

const variables = ['x', 'y', 'z', 'w'];
const sizeOf = ({ dimension, degree }) => [dimension, degree];

propertyWithShares(
  [
    someIdeal({ bits: 4 }),
    fc.constantFrom(['lp', 'dp'], ['(dp(1),dp(3))', 'dp'], ['ls', 'ds']),
    fc.boolean(),
    fc.nat(),
  ],
  { numRuns: 50, shares: { curved: 0.4 } },
)('the degree is the same in every ordering, with a proof or without', async (ideal, [order, graded], prove, seed) => {
  const expected = await groebner(ideal, { variables, order: graded, seed });
  expect(sizeOf(await groebner(ideal, { variables, order, prove, seed }))).toEqual(sizeOf(expected));
  return { curved: expected.dimension > 0 && expected.degree > 1 };
});

test.each([
  ['divides a coefficient', ['x-1000003*y^3-y', 'z-w'], 3],
  ['loses a component', ['y-1000004*x', 'x*(y-x-1)', 'z-w^2'], 4],
])('a prime that %s does not change the degree', async (_, system, degree) => {
  for (let place = 0; place < 8; place++) {
    const firstPrimes = [1000033, 1000037, 1000039, 1000081, 1000099, 1000117, 1000121].toSpliced(place, 0, 1000003);
    expect((await groebner(system, { variables, order: 'lp', firstPrimes, seed: 1 })).degree).toBe(degree);
  }
});
