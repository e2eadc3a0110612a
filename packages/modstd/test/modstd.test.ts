import { test } from '@fast-check/vitest';
import { plantedBasis, someIdeal, someOrdering } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { derivative, dimensionAndDegree, PolynomialRing, primeField } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { modStd } from '../src';
import { localOrMixed, overQ, parsed } from './ideals';

const tinyPrimes = fc.shuffledSubarray([2, 3, 5, 7, 11, 13]);

propertyWithShares([someIdeal(), someOrdering(), tinyPrimes, fc.nat()], {
  numRuns: 200,
  shares: { nonPrincipal: 0.5, zeroDimensional: 0.25, threePrimes: 0.6 },
})(
  'over Q the basis is that of Buchberger, whatever the seed and the first primes',
  async (ideal, ordering, firstPrimes, seed) => {
    const ring = overQ(ordering);
    const generators = inRing(ring, ideal);
    const basis = await modStd(ring, generators, { firstPrimes, seed });
    const expected = buchberger(ring, generators);
    expect(basis.polynomials()).toEqual(expected);
    expect(basis.leadingMonomials).toEqual(expected.map((g) => g[0].monomial));
    expect(expected.map((_, index) => basis.format(index))).toEqual(expected.map((g) => ring.format(g)));
    expect(basis.certainty).toBe('probable');
    return traitsOf(ring, expected);
  },
);

propertyWithShares([plantedBasis({ bits: 300 }), fc.constantFrom('dp', 'Dp', 'lp'), tinyPrimes], {
  numRuns: 30,
  shares: { nonPrincipal: 0.7, threePrimes: 0.7 },
})('a planted basis with hundreds of bits comes back', async ({ generators, basis }, ordering, firstPrimes) => {
  const ring = overQ(ordering);
  const found = (await modStd(ring, inRing(ring, generators), { firstPrimes, seed: 1 })).polynomials();
  expect(new Set(found)).toEqual(new Set(inRing(ring, basis)));
  return traitsOf(ring, found);
});

propertyWithShares([someIdeal(), someOrdering(), fc.constantFrom(11, 32003, 2147483647), fc.boolean()], {
  numRuns: 100,
  shares: { nonPrincipal: 0.5, zeroDimensional: 0.25 },
})(
  'over F_p the basis is that of Buchberger, and proved only after exact elimination',
  async (ideal, ordering, prime, prove) => {
    const ring = new PolynomialRing(primeField(prime), ['x', 'y', 'z'], ordering);
    const generators = inRing(ring, ideal);
    const basis = await modStd(ring, generators, { prove, seed: 1 });
    const expected = buchberger(ring, generators);
    expect(basis.polynomials()).toEqual(expected);
    expect(expected.map((_, index) => basis.format(index))).toEqual(expected.map((g) => ring.format(g)));
    expect(basis.certainty).toBe(prove ? 'proved' : 'probable');
    return traitsOf(ring, expected);
  },
);

propertyWithShares([someIdeal(), localOrMixed, fc.nat()], {
  numRuns: 100,
  shares: { nonPrincipal: 0.25, zeroDimensional: 0.05, threePrimes: 0.25 },
})(
  'in local and mixed orderings the basis lies in the localized ideal and has the leading monomials of Mora',
  async (ideal, ordering, seed) => {
    const ring = overQ(ordering);
    const generators = inRing(ring, ideal);
    const basis = await modStd(ring, generators, { seed });
    const expected = buchberger(ring, generators);
    expect(basis.leadingMonomials).toEqual(expected.map((g) => g[0].monomial));
    for (const g of basis.polynomials()) expect(normalForm(ring, g, expected)).toEqual([]);
    if (basis.leadingMonomials[0]?.every((exponent) => exponent === 0)) expect(basis.format(0)).toBe('1');
    return traitsOf(ring, basis.polynomials());
  },
);

test.each([
  ['x^5+y^11+x*y^9+x^3*y^9', ['x', 'y'], [3, 5, 11, 809, 65179, 531264751], 3],
  ['x^7*y^5+x^2*y*z^9+x*z^11+y^3*z^9', ['x', 'y', 'z'], [2, 3, 5, 7, 11, 13, 257, 247072949], 15],
])('the Jacobian ideal of %s, with its bad primes first', async (curve, variables, bad, size) => {
  const ring = overQ('lp', variables);
  const jacobian = variables.map((variable) => derivative(ring, ring.parse(curve), variable));
  const expected = buchberger(ring, jacobian);
  expect(expected).toHaveLength(size);
  for (const firstPrimes of [bad, bad.toReversed()]) {
    const basis = await modStd(ring, jacobian, { firstPrimes, seed: 1 });
    expect(basis.polynomials()).toEqual(expected);
    expect(basis.statistics.dropped.map(({ prime }) => prime)).toEqual(expect.arrayContaining(bad));
  }
});

test.each([
  ['hides a generator', ['x+y', 'x+268435400*y']],
  ['loses a point', ['y-268435400*x', 'x*(y-x-1)']],
  ['makes the ideal the unit ideal', ['y-268435400*x', 'y-x-1']],
  ['loses a term', ['x^2+268435399*y+1', 'y^2-3']],
])('a trace learned at a prime that %s is not trusted', async (_, texts) => {
  const ring = overQ();
  const basis = await modStd(ring, parsed(ring, texts), { firstPrimes: [268435399], seed: 1 });
  expect(basis.polynomials()).toEqual(buchberger(ring, parsed(ring, texts)));
});

test.each([0, 32003])('an isolated singularity among many far zeros, in characteristic %i', async (prime) => {
  const ring = prime ? new PolynomialRing(primeField(prime), ['x', 'y', 'z'], 'ds') : overQ('ds');
  const surface = ring.parse('x^7+y^8+z^9+x*y*z*(1+x+y+z)^2');
  const jacobian = ring.variables.map((variable) => derivative(ring, surface, variable));
  const { leadingMonomials } = await modStd(ring, jacobian, { seed: 1 });
  // The cusp singularity T(p, q, r) has Milnor number p + q + r − 1.
  expect(dimensionAndDegree(leadingMonomials, 3)).toEqual({ dimension: 0, degree: 23n });
});

test.each([false, true])('stored terms out of order change no leading monomial (proof: %s)', async (prove) => {
  const ring = overQ('dp');
  const generators = parsed(ring, ['x^2+y^2-5', 'x*y-2']);
  const stored = [];
  const storeOf = (images) => ({ open: async () => ({ images, add: (image) => stored.push(image), close() {} }) });
  const expected = await modStd(ring, generators, { seed: 1, store: storeOf([]) });
  const swapped = ([first, second, ...rest]) => Uint32Array.of(second, first, ...rest);
  const disordered = stored.map(({ image: { signature, residues, layout }, ...rest }) => {
    const labels = { ...layout.labels, indexes: swapped(layout.labels.indexes) };
    return { ...rest, image: { signature, residues: swapped(residues), layout: { ...layout, labels } } };
  });
  const open = async (name) => storeOf(name === 'modstd/basis' ? disordered : []).open();
  const basis = await modStd(ring, generators, { seed: 2, prove, store: { open } });
  expect(basis.statistics.restoredPrimes).not.toEqual([]);
  expect([basis.leadingMonomials, basis.polynomials()]).toEqual([expected.leadingMonomials, expected.polynomials()]);
});
