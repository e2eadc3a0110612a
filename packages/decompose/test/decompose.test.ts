import { fc, test } from '@fast-check/vitest';
import { plantedComponents, someIdeal } from '@modlift/arbitraries';
import { groebnerBasis } from '@modlift/domains';
import { contains, intersect, radicalContains } from '@modlift/ideal';
import { functionField } from '@modlift/multivariate';
import { finiteField, numberField, PolynomialRing, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { associatedPrimes, minimalPrimes, primaryDecomposition, radical } from '../src';
import { plant, ringOver, textsOf } from './planted';

const somePlanting = plantedComponents({ characteristics: [0, 0, 2, 3, 32003] });
/** Modulo these, planted pieces meet, split or coincide. */
const firstPrimes = fc.shuffledSubarray([2, 3, 5, 7, 13]);
const byText = (list) => list.toSorted((a, b) => (`${a.prime}` < `${b.prime}` ? -1 : 1));
const primeTexts = (ring, { primes }) => primes.map(({ basis }) => textsOf(ring, basis));
const meet = async (ring, bases) =>
  textsOf(
    ring,
    await intersect(
      ring,
      bases.map((basis) => basis.polynomials()),
      { seed: 1 },
    ),
  );

propertyWithShares([somePlanting, firstPrimes, fc.nat(), fc.boolean()], {
  numRuns: 60,
  shares: { embedded: 0.2, conjugate: 0.4, smallCharacteristic: 0.2 },
})(
  'planted components come back, with bad primes first',
  async ({ characteristic: p, components: planting }, firstPrimes, seed, prove) => {
    const ring = ringOver(p);
    const { ideal, planted } = await plant(ring, planting);
    const { components, certainty } = await primaryDecomposition(ring, ideal.polynomials(), {
      seed,
      firstPrimes,
      prove,
    });
    const summary = ({ prime, primary, dimension, embedded }) => ({
      prime,
      dimension,
      embedded,
      primary: embedded || primary,
    });
    const found = components.map((one) => ({
      ...one,
      prime: textsOf(ring, one.prime),
      primary: textsOf(ring, one.primary),
    }));
    expect(byText(found.map(summary))).toEqual(byText(planted.map(summary)));
    expect(
      await meet(
        ring,
        components.map(({ primary }) => primary),
      ),
    ).toEqual(textsOf(ring, ideal));
    expect(certainty).toBe(prove ? 'proved' : 'probable');
    return {
      embedded: planted.some(({ embedded }) => embedded),
      conjugate: planted.some(({ splits }) => splits),
      smallCharacteristic: p === 2 || p === 3,
    };
  },
);

propertyWithShares([somePlanting, fc.nat()], { numRuns: 20, shares: { embedded: 0.2 } })(
  'embedded components are primary, and no seed or choice of generators changes them',
  async ({ characteristic: p, components: planting }, seed) => {
    const ring = ringOver(p);
    const generators = (await plant(ring, planting)).ideal.polynomials();
    const others = [...generators.map((f, i) => ring.add(f, generators[i - 1] ?? [])).reverse(), []];
    const [first, second] = [
      await primaryDecomposition(ring, generators, { seed }),
      await primaryDecomposition(ring, others, { seed: seed + 1 }),
    ];
    const texts = ({ components }) => components.map(({ primary }) => textsOf(ring, primary));
    expect(texts(second)).toEqual(texts(first));
    const embedded = first.components.filter((one) => one.embedded);
    for (const { prime, primary } of embedded) {
      expect(primeTexts(ring, await associatedPrimes(ring, primary.polynomials(), { seed }))).toEqual([
        textsOf(ring, prime),
      ]);
    }
    return { embedded: embedded.length > 0 };
  },
);

propertyWithShares(
  [fc.constantFrom(0, 0, 2, 32003), someIdeal({ variables: ['x', 'y', 'z', 'w'], bits: 6 }), fc.nat()],
  {
    numRuns: 60,
    shares: { severalPrimes: 0.3, positiveDimension: 0.5 },
  },
)('the minimal primes hold the ideal, none holds another, and they meet in the radical', async (p, ideal, seed) => {
  const ring = new PolynomialRing(ringOver(p).field, ['x', 'y', 'z', 'w']);
  const generators = inRing(ring, ideal);
  const { primes } = await minimalPrimes(ring, generators, { seed });
  const holds = async (basis, list) =>
    (await contains(ring, basis.polynomials(), list, { seed })).members.every(Boolean);
  for (const { basis } of primes) {
    expect(await holds(basis, generators)).toBe(true);
    for (const other of primes) expect(await holds(basis, other.basis.polynomials())).toBe(other.basis === basis);
  }
  const root = await radical(ring, generators, { seed });
  expect(textsOf(ring, root)).toEqual(
    await meet(
      ring,
      primes.map(({ basis }) => basis),
    ),
  );
  expect((await radicalContains(ring, generators, root.polynomials(), { seed })).members).not.toContain(false);
  return { severalPrimes: primes.length > 1, positiveDimension: primes[0]?.dimension > 0 };
});

const gaussians = numberField('a', [rationals.one, rationals.zero, rationals.one]);

test.each([
  [
    'Q',
    rationals,
    ['x^2+y^2', 'z^2+1'],
    [
      ['z^2+1', 'y*z+x', 'x*z-y', 'x^2+y^2'],
      ['z^2+1', 'y*z-x', 'x*z+y', 'x^2+y^2'],
    ],
  ],
  ['Q, though it splits modulo every prime', rationals, ['x^4+y^4', 'z'], [['z', 'x^4+y^4']]],
  [
    'Q(i)',
    gaussians,
    ['x^2+y^2', 'z^2'],
    [
      ['z', 'x+a*y'],
      ['z', 'x-a*y'],
    ],
  ],
  ['GF(4)', finiteField(2, { degree: 2 }), ['x^2+x*y+y^2'], [['x+(a+1)*y'], ['x+a*y']]],
  [
    'a prime of 61 bits',
    finiteField(2n ** 61n - 1n),
    ['x^2-z^3', 'y^2-4*z^3'],
    [
      ['x+1/2*y', 'z^3-1/4*y^2'],
      ['x-1/2*y', 'z^3-1/4*y^2'],
    ],
  ],
  ['F_3, where a fibre is inseparable', ringOver(3).field, ['x^3-z^2-z', 'y^3-z^2-z'], [['x-y', 'y^3-z^2-z']]],
])('the components depend on the field: over %s', async (_, field, generators, expected) => {
  const ring = new PolynomialRing(field, ['x', 'y', 'z']);
  const sorted = (bases) => bases.map((basis) => `${textsOf(ring, basis)}`).sort();
  const bases = await Promise.all(expected.map((texts) => groebnerBasis(ring, inRing(ring, texts))));
  for (const prove of [false, true]) {
    const { primes } = await minimalPrimes(ring, inRing(ring, generators), { seed: 1, prove });
    expect(sorted(primes.map(({ basis }) => basis))).toEqual(sorted(bases));
  }
});

test('over Q(i) degrees and multiplicities are those over that field, and bases are in the ordering of the ring', async () => {
  const ring = new PolynomialRing(gaussians, ['x', 'y'], 'lp');
  const { components } = await primaryDecomposition(ring, inRing(ring, ['(x-a*y^2)^3', '(x-a*y^2)^2*(y-a)']), {
    seed: 1,
  });
  expect(components.map(({ prime, primary, ...size }) => [textsOf(ring, prime), size])).toEqual([
    [['x-a*y^2'], { degree: 2, multiplicity: 2, dimension: 1, embedded: false }],
    [['y-a', 'x+a'], expect.objectContaining({ degree: 1, dimension: 0, embedded: true })],
  ]);
});

test('two circles through the origin, with any leading coefficients, meet in surfaces that make up the radical', async () => {
  const ring = new PolynomialRing(rationals, ['x', 'y', 'a', 'b']);
  const circles = inRing(ring, ['(a^2+b^2)*(x^2+y^2)-a^2*x', '(a^2-2*b^2)*(x^2+y^2)-b^2*y']);
  const { primes } = await minimalPrimes(ring, circles, { seed: 1, prove: true });
  expect(primes.map(({ basis }) => textsOf(ring, basis))).toContainEqual(['y', 'x']);
  const common = await intersect(
    ring,
    primes.map(({ basis }) => basis.polynomials()),
  );
  expect((await radicalContains(ring, circles, common.polynomials())).members).not.toContain(false);
  expect(primes.map(({ dimension }) => dimension)).toEqual(primes.map(() => 2));
});

test('the zero ideal is prime, and the unit ideal has no component', async () => {
  const ring = ringOver(0);
  const { components } = await primaryDecomposition(ring, [[]]);
  expect(components.map(({ prime, dimension, degree }) => [prime.polynomials(), dimension, degree])).toEqual([
    [[], 3, 1],
  ]);
  expect((await primaryDecomposition(ring, inRing(ring, ['x', 'x-1']))).components).toEqual([]);
  expect(textsOf(ring, await radical(ring, inRing(ring, ['x', 'x-1'])))).toEqual(['1']);
});

test('primes are shown as they are found, by decreasing dimension, and an abort leaves it at those', async () => {
  const [ring, controller, shown] = [ringOver(0), new AbortController(), []];
  const onPrime = ({ dimension }) => shown.push(dimension) === 2 && controller.abort(new Error('enough'));
  const generators = inRing(ring, ['z*x*(x-1)', 'z*y*(x-1)', 'z*x*y*(y-1)', 'z*x*(z-1)*(y-1)']);
  await expect(minimalPrimes(ring, generators, { onPrime, signal: controller.signal })).rejects.toThrow('enough');
  expect(shown).toEqual([2, 1]);
});

test('a local ordering, a wrong method, and parameters in positive dimension are refused', async () => {
  const line = (ring) => [ring, [ring.parse('x')]];
  await expect(minimalPrimes(...line(ringOver(0, 'ds')))).rejects.toMatchObject({ code: 'ordering' });
  await expect(minimalPrimes(...line(ringOver(0)), { method: 'fast' })).rejects.toMatchObject({ code: 'option' });
  const parametric = new PolynomialRing(functionField(rationals, ['t']), ['x', 'y']);
  await expect(minimalPrimes(...line(parametric))).rejects.toMatchObject({ code: 'dimension' });
});
