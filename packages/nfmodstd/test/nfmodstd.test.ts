import { fc, test } from '@fast-check/vitest';
import { someIdeal, someOrdering } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { Run } from '@modlift/modular';
import { PolynomialRing, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing, traitsOf } from '../../../test/ideals';
import { algebraicOf } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import { nfModStd } from '../src';
import { numberFieldDomain } from '../src/internal';
import { minimalPolynomials, ringOver } from './ideals';

const anyIdeal = someIdeal({ variables: ['x', 'y'], coefficientOf: algebraicOf, bits: 16 });
const field = fc.constantFrom(...minimalPolynomials);
const globalOrdering = someOrdering({ variables: ['x', 'y'] });
/** Small primes are often bad, and the large ones give the factors of higher degree that random draws avoid. */
const firstPrimes = fc.shuffledSubarray([2, 3, 5, 7, 11, 13, 17, 1048583, 1048589, 1048601, 1048609, 2147483647]);
const parsed = (ring, texts) => texts.map((text) => ring.parse(text));

propertyWithShares([field, globalOrdering, anyIdeal, firstPrimes, fc.nat()], {
  numRuns: 100,
  shares: { nonPrincipal: 0.5, zeroDimensional: 0.25, threePrimes: 0.5 },
})(
  'the basis is that of Buchberger over Q(a), whatever the seed and the first primes',
  async (f, ordering, ideal, firstPrimes, seed) => {
    const ring = ringOver(f, ordering);
    const generators = inRing(ring, ideal);
    const expected = buchberger(ring, generators);
    const basis = await nfModStd(ring, generators, { seed, firstPrimes });
    expect(basis.polynomials()).toEqual(expected);
    expect(expected.map((_, index) => basis.format(index))).toEqual(expected.map((g) => ring.format(g)));
    return traitsOf(ring, expected);
  },
);

propertyWithShares([field, globalOrdering, anyIdeal, firstPrimes, fc.nat()], {
  numRuns: 40,
  shares: { nonPrincipal: 0.4, zeroDimensional: 0.2, threePrimes: 0.25 },
})('so is the proved basis', async (f, ordering, ideal, firstPrimes, seed) => {
  const ring = ringOver(f, ordering);
  const generators = inRing(ring, ideal);
  const basis = await nfModStd(ring, generators, { seed, firstPrimes, prove: true });
  expect([basis.polynomials(), basis.certainty]).toEqual([buchberger(ring, generators), 'proved']);
  return traitsOf(ring, basis.polynomials());
});

propertyWithShares([field, fc.constantFrom('ds', 'ls', '(dp(1),ds(1))'), anyIdeal, firstPrimes, fc.boolean()], {
  numRuns: 40,
  shares: { nonPrincipal: 0.15, threePrimes: 0.1 },
})('in other orderings it has the leading monomials of Mora', async (f, ordering, ideal, firstPrimes, prove) => {
  const ring = ringOver(f, ordering);
  const generators = inRing(ring, ideal.slice(0, 2));
  const basis = await nfModStd(ring, generators, { seed: 1, firstPrimes, prove });
  expect(basis.leadingMonomials).toEqual(buchberger(ring, generators).map((g) => g[0].monomial));
  expect(basis.polynomials()).toEqual((await nfModStd(ring, generators, { seed: 2 })).polynomials());
  return traitsOf(ring, basis.polynomials());
});

test.each(['dp', 'lp'])('a field of degree 11 whose primes hardly ever split works in %s', async (ordering) => {
  const ring = ringOver([-1, -1, 0, 0, 0, 0, 0, 0, 0, 0, 0, 1], ordering);
  const generators = parsed(ring, ['x^2+a*y-1', '(a^3+2)*x*y-y^2+a']);
  const basis = await nfModStd(ring, generators, { seed: 1 });
  expect(basis.polynomials()).toEqual(buchberger(ring, generators));
  expect(basis.statistics.dropped).toEqual([]);
});

