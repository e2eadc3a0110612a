import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { planDivisions } from '@modlift/f4';
import { rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { overQ, parsed } from '../../modstd/test/ideals';
import { findRemainderOverRationals } from '../src';
import { integerRows } from '../src/integer-rows';
import { RowImages } from '../src/row-images';
import { Sweeper } from '../src/sweeper';
import { SweptDivision } from '../src/swept-division';
import { transposed } from '../src/triangular-system';

const poll = () => {};

/** Whether all reduces to zero: by the multipliers, by the normal forms, and by the cheaper of the two. */
function verdicts(ring, basis, dividends, pairs = false) {
  const rows = integerRows(ring, basis, dividends);
  const images = new RowImages(rows);
  const sweeper = new Sweeper(images, rows.support.lengths);
  const all = planDivisions(rows.support, basis.length, ring.ordering, { pairs }).map(
    (division) => new SweptDivision(division, [...division.targets.keys()], images, sweeper, poll),
  );
  return [
    all.every((swept) => swept.solve(swept.multipliers)),
    all.every((swept) => swept.solve(transposed(swept.multipliers))),
    all.every((swept) => swept.reducesToZero()),
  ];
}

function productOfOwnPrimes(count) {
  const images = new RowImages(integerRows(overQ(), [], []));
  return images.range(0, count).reduce((product, { prime }) => product * BigInt(prime), 1n);
}

propertyWithShares([someIdeal(), fewPolynomials, fewPolynomials, fc.nat(30), fc.constantFrom('dp', 'wp(2,1,3)')], {
  numRuns: 100,
  shares: { nonPrincipal: 0.4, threePrimes: 0.2, outside: 0.3 },
})(
  'sweeps find a remainder exactly if there is one, whatever primes divide it',
  (ideal, some, errors, count, order) => {
    const ring = overQ(order);
    const generators = inRing(ring, ideal);
    const basis = buchberger(ring, generators);
    const members = inRing(ring, some).map((f, i) => ring.multiply(f, generators[i] ?? []));
    expect(verdicts(ring, basis, members, true)).toEqual([true, true, true]);
    const factor = rational(productOfOwnPrimes(count));
    const near = inRing(ring, errors).map((f, i) => ring.add(members[i] ?? [], ring.scale(f, factor)));
    const inside = near.every((f) => normalForm(ring, f, basis).length === 0);
    expect(verdicts(ring, basis, near)).toEqual([inside, inside, inside]);
    return { ...traitsOf(ring, basis), outside: !inside };
  },
);

test.prop([fc.array(fc.bigInt(2n, 2n ** 300n), { minLength: 6, maxLength: 6 }), fc.integer({ min: 1, max: 90 })], {
  numRuns: 40,
})('a long chain of large values hides no remainder from the sweeps', (factors, count) => {
  const ring = overQ('dp', ['a', 'b', 'c', 'd', 'e', 'f', 'g']);
  const names = ring.variables;
  const basis = factors.map((factor, i) =>
    ring.parse(i % 2 ? `${factor}*${names[i]}-${names[i + 1]}` : `${names[i]}-${factor}*${names[i + 1]}`),
  );
  const member = ring.subtract(ring.parse('a'), normalForm(ring, ring.parse('a'), basis));
  const near = ring.add(member, ring.scale(ring.parse('g'), rational(productOfOwnPrimes(count))));
  expect(verdicts(ring, basis, [member])).toEqual([true, true, true]);
  expect(verdicts(ring, basis, [member, near])).toEqual([false, false, false]);
});

test('a remainder of short rows is found even if all the first primes divide it', () => {
  const ring = overQ('dp', ['x', 'y', 'z']);
  // The remainder is z^14 times 2^280 less its residue modulo the first eight primes.
  const [power, modulus] = [2n ** 280n, productOfOwnPrimes(8)];
  const digits = [...(power % modulus).toString(32)].reverse().map((digit) => Number.parseInt(digit, 32));
  const value = digits.map((digit, i) => `${digit * 32 ** (i % 4)}*x^${i >> 2}*z^${14 - (i >> 2)}`).join('+');
  expect(verdicts(ring, parsed(ring, [`x-${2 ** 20}*z`]), parsed(ring, [`x^14-(${value})`]))).toEqual([
    false,
    false,
    false,
  ]);
});

test('sums of several hundred products do not overflow, and the remainder is named', async () => {
  const ring = overQ('dp', ['x', 'y', 'z']);
  const [g, cofactor] = parsed(ring, ['(3*x-y-2*z-1)^9', '(x-5*y-z-7)^10']);
  const member = ring.multiply(g, cofactor);
  const near = ring.add(member, ring.constant(rational(productOfOwnPrimes(24))));
  expect(verdicts(ring, [g], [member])).toEqual([true, true, true]);
  const basis = [g, ring.parse('z^19')];
  expect(await findRemainderOverRationals(ring, { basis, dividends: [member, near] })).toEqual({ dividend: 1 });
});

test.prop([fc.nat(23), fc.constantFrom(1n, 2n ** 1100n), fc.integer({ min: 0, max: 70 })], { numRuns: 20 })(
  'of targets that are swept side by side, any one may have the only remainder',
  (place, size, count) => {
    const ring = overQ('dp', ['x', 'y', 'z']);
    const g = ring.parse(`${size}*x^6-(x+2*y-z)^4*y*(3*y+${size}*z)`);
    const members = Array.from({ length: 24 }, (_, i) =>
      ring.multiply(g, ring.parse(`(x-${i}*y+z)^${i % 7}*y^${6 - (i % 7)}/${1 + (i % 11)}`)),
    );
    const error = ring.scale(ring.parse(`y^${place % 13}*z^${12 - (place % 13)}`), rational(productOfOwnPrimes(count)));
    expect(verdicts(ring, [g], members)).toEqual([true, true, true]);
    expect(verdicts(ring, [g], members.with(place, ring.add(members[place], error)))).toEqual([false, false, false]);
  },
);

test.each([1n, 2n ** 1100n])('a sum of over 112 products is exact on lines of any length (%#)', (size) => {
  const ring = overQ('dp', ['x', 'y', 'z']);
  const [g, cofactor] = parsed(ring, [`x^20-${size}*(x+y+z+1)^19`, '(x-5*y-z-7)^9']);
  const member = ring.multiply(g, cofactor);
  const rows = integerRows(ring, [g], [member]);
  const images = new RowImages(rows);
  const [division] = planDivisions(rows.support, 1, ring.ordering);
  const swept = new SweptDivision(division, [0], images, new Sweeper(images, rows.support.lengths), poll);
  expect(swept.solve(swept.multipliers)).toBe(true);
});

test('a matrix with more than 2^16 columns is read as well', () => {
  const ring = overQ('dp', ['x', 'y']);
  const basis = parsed(ring, ['x-y']);
  const rows = integerRows(ring, basis, parsed(ring, ['x^70000-y^70000', 'x^70000+y^70000']));
  const images = new RowImages(rows);
  const [division] = planDivisions(rows.support, 1, ring.ordering);
  const sweeper = new Sweeper(images, rows.support.lengths);
  const found = [0, 1].map((target) => new SweptDivision(division, [target], images, sweeper, poll).reducesToZero());
  expect(found).toEqual([...division.targets].map((row) => row === 1));
});
