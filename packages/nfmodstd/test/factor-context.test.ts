import { someIdeal } from '@modlift/arbitraries';
import { finish, finishInLanes, groebner } from '@modlift/modstd/internal';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing } from '../../../test/ideals';
import { algebraicOf } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import { nfModStd } from '../src';
import { splitSystem } from '../src/admissible';
import { FactorContext } from '../src/factor-context';
import { context, ringOver, systemOf } from './ideals';

/** Modulo each, t³ + t + 1 has a factor of degree 2. */
const primes = [1048583, 1048589, 1048601, 1048609, 1048613, 1048627, 1048633, 1048661, 1048681, 1048703].filter(
  (prime) => splitSystem(systemOf(ringOver([1, 1, 0, 1]), []), prime).places?.length === 2,
);

/** Each term as its monomial and the coefficients of 1 and t, if one is not zero. */
function termsOf({ support, residues }) {
  const { exponents, variableCount } = support;
  return Array.from(support.monomials, (index, term) => [
    [...exponents.subarray(index * variableCount, (index + 1) * variableCount)],
    [...residues.subarray(2 * term, 2 * term + 2)],
  ]).filter(([, coefficient]) => coefficient.some(Boolean));
}

propertyWithShares(
  [
    fc.constantFrom('dp', 'lp', '(dp(1),dp(2))', 'ds', '(dp(1),ds(2))'),
    someIdeal({ coefficientOf: algebraicOf, bits: 6 }),
    fc.constantFrom([], [], [], ['x+a', 'x*y-a', 'y']),
  ],
  { numRuns: 60, shares: { reorders: 0.05, severalTraces: 0.1, unit: 0.1 } },
)('at a quadratic factor, recording and following both give the image of the basis', async (ordering, ideal, more) => {
  const ring = ringOver([1, 1, 0, 1], ordering, ['x', 'y', 'z']);
  const generators = inRing(ring, [...ideal, ...more]).filter((f) => f.length > 0);
  const at = (polynomials, prime) => {
    const system = systemOf(ring, polynomials);
    const { factor, residues } = splitSystem(system, prime).places[1];
    return { factor, packed: { support: system.support, residues } };
  };
  const start = (prime, mode) => {
    const { factor, packed } = at(generators, prime);
    return groebner(new FactorContext(prime, factor, { ...context, ...mode }), packed, ring.ordering);
  };
  const record = [];
  const recorded = finish(start(primes[0], { record }));
  const followed = finishInLanes(primes.slice(1).map((prime) => start(prime, { follow: record })));
  // Rational generators would go to Q, which truncates.
  const scaled = generators.map((f) => ring.multiply(f, ring.parse('a^2+7*a')));
  const basis = (await nfModStd(ring, scaled, { seed: 1 })).polynomials();
  expect(followed.length).toBeGreaterThan(1);
  expect([recorded, ...followed].map(termsOf)).toEqual(primes.map((prime) => termsOf(at(basis, prime).packed)));
  const kinds = record.map(({ kind }) => kind);
  return {
    reorders: kinds.includes('reordering'),
    severalTraces: kinds.indexOf('trace') < kinds.lastIndexOf('trace'),
    unit: basis.length === 1 && basis[0][0].monomial.every((exponent) => exponent === 0),
  };
});
