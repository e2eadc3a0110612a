import { buchberger } from '@modlift/buchberger';
import { functionField } from '@modlift/multivariate';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { associatedPrimes, primaryDecomposition, radical } from '../src';
import { basisText, contains, degreeOf, parseAll, product, textsOf } from './ideals';

const ringOver = (p, variables = 'x,y', ordering = 'dp') =>
  new PolynomialRing(functionField<unknown>(p ? primeField(p) : rationals, ['a', 'b']), variables.split(','), ordering);

const described = ({ components }) =>
  components.map(({ prime, primary, degree, multiplicity }) => [
    textsOf(prime),
    textsOf(primary),
    degree,
    multiplicity,
  ]);

/** Maximal in every characteristic, and distinct. Those with a square or cube are inseparable in characteristic 2 or 3. */
const maximal = [
  ['x', 'y'],
  ['x-a', 'y'],
  ['x', 'b*y-1'],
  ['x^2-a', 'y'],
  ['x^2-a', 'y-x'],
  ['x^2-a', 'y-x-1'],
  ['x-1', 'y^3-b'],
  ['x^2+x+a', 'y-a*x'],
  ['x^2-a', 'y^2-b'],
];

const planted = fc.uniqueArray(fc.tuple(fc.constantFrom(...maximal), fc.constantFrom('simple', 'double', 'fat')), {
  minLength: 1,
  maxLength: 2,
  selector: ([prime]) => prime,
});

propertyWithShares([fc.constantFrom(0, 0, 2, 2, 3, 32003), planted, fc.constantFrom('dp', 'lp'), fc.boolean()], {
  numRuns: 16,
  shares: { several: 0.1, multiple: 0.3, inseparable: 0.05 },
})('planted components come back, with their radical', async (p, chosen, ordering, prove) => {
  const ring = ringOver(p, 'x,y', ordering);
  const parts = chosen.map(([[f, g], shape]) => {
    const primary = { simple: [f, g], double: [f, `(${g})^2`], fat: [`(${f})^2`, `(${f})*(${g})`, `(${g})^2`] }[shape];
    return { prime: buchberger(ring, parseAll(ring, [f, g])), primary: buchberger(ring, parseAll(ring, primary)) };
  });
  const [ideal, reduced] = ['primary', 'prime'].map((key) =>
    parts.map((part) => part[key]).reduce((a, b) => product(ring, a, b)),
  );
  const expected = parts.map(({ prime, primary }) => {
    const degree = degreeOf(ring, prime);
    return [basisText(ring, prime), basisText(ring, primary), degree, degreeOf(ring, primary) / degree];
  });
  const found = await primaryDecomposition(ring, ideal, { seed: 1, prove });
  expect(described(found).sort()).toEqual(expected.sort());
  expect(found.certainty).toBe(prove ? 'proved' : 'probable');
  expect(textsOf(await radical(ring, ideal, { seed: 1, prove }))).toEqual(basisText(ring, reduced));
  return {
    several: parts.length > 1,
    multiple: !contains(ring, ideal, reduced),
    inseparable: chosen.some(([prime]) => prime.some((f) => f.includes(`^${p}-`))),
  };
});

test.each([2, 3, 5])('in characteristic %i, square-free eliminants do not make a radical ideal', async (p) => {
  const ring = ringOver(p);
  const ideal = parseAll(ring, [`x^${p}-a`, `y^${p}-a`]);
  const prime = basisText(ring, parseAll(ring, ['x-y', `y^${p}-a`]));
  expect(textsOf(await radical(ring, ideal))).toEqual(prime);
  expect(described(await primaryDecomposition(ring, ideal))).toEqual([[prime, basisText(ring, ideal), p, p]]);
});

test.each([
  ['a field that no one element generates', 3, ['x^3-a', 'y^3-b'], [['x^3-a', 'y^3-b']]],
  ['roots of different orders', 2, ['x^4-a', 'y^2-a'], [['x^2-y', 'y^2-a']]],
  ['a root of a sum', 2, ['x^2-a', 'y^2-a-b^2'], [['x+y+b', 'x^2-a']]],
  [
    'a separable part above an inseparable one',
    2,
    ['x^4+x^2+a', 'y^2+y+a'],
    [
      ['x^2+y', 'y^2+y+a'],
      ['x^2+y+1', 'y^2+y+a'],
    ],
  ],
  [
    'conjugates that no variable tells apart',
    0,
    ['x^2-a', 'y^2-a'],
    [
      ['x+y', 'y^2-a'],
      ['x-y', 'y^2-a'],
    ],
  ],
  ['a prime that splits at every place', 0, ['x^2-a', 'y^2-b'], [['x^2-a', 'y^2-b']]],
  [
    'points that no form over F_2 tells apart',
    2,
    ['x^2+x+1', 'y^2+y+1'],
    [
      ['x+y', 'y^2+y+1'],
      ['x+y+1', 'y^2+y+1'],
    ],
  ],
  ['the unit ideal', 0, ['x-a', 'x-b'], []],
])('the primes of %s', async (_, p, generators, expected) => {
  const ring = ringOver(p);
  const { primes } = await associatedPrimes(ring, parseAll(ring, generators), { seed: 1 });
  const bases = expected.map((texts) => basisText(ring, parseAll(ring, texts)));
  expect(primes.map(({ basis }) => textsOf(basis)).sort()).toEqual(bases.sort());
});

test('a prime is recognized at places, and no eliminant is factored', async () => {
  const ring = ringOver(0, 'x,y,z');
  const { primes, statistics } = await associatedPrimes(ring, parseAll(ring, ['x^2+a*y-1', 'y^2+b*z-2', 'z^2+x-a']), {
    seed: 1,
  });
  expect(primes.map(({ degree }) => degree)).toEqual([8]);
  expect(statistics.stages).not.toHaveProperty('factor');
});

test('a positive dimension, a local ordering and a degree past the limit are refused', async () => {
  const [ring, local] = [ringOver(0), ringOver(0, 'x,y', 'ds')];
  await expect(radical(ring, parseAll(ring, ['a*x-y']))).rejects.toMatchObject({ code: 'dimension' });
  await expect(radical(local, parseAll(local, ['x', 'y']))).rejects.toMatchObject({ code: 'ordering' });
  const large = associatedPrimes(ring, parseAll(ring, ['x^3-a', 'y^3-b']), { maxDegree: 8 });
  await expect(large).rejects.toMatchObject({ code: 'limit' });
});