test('factors of one degree need not fit one trace', async () => {
  // Modulo these primes the factors of t^4 − 2 are t² ± c, or else t² ± bt + c.
  const firstPrimes = [1048583, 1048627, 1048703, 1048759, 1048571, 1048783, 1048867];
  const ring = ringOver([-2, 0, 0, 0, 1]);
  const generators = parsed(ring, ['x^2+a^2*y-123456789', 'a*x*y-98765*y^2+1']);
  const basis = await nfModStd(ring, generators, { seed: 1, firstPrimes });
  expect(basis.polynomials()).toEqual(buchberger(ring, generators));
  expect(basis.statistics.dropped).toEqual([]);
});

test('a proof refuses the basis on which all first primes agree', async () => {
  const firstPrimes = [1048589, 1048601, 1048609, 1048613, 1048633, 1048661, 1048681, 1048709, 1048717, 1048721];
  const product = firstPrimes.reduce((sofar, prime) => sofar * BigInt(prime), 1n);
  const ring = ringOver([1, 0, 1]);
  const generators = parsed(ring, [`y-${product + 1n}*a*x`, 'x*(y-a*x-1)']);
  const expected = buchberger(ring, generators);
  expect((await nfModStd(ring, generators, { firstPrimes, seed: 1 })).polynomials()).not.toEqual(expected);
  expect((await nfModStd(ring, generators, { firstPrimes, seed: 1, prove: true })).polynomials()).toEqual(expected);
});

test('the exact division of a proof finds remainders, and knows the minimal polynomial', async () => {
  const ring = ringOver([1, 0, 1]);
  const { findNonzeroRemainder } = await numberFieldDomain(ring.field, Run.of());
  const dividends = parsed(ring, ['x^2+1', 'x^2-1']);
  expect(await findNonzeroRemainder(ring, { basis: parsed(ring, ['a*x+1']), dividends })).toEqual({ dividend: 1 });
  const basis = parsed(ring, ['x^2+a*y', 'x*y+a*x+1']);
  expect(await findNonzeroRemainder(ring, { basis, pairs: true })).toEqual({ pair: [0, 1] });
});

test('the zero ideal, and a ring without variables', async () => {
  expect((await nfModStd(ringOver([1, 0, 1]), [[]])).polynomials()).toEqual([]);
  const ring = ringOver([1, 1, 0, 1], 'dp', []);
  expect((await nfModStd(ring, [ring.parse('a+5')], { firstPrimes: [3] })).format(0)).toBe('1');
});

test.each([
  [[4, 0, 0, 0, 1], 'a^2-2*a+2'],
  [[1, 4, 4], '2*a+1'],
])('the reducible polynomial %j is refused with a factor', async (f, factor) => {
  const ring = ringOver(f);
  await expect(nfModStd(ring, [ring.parse('x')])).rejects.toThrow(`reducible: ${factor} divides it`);
});

test('another field is refused', async () => {
  await expect(nfModStd(new PolynomialRing(rationals, ['x']), [])).rejects.toThrow(TypeError);
});

test('stored residues out of order change no coefficient', async () => {
  const ring = ringOver([1, 0, 1]);
  const generators = parsed(ring, ['x^2+(2*a+3)*y-1', 'x*y-a']);
  const stored = [];
  const storeOf = (images) => ({ open: async () => ({ images, add: (image) => stored.push(image), close() {} }) });
  await nfModStd(ring, generators, { seed: 1, store: storeOf([]) });
  const swapped = ([one, zero, first, second, ...rest]) => Uint32Array.of(one, zero, second, first, ...rest);
  const disordered = stored.map(({ image: { signature, residues, layout }, ...rest }) => {
    const labels = { ...layout.labels, indexes: swapped(layout.labels.indexes) };
    return { ...rest, image: { signature, residues: swapped(residues), layout: { ...layout, labels } } };
  });
  const basis = await nfModStd(ring, generators, { seed: 2, store: storeOf(disordered) });
  expect(basis.statistics.restoredPrimes).not.toEqual([]);
  expect(basis.polynomials()).toEqual(buchberger(ring, generators));
});
