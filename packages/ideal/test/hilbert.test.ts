import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { hilbert, intersect } from '../src';
import { globalRing, parsed, ringOf } from './ideals';

const leadingForms = (ideal) => {
  const degree = ({ monomial }) => monomial[0] + monomial[1] + monomial[2];
  return ideal.map((f) => f.filter((term) => degree(term) === degree(f[0])));
};

propertyWithShares([globalRing, someIdeal(), someIdeal()], { numRuns: 30, shares: { nonPrincipal: 0.3 } })(
  'H(I ∩ J) + H(I + J) = H(I) + H(J) for homogeneous ideals',
  async (ring, a, b) => {
    const [I, J] = [a, b].map((ideal) => leadingForms(inRing(ring, ideal)));
    const sum = async (...ideals) => {
      const total = new Array(30).fill(0n);
      for (const ideal of ideals) {
        const { series } = await hilbert(ring, ideal, { seed: 1 });
        for (const { degree, coefficient } of series.numerator) total[degree] += coefficient;
      }
      return total;
    };
    const both = (await intersect(ring, [I, J], { seed: 1 })).polynomials();
    expect(await sum(both, [...I, ...J])).toEqual(await sum(I, J));
    return traitsOf(ring, both);
  },
);

test('the degree counts a curve at infinity in a global ordering, and at the origin in a local one', async () => {
  const of = (ordering) => {
    const ring = ringOf(ordering, rationals, ['x', 'y']);
    return hilbert(ring, parsed(ring, 'x^2-y^5'), { prove: true });
  };
  expect(await of('lp')).toMatchObject({ dimension: 1, degree: 5n, certainty: 'proved' });
  expect(await of('ls')).toMatchObject({ dimension: 1, degree: 2n });
  await expect(of('(dp(1),ds(1))')).rejects.toThrow('is mixed');
});

test('weights grade the series', async () => {
  const ring = ringOf('dp', rationals, ['x', 'y']);
  const { series, degree } = await hilbert(ring, parsed(ring, 'x^2-y^5'), {}, [5, 2]);
  expect(series.numerator.map((term) => term.degree)).toEqual([0, 10]);
  expect(degree).toBe(5n);
  await expect(hilbert(ring, [], {}, [1])).rejects.toThrow('expected 2 positive integers');
});
