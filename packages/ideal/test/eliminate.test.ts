import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { eliminate } from '../src';
import { globalRing, parsed, ringOf, texts } from './ideals';

propertyWithShares([globalRing, someIdeal(), fc.subarray(['x', 'y', 'z']), fc.boolean()], {
  numRuns: 80,
  shares: { nonPrincipal: 0.1, zeroDimensional: 0.15, threePrimes: 0.12 },
})('elimination keeps what a lexicographic basis has free of the variables', async (ring, ideal, gone, prove) => {
  const I = inRing(ring, ideal);
  const found = await eliminate(ring, I, gone, { prove, seed: 1 });
  const lex = ringOf('lp', ring.field, [...gone, ...found.ring.variables]);
  const move = (from, to) => (f) => to.parse(from.format(f));
  const free = buchberger(lex, I.map(move(ring, lex))).filter(([{ monomial }]) => gone.every((_, i) => !monomial[i]));
  expect(found.polynomials()).toEqual(buchberger(found.ring, free.map(move(lex, found.ring))));
  expect(found.certainty).toBe(prove ? 'proved' : 'probable');
  const inOldOrdering = found.polynomials().map((f) => ring.format(move(found.ring, ring)(f)));
  expect(inOldOrdering).toEqual(texts(found));
  return traitsOf(found.ring, found.polynomials());
});

test.each([
  ['dp', 'dp'],
  ['lp', 'lp'],
  ['wp(1,2,3)', 'wp(2,3)'],
  ['(lp(1),dp(2))', 'dp'],
])('without the first variable %s is %s', async (before, after) => {
  expect((await eliminate(ringOf(before), [], ['x'])).ring.ordering.name).toBe(after);
});

test('a proof is not misled by primes that lose a point', async () => {
  const ring = ringOf('dp', rationals, ['x', 'y']);
  const primes = [268435399, 268435367, 268435361, 268435337, 268435331, 268435313];
  const N = primes.reduce((all, prime) => all * BigInt(prime), 1n);
  const I = parsed(ring, `y-${N + 1n}*x`, 'x*(y-x-1)');
  expect(texts(await eliminate(ring, I, ['y'], { prove: true, firstPrimes: primes }))).toEqual([`x^2-1/${N}*x`]);
});

test('unknown variables and local orderings are refused', async () => {
  await expect(eliminate(ringOf(), [], ['t'])).rejects.toThrow('cannot eliminate t');
  await expect(eliminate(ringOf('ds'), [], ['x'])).rejects.toThrow('needs a global ordering');
});
