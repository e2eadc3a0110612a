import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { isPrime, rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { modStd } from '../src';
import { anyOrdering, overQ, parsed } from './ideals';

async function expectProved(ring, generators, options) {
  const basis = await modStd(ring, generators, { ...options, prove: true });
  const expected = buchberger(ring, generators);
  expect(basis.certainty).toBe('proved');
  expect(basis.leadingMonomials).toEqual(expected.map((g) => g[0].monomial));
  if (ring.ordering.kind === 'global') expect(basis.polynomials()).toEqual(expected);
  else for (const g of basis.polynomials()) expect(normalForm(ring, g, expected)).toEqual([]);
  return basis;
}

propertyWithShares([someIdeal(), anyOrdering, fc.shuffledSubarray([2, 3, 5, 7, 11, 13]), fc.nat()], {
  numRuns: 150,
  shares: { nonPrincipal: 0.4, zeroDimensional: 0.2, threePrimes: 0.3 },
})('the proved basis is that of Buchberger', async (ideal, ordering, firstPrimes, seed) => {
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal);
  const basis = await expectProved(ring, generators, { firstPrimes, seed });
  expect(basis.polynomials()).toEqual((await modStd(ring, generators, { seed: 1 })).polynomials());
  return traitsOf(ring, basis.polynomials());
});

function primesFrom(start, count) {
  const primes = [];
  for (let n = start; primes.length < count; n++) if (isPrime(n)) primes.push(n);
  return primes;
}

/** Modulo every first prime these are the generators alone, so the lift is stable and passes its test. */
function disturbed(ring, generators, errors, firstPrimes) {
  const product = rational(firstPrimes.reduce((all, prime) => all * BigInt(prime), 1n));
  return generators.map((f, index) => ring.add(f, ring.scale(errors[index] ?? [], product)));
}

const badPrimes = fc.integer({ min: 2 ** 20, max: 2 ** 28 }).map((start) => primesFrom(start, 16));

propertyWithShares(
  [
    fc.oneof(fewPolynomials, someIdeal({ bits: 4 })),
    fc.array(fc.constantFrom('0', '1', 'x', 'y', 'z', 'x*y', 'z^2'), { maxLength: 2 }),
    anyOrdering,
    badPrimes,
  ],
  { numRuns: 60, shares: { nonPrincipal: 0.15, threePrimes: 0.1 } },
)(
  'the proved basis is that of Buchberger even if all first primes are bad in the same way',
  async (ideal, errors, ordering, firstPrimes) => {
    const ring = overQ(ordering);
    const generators = disturbed(ring, inRing(ring, ideal), parsed(ring, errors), firstPrimes);
    const basis = await expectProved(ring, generators, { firstPrimes, seed: 1 });
    expect(basis.polynomials()).toEqual((await modStd(ring, generators, { seed: 1 })).polynomials());
    return traitsOf(ring, basis.polynomials());
  },
);

test.each([
  ['hide that the zero is isolated', 'ds', ['x^2+x^3+y^3', 'x^2+x^3+y^3'], ['0', 'y^3+y^4']],
  ['change only a tail', 'ls', ['x+y^2', 'y^3'], ['0', 'y^4']],
])('the tails of a proved standard basis do not depend on primes that %s', async (_, ordering, texts, errors) => {
  const [ring, firstPrimes] = [overQ(ordering, ['x', 'y']), primesFrom(2 ** 27, 24)];
  const generators = disturbed(ring, parsed(ring, texts), parsed(ring, errors), firstPrimes);
  const basis = await expectProved(ring, generators, { firstPrimes, seed: 1 });
  expect(basis.polynomials()).toEqual((await modStd(ring, generators, { seed: 1 })).polynomials());
});

const traps = [
  ['loses a point', ['y-x', 'x*(y-x-1)', 'z'], ['x']],
  ['shows the unit ideal', ['y-x', 'y-x-1'], ['x']],
  ['hides a generator', ['x+y', 'x+y'], ['y']],
  ['lowers a degree', ['x-1', 'y^2-x', 'z*x-y'], ['x^2']],
  ['changes a coefficient', ['x^2+y^2-5', 'x*y-2', 'z^2-x'], ['1']],
  ['changes a tangent', ['x^2+y^3', 'x*y+z^3', 'z^2+x^3'], ['y']],
];

test.prop([fc.constantFrom(...traps), fc.constantFrom('dp', 'lp', 'wp(2,1,3)', 'ds', 'ls'), badPrimes], {
  numRuns: 40,
})(
  'primes that mislead a run without proof do not mislead one with it',
  async ([, texts, errors], ordering, firstPrimes) => {
    const ring = overQ(ordering);
    const generators = disturbed(ring, parsed(ring, texts), parsed(ring, errors), firstPrimes);
    const proved = await expectProved(ring, generators, { firstPrimes, seed: 1 });
    const misled = await modStd(ring, generators, { firstPrimes, seed: 1 });
    if (ring.ordering.kind === 'global') expect(misled.polynomials()).not.toEqual(proved.polynomials());
  },
);

test.each([
  ['coprime leading monomials', 'lp', ['x-y^2', '2*y-z^3']],
  ['complete intersection', 'lp', ['x^2-y*z', 'x*y-z^2']],
  ['complete intersection', 'dp', ['x^2+y^2-5', 'x*y-2']],
  ['Hilbert function', 'lp', ['x^2-y*z', 'x*y-z^2', 'y^2-x*z']],
  ['Hilbert function without a degree fall', 'dp', ['x^2-y', 'x*y-z', 'y^2-x*z']],
  ['no zeros at infinity', 'dp', ['x^2-1', 'y^2-1', 'z^2-1', 'x*y*z-x']],
  ['change of ordering', 'dp', ['x-z^3-z', '2*y-z^3+z^2']],
  ['change of ordering', 'ls', ['x^2+y^3+x^3', 'x*y+z^3', 'z^2+x^3']],
  ['unit generator', 'ls', ['x', '2+y']],
  ['Hilbert–Samuel function', 'ds', ['x^2+y^3', 'x*y+z^3', 'z^2+x^3']],
  ['homogenized generators', 'ds', ['x^2+x*y^3', 'x*y', 'x*z+x^3']],
  ['homogenized generators', 'dp', ['x^2*y-1', 'x*y^2-x']],
  ['homogenized generators', 'ds', ['x^2+y^3', 'x*y']],
  ['change of ordering', 'lp', ['x^2+y^2-5', 'x*y-2', 'z-x']],
  ['change of ordering', 'lp', ['x^2+y^2-z', 'x*y-2']],
])('the result names its argument: %s in %s', async (proof, ordering, texts) => {
  const ring = overQ(ordering);
  expect((await expectProved(ring, parsed(ring, texts), { seed: 1 })).proof).toBe(proof);
});
