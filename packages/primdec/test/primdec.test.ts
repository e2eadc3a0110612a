import { test } from '@fast-check/vitest';
import { plantedSolutions } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { evaluate, InputError, PolynomialRing } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { needsThreePrimes } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { associatedPrimes, decomposeModulo, methods, primaryDecomposition, radical, radicalModulo } from '../src';
import { basisText, contains, degreeOf, parseAll, product, productSystem, ringOver, textsOf } from './ideals';

const plain = ({ components }) =>
  components.map(({ prime, primary, degree, multiplicity }) => ({
    prime: textsOf(prime),
    primary: textsOf(primary),
    degree,
    multiplicity,
  }));

const byPrime = (a, b) => (a.prime.join() < b.prime.join() ? -1 : 1);
const ordering = () => fc.constantFrom('dp', 'dp', 'lp', 'Dp', 'wp(2,3)');

propertyWithShares([plantedSolutions(), ordering(), fc.boolean()], {
  numRuns: 20,
  shares: { several: 0.25, notRadical: 0.3, threePrimes: 0.3 },
})('an ideal built from chosen components gives them back', async ({ components: chosen }, order, prove) => {
  const [graded, ring] = [ringOver(0), ringOver(0, 'x,y', order)];
  const intersect = (key) =>
    chosen
      .map((one) => parseAll(graded, one[key]))
      .reduce((a, b) => product(graded, a, b))
      .map((f) => ring.fromTerms(f));
  const generators = intersect('primary');
  const result = await primaryDecomposition(ring, generators, { prove, seed: 1 });
  const expected = chosen.map(({ prime, primary, degree, multiplicity }) => ({
    prime: basisText(ring, parseAll(ring, prime)),
    primary: basisText(ring, parseAll(ring, primary)),
    degree,
    multiplicity,
  }));
  expect(plain(result).sort(byPrime)).toEqual(expected.sort(byPrime));
  expect(result.certainty).toBe(prove ? 'proved' : 'probable');
  const { primes } = await associatedPrimes(ring, generators, { prove, seed: 2 });
  expect(primes.map(({ basis }) => textsOf(basis))).toEqual(plain(result).map(({ prime }) => prime));
  const root = (await radical(ring, generators, { prove, seed: 3 })).polynomials();
  expect(
    basisText(
      graded,
      root.map((f) => graded.fromTerms(f)),
    ),
  ).toEqual(
    basisText(
      graded,
      intersect('prime').map((f) => graded.fromTerms(f)),
    ),
  );
  return {
    several: chosen.length > 1,
    notRadical: chosen.some(({ multiplicity }) => multiplicity > 1),
    threePrimes: needsThreePrimes(result.components.flatMap(({ primary }) => primary.polynomials())),
  };
});

test.prop([productSystem(), fc.constantFrom(0, 2, 2, 3, 5, 32003, 2147483647)], { numRuns: 40 })(
  'the components intersect to the ideal, and their degrees times multiplicities add up to its degree',
  async (texts, characteristic) => {
    const ring = ringOver(characteristic);
    const generators = parseAll(ring, texts);
    const basis = buchberger(ring, generators);
    const { components } = await primaryDecomposition(ring, generators, { seed: 1 });
    let total = 0;
    for (const { prime, primary, degree, multiplicity } of components) {
      const [p, q] = [prime.polynomials(), primary.polynomials()];
      expect([basisText(ring, p), basisText(ring, q)]).toEqual([textsOf(prime), textsOf(primary)]);
      expect([degreeOf(ring, p), degreeOf(ring, q)]).toEqual([degree, degree * multiplicity]);
      expect(contains(ring, q, generators) && contains(ring, p, q)).toBe(true);
      expect(
        contains(
          ring,
          q,
          p.map((f) => ring.power(f, multiplicity)),
        ),
      ).toBe(true);
      total += degree * multiplicity;
    }
    // Comaximal ideals above I, whose degrees add up to that of I, intersect to it.
    expect(new Set(components.map(({ prime }) => textsOf(prime).join())).size).toBe(components.length);
    expect(total).toBe(degreeOf(ring, basis));
    const root = (await radical(ring, generators, { seed: 1 })).polynomials();
    expect(degreeOf(ring, root)).toBe(components.reduce((sum, { degree }) => sum + degree, 0));
    expect(components.every(({ prime }) => contains(ring, prime.polynomials(), root))).toBe(true);
  },
);

test.prop([productSystem(), fc.constantFrom(0, 2, 7)], { numRuns: 12 })(
  'the methods agree, whatever the seed',
  async (texts, characteristic) => {
    const ring = ringOver(characteristic);
    const expected = plain(await primaryDecomposition(ring, parseAll(ring, texts), { seed: 0 }));
    for (const method of methods) {
      expect(plain(await primaryDecomposition(ring, parseAll(ring, texts), { method, seed: method }))).toEqual(
        expected,
      );
    }
  },
);

