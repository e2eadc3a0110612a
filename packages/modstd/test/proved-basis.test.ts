import { test } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { modStd } from '../src';
import { globalOrderings, inRing, localOrderings, overQ, parsed, smallIdeal } from './ideals';

const anyOrdering = fc.constantFrom(...globalOrderings, ...localOrderings);

async function expectProved(ring, generators, options) {
  const basis = await modStd(ring, generators, { ...options, prove: true });
  const expected = buchberger(ring, generators);
  expect(basis.certainty).toBe('proved');
  expect(basis.leadingMonomials).toEqual(expected.map((g) => g[0].monomial));
  const plain =
    ring.ordering.kind === 'global' ? expected : (await modStd(ring, generators, { seed: 1 })).polynomials();
  expect(basis.polynomials()).toEqual(plain);
  return basis;
}

test.prop([smallIdeal, anyOrdering, fc.shuffledSubarray([2, 3, 5, 7, 11, 13]), fc.nat()], { numRuns: 200 })(
  'the proved basis is that of Buchberger',
  async (ideal, ordering, firstPrimes, seed) => {
    const ring = overQ(ordering);
    await expectProved(ring, inRing(ring, ideal), { firstPrimes, seed });
  },
);

test.each([
  ['coprime leading monomials', 'lp', ['x-y^2', '2*y-z^3']],
  ['Hilbert function', 'lp', ['x^2-y*z', 'x*y-z^2']],
  ['Hilbert function without a degree fall', 'dp', ['x^2+y^2-5', 'x*y-2']],
  ['homogenized generators', 'dp', ['x^2*y-1', 'x*y^2-x']],
  ['homogenized generators', 'ds', ['x^2+y^3', 'x*y']],
  ['change of ordering', 'lp', ['x^2+y^2-5', 'x*y-2', 'z-x']],
  ['change of ordering', 'lp', ['x^2+y^2-z', 'x*y-2']],
])('the result names its argument: %s in %s', async (proof, ordering, texts) => {
  const ring = overQ(ordering);
  expect((await expectProved(ring, parsed(ring, texts), { seed: 1 })).proof).toBe(proof);
});
