import { buchberger } from '@modlift/buchberger';
import { PolynomialRing } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRing, needsThreePrimes } from '../../../test/ideals';
import { algebraicOf, fieldOf, gaussian, ringAndOptions } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import { associatedPrimes, primaryDecomposition, radical } from '../src';

/** 7 is a square in none of the fields, so x − b = √7 gives a prime of degree 2. */
const planted = fc.noBias(
  fc.tuple(algebraicOf(20), algebraicOf(20), fc.integer({ min: 1, max: 3 }), fc.integer({ min: 1, max: 2 })),
);

propertyWithShares([ringAndOptions(['x', 'y'], 'dp', 'lp', 'wp(1,2)'), planted], {
  numRuns: 16,
  shares: { proved: 0.2, probable: 0.2, multiple: 0.5, threePrimes: 0.5 },
})('planted components over Q(a) come back', async ({ ring, options }, [b, c, m, n]) => {
  const [point, pair, line] = [`(x-${c})`, `((x-${b})^2-7)`, `y-${c}*x-a`];
  const basisOf = (f) => buchberger(ring, inRing(ring, [f, line]));
  const ideal = inRing(ring, [`${point}^${m}*${pair}^${n}`, line]);
  const { components, certainty } = await primaryDecomposition(ring, ideal, options);
  const found = components.map((one) => [
    one.prime.polynomials(),
    one.primary.polynomials(),
    one.degree,
    one.multiplicity,
  ]);
  expect(found).toEqual([
    [basisOf(point), basisOf(`${point}^${m}`), 1, m],
    [basisOf(pair), basisOf(`${pair}^${n}`), 2, n],
  ]);
  expect(certainty).toBe(options.prove ? 'proved' : 'probable');
  const reduced = basisOf(`${point}*${pair}`);
  expect((await radical(ring, ideal, options)).polynomials()).toEqual(reduced);
  return {
    proved: options.prove,
    probable: !options.prove,
    multiple: m * n > 1,
    threePrimes: needsThreePrimes(reduced),
  };
});

test.each([
  ['Q(i)', gaussian, ['x^2+1', 'y^2+1'], [1, 1, 1, 1]],
  ['Q(∛2)', fieldOf(-2, 0, 0, 1), ['x^3-2', 'y^3-2'], [1, 2, 2, 2, 2]],
  ['a field of degree 1', fieldOf(-9, 4), ['x^2-a', 'y^2-2'], [2, 2]],
  ['Q(i)', gaussian, ['x-a', 'x+a'], []],
])('over %s, the primes have the degrees that the field gives them', async (_, field, ideal, degrees) => {
  const ring = new PolynomialRing(field, ['x', 'y']);
  const { primes } = await associatedPrimes(ring, inRing(ring, ideal), { prove: true, seed: 1 });
  expect(primes.map(({ degree }) => degree)).toEqual(degrees);
});

test('a refusal names the dimension over Q(a), and the limit counts the degree of a', async () => {
  const ring = new PolynomialRing(gaussian, ['x', 'y']);
  await expect(radical(ring, inRing(ring, ['x*y-a']))).rejects.toThrow('dimension 1');
  const ideal = inRing(ring, ['x^3-a-1', 'y']);
  await expect(associatedPrimes(ring, ideal, { maxDegree: 5 })).rejects.toMatchObject({ code: 'limit' });
  expect((await associatedPrimes(ring, ideal, { maxDegree: 6 })).primes).toMatchObject([{ degree: 3 }]);
});
