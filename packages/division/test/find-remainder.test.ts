import { test } from '@fast-check/vitest';
import { someIdeal, someOrdering } from '@modlift/arbitraries';
import { buchberger, isGroebnerBasis, normalForm } from '@modlift/buchberger';
import { isPrime, rational } from '@modlift/number-theory';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { overQ, parsed } from '../../modstd/test/ideals';
import { findRemainderOverPrimeField, findRemainderOverRationals } from '../src';

const findRemainder = (ring, problem) =>
  (ring.field.characteristic === 0 ? findRemainderOverRationals : findRemainderOverPrimeField)(ring, problem);

const anyRing = fc
  .tuple(someOrdering(), fc.constantFrom(0, 0, 0, 11, 2147483647))
  .map(([ordering, p]) => (p ? new PolynomialRing(primeField(p), ['x', 'y', 'z'], ordering) : overQ(ordering)));

/** The product of the first primes that the division works with. */
function productOfOwnPrimes(count) {
  let product = 1n;
  for (let prime = 2 ** 28; count > 0; prime--) {
    if (!isPrime(prime)) continue;
    product *= BigInt(prime);
    count--;
  }
  return product;
}

propertyWithShares([anyRing, someIdeal(), fewPolynomials, fewPolynomials, fc.constantFrom('1', 'x*y^3*z^4')], {
  numRuns: 150,
  shares: { nonPrincipal: 0.5, threePrimes: 0.2, outside: 0.25, inside: 0.15 },
})('it names a dividend outside the ideal exactly if there is one', async (ring, ideal, cofactors, errors, shift) => {
  const generators = inRing(ring, ideal);
  const basis = buchberger(ring, generators).map((g) => ring.multiply(g, ring.parse('-6/5')));
  const members = inRing(ring, cofactors).map((f, i) => ring.multiply(f, generators[i] ?? []));
  const dividends = [...members, ...inRing(ring, errors)].map((f) => ring.multiply(f, ring.parse(shift)));
  const outside = [...dividends.keys()].filter((i) => normalForm(ring, dividends[i], basis).length > 0);
  const found = await findRemainder(ring, { basis, dividends, pairs: true });
  if (outside.length === 0) expect(found).toBeUndefined();
  else expect(outside).toContain(found.dividend);
  expect(await findRemainder(ring, { basis, dividends: dividends.slice(0, members.length) })).toBeUndefined();
  return { ...traitsOf(ring, basis), outside: outside.length > 0, inside: outside.length === 0 };
});

propertyWithShares([anyRing, someIdeal()], { numRuns: 100, shares: { isBasis: 0.05, isNoBasis: 0.5 } })(
  'a pair has a remainder exactly if it is no Gröbner basis',
  async (ring, ideal) => {
    const basis = inRing(ring, ideal).filter((g) => g.length > 0);
    const found = await findRemainder(ring, { basis, pairs: true });
    expect(found === undefined).toBe(isGroebnerBasis(ring, basis));
    return { isBasis: found === undefined, isNoBasis: found !== undefined };
  },
);

test('it names the pair', async () => {
  const ring = overQ();
  const basis = parsed(ring, ['x^2-y', 'z^3-1', 'x*y-1']);
  expect(await findRemainder(ring, { basis, pairs: true })).toEqual({ pair: [0, 2] });
});

test.prop([fc.integer({ min: 1, max: 40 }), fc.nat(3)], { numRuns: 30 })(
  'a remainder is found even if it vanishes modulo all the first primes',
  async (count, place) => {
    const ring = overQ();
    const n = productOfOwnPrimes(count);
    const [basis, wrong, right] = [
      [['x-y'], `x-y+${n}*z`, `${n}*x*z-${n}*y*z+x-y`],
      [[`x-${n + 1n}*y`], 'x-y', `x-${n + 1n}*y`],
      [[`x-${n + 1n}*y`, 'y-z'], 'x-z', `x-${n + 1n}*z`],
      [[`${n + 1n}*x-y`, `${n}*z-1`], 'x^2-y^2', `${(n + 1n) ** 2n * n}*x^2*z-y^2`],
    ][place];
    const problem = { basis: parsed(ring, basis), dividends: parsed(ring, [right, wrong]) };
    expect(await findRemainder(ring, problem)).toEqual({ dividend: 1 });
    expect(await findRemainder(ring, { ...problem, dividends: parsed(ring, [right]) })).toBeUndefined();
  },
);

test.prop([fc.array(fc.bigInt(2n, 2n ** 300n), { minLength: 6, maxLength: 6 }), fc.integer({ min: 1, max: 6 })])(
  'a long chain of large multipliers hides no remainder',
  async (factors, count) => {
    const ring = overQ('dp', ['a', 'b', 'c', 'd', 'e', 'f', 'g']);
    const names = ring.variables;
    const basis = factors.map((factor, i) =>
      ring.parse(i % 2 ? `${factor}*${names[i]}-${names[i + 1]}` : `${names[i]}-${factor}*${names[i + 1]}`),
    );
    const member = ring.subtract(ring.parse('a'), normalForm(ring, ring.parse('a'), basis));
    const near = ring.add(member, ring.scale(ring.parse('g'), rational(productOfOwnPrimes(10 * count))));
    expect(await findRemainder(ring, { basis, dividends: [member] })).toBeUndefined();
    expect(await findRemainder(ring, { basis, dividends: [member, near] })).toEqual({ dividend: 1 });
  },
);

test.each([rationals, primeField(11)])('it refuses a local ordering, and a zero in the basis', async (field) => {
  const ring = (ordering) => new PolynomialRing(field, ['x'], ordering);
  await expect(findRemainder(ring('ds'), { basis: [] })).rejects.toThrow('global ordering');
  await expect(findRemainder(ring('dp'), { basis: [[]] })).rejects.toThrow('without zeros');
});

test('long dividends of a high degree are divided by a triangular basis', async () => {
  const ring = overQ('lp', ['w', 'x', 'y', 'z']);
  const basis = parsed(ring, ['w-x^2*y-3*z^3']);
  const monomials = Array.from({ length: 10000 }, (_, code) => [
    code & 1,
    (code >> 1) & 15,
    (code >> 5) & 15,
    code >> 9,
  ]);
  const cofactor = ring.fromTerms(monomials.map((monomial, i) => ({ monomial, coefficient: rational(BigInt(i + 1)) })));
  const member = ring.multiply(basis[0], cofactor);
  const near = ring.add(basis[0], ring.constant(rational(productOfOwnPrimes(12))));
  expect(member.length).toBeGreaterThan(2 ** 14);
  expect(await findRemainder(ring, { basis, dividends: [member] })).toBeUndefined();
  expect(await findRemainder(ring, { basis, dividends: [near, member] })).toEqual({ dividend: 0 });
});