test.each([
  [2, 'x,y,z', ['x^2+x', 'y^2+y', 'z^2+z'], { 1: 8 }],
  [2, 'x,y', ['x^4+x', 'y^4+y'], { 1: 4, 2: 6 }],
  [2, 'x,y', ['x^8+x', 'y^4+y'], { 1: 4, 2: 2, 3: 4, 6: 2 }],
  [3, 'x,y', ['x^9-x', 'y^9-y'], { 1: 9, 2: 36 }],
  [3, 'x,y', ['(x^9-x)^3', 'y^3-x^3'], { 1: 3, 2: 3 }],
])(
  'over GF(%i) the primes are the orbits of Frobenius, though no linear form separates: %s %j',
  (p, names, texts, counts) => {
    const ring = ringOver(p, names) as PolynomialRing<number>;
    const found = {};
    for (const { degree } of decomposeModulo(ring, parseAll(ring, texts))) found[degree] = (found[degree] ?? 0) + 1;
    expect(found).toEqual(counts);
  },
);

test.prop([productSystem(), fc.constantFrom(2, 3, 5)], { numRuns: 15 })(
  'the primes of degree 1 are the points that trying all of them finds',
  (texts, p) => {
    const ring = ringOver(p) as PolynomialRing<number>;
    const generators = parseAll(ring, texts);
    const points = Array.from({ length: p * p }, (_, i) => [i % p, Math.floor(i / p)]);
    const zeros = points.filter((point) => generators.every((f) => evaluate(ring, f, point) === 0));
    const primes = decomposeModulo(ring, generators, { primaries: false });
    expect(primes.filter(({ degree }) => degree === 1).length).toBe(zeros.length);
  },
);

test('the radical is right where derivatives vanish', () => {
  const ring = ringOver(2) as PolynomialRing<number>;
  const root = radicalModulo(ring, parseAll(ring, ['x^4+x^2+1', 'y^4']));
  expect(root.map((f) => ring.format(f))).toEqual(['y', 'x^2+x+1']);
});

test.each([false, true])('bad first primes change nothing (prove: %s)', async (prove) => {
  const ring = ringOver(0);
  const generators = parseAll(ring, ['x^2*(x-210)*(x^2-15)', '(6*y-x)*y']);
  const expected = plain(await primaryDecomposition(ring, generators));
  const firstPrimes = [2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37];
  expect(plain(await primaryDecomposition(ring, generators, { firstPrimes, prove }))).toEqual(expected);
});

test('a proof is not misled when all the first primes merge two points', async () => {
  const firstPrimes = Array.from({ length: 400 }, (_, i) => 2 ** 20 + i).filter((n) =>
    Array.from({ length: 1100 }, (_, d) => d + 2).every((d) => n % d),
  );
  const n = firstPrimes.reduce((sofar, prime) => sofar * BigInt(prime), 1n);
  const ring = ringOver(0);
  const generators = parseAll(ring, [`x*(x-${n})`, 'y']);
  const { primes } = await associatedPrimes(ring, generators, { firstPrimes, prove: true });
  expect(primes.map(({ basis }) => textsOf(basis))).toEqual([
    ['y', 'x'],
    ['y', `x-${n}`],
  ]);
  expect(textsOf(await radical(ring, generators, { firstPrimes, prove: true }))).toEqual(['y', `x^2-${n}*x`]);
});

test.each([0, 7].flatMap((p) => [false, true].map((prove) => [p, prove])))(
  'the unit ideal has no primes, and positive dimension is refused by name (%i, %s)',
  async (characteristic, prove) => {
    const ring = ringOver(characteristic);
    const unit = parseAll(ring, ['x', '0', 'x-1']);
    expect(textsOf(await radical(ring, unit, { prove }))).toEqual(['1']);
    expect((await primaryDecomposition(ring, unit, { prove })).components).toEqual([]);
    for (const compute of [radical, associatedPrimes, primaryDecomposition]) {
      await expect(compute(ring, parseAll(ring, ['x*y']), { prove })).rejects.toThrow(/one of dimension 1/);
      await expect(compute(ring, [], { prove })).rejects.toThrow(/one of dimension 2/);
    }
  },
);

test.each([0, 7])('without variables the zero ideal is prime (%i)', async (characteristic) => {
  const ring = new PolynomialRing(ringOver(characteristic).field, []);
  for (const prove of [false, true]) {
    expect(plain(await primaryDecomposition(ring, [], { prove }))).toEqual([
      { prime: [], primary: [], degree: 1, multiplicity: 1 },
    ]);
  }
});

test('local orderings and unknown methods are refused', async () => {
  await expect(radical(ringOver(0, 'x', 'ds'), [])).rejects.toThrow(/global ordering/);
  await expect(associatedPrimes(ringOver(0), [], { method: 'x' as never })).rejects.toBeInstanceOf(InputError);
});
