import { someIdeal, someOrdering } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { Run } from '@modlift/modular';
import { createRandom } from '@modlift/number-theory';
import { PolynomialRing, primeField, unpackPolynomials } from '@modlift/polynomial';
import fc from 'fast-check';
import { afterEach, expect, test, vi } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { modStd } from '../src';
import { Context, finish, finishInLanes, groebner, reduceAll, systemOf } from '../src/internal';
import { provedBasis } from '../src/proof/proved-basis';
import { Rival } from '../src/routes/rival';
import { anyOrdering, localOrMixed, overQ, parsed } from './ideals';

const [FIRST, ...OTHERS] = [268435399, 268435367, 268435361, 2147483647];
const [NEVER, AT_ONCE] = [0, Number.POSITIVE_INFINITY];

afterEach(() => vi.restoreAllMocks());

/** Rivals get no time until their allowance has been asked for so often, and then this much. */
function allow(milliseconds, delay = 0) {
  let asked = 0;
  vi.spyOn(Rival.prototype, 'allowance').mockImplementation(() => (asked++ < delay ? 0 : milliseconds));
}

function basisAt(ring, generators, at) {
  const { support, coefficients } = systemOf(generators, ring.variables.length);
  return groebner(at, { support, residues: reduceAll(coefficients, at.prime) }, ring.ordering);
}

/** The basis by the routes alone, as a number field's places find it. */
function unrivalled(ring, generators, prime) {
  return unpackPolynomials(finish(basisAt(ring, generators, Object.assign(new Context(prime), { hasRivals: false }))));
}

/** Records at one prime, and checks it and those that follow. */
function expectSameBases(ring, generators) {
  const record = [];
  const learned = finish(basisAt(ring, generators, new Context(FIRST, { record, random: createRandom(1) })));
  const follow = structuredClone(record);
  const followed = finishInLanes(OTHERS.map((prime) => basisAt(ring, generators, new Context(prime, { follow }))));
  const expected = [FIRST, ...OTHERS].map((prime) => unrivalled(ring, generators, prime));
  expect([learned, ...followed].map((basis) => unpackPolynomials(basis))).toEqual(expected);
  return record;
}

propertyWithShares([someIdeal(), someOrdering(), fc.nat(3)], {
  numRuns: 200,
  shares: { rivalWon: 0.4, routeWon: 0.1 },
})('a basis is the same whichever side wins, also at the primes that follow', (ideal, ordering, delay) => {
  allow(AT_ONCE, delay);
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal).filter((f) => f.length > 0);
  const rivalWon = expectSameBases(ring, generators).some(({ kind }) => kind === 'lanes');
  return { rivalWon, routeWon: !rivalWon };
});

const monomial = fc.array(fc.constantFrom('x', 'y', 'z'), { minLength: 1, maxLength: 4 }).map((list) => list.join('*'));
const trinomial = fc.tuple(monomial, monomial, monomial).map(([a, b, c]) => `${a}+2*${b}-5*${c}`);

propertyWithShares([fc.noBias(fc.array(trinomial, { minLength: 2, maxLength: 3 })), localOrMixed, fc.nat(3)], {
  numRuns: 200,
  shares: { stoppedEarly: 0.15 },
})('a standard basis has the same tails if F4 stops once it has the leading ideal', (ideal, ordering, delay) => {
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal).filter((f) => f.length > 0);
  const sizeOf = (steps) => steps.find(({ kind }) => kind === 'trace')?.support.lengths.length;
  const whole = [];
  allow(NEVER);
  finish(basisAt(ring, generators, new Context(FIRST, { record: whole })));
  allow(AT_ONCE, delay);
  return { stoppedEarly: sizeOf(expectSameBases(ring, generators)) < sizeOf(whole) };
});

test('a prime that does not fit the winning rival leaves its lane', () => {
  allow(AT_ONCE);
  const ring = overQ('lp', ['x', 'y']);
  const generators = parsed(ring, ['x^2+y-1', `x^2+${OTHERS[1]}*x*y+y`]);
  const record = [];
  finish(basisAt(ring, generators, new Context(FIRST, { record })));
  const followed = finishInLanes(OTHERS.map((p) => basisAt(ring, generators, new Context(p, { follow: record }))));
  expect(followed.map((basis) => basis !== undefined)).toEqual([true, false, true]);
});

propertyWithShares([someIdeal({ bits: 20 }), anyOrdering, fc.shuffledSubarray([2, 3, 5, 7, 11, 13]), fc.boolean()], {
  numRuns: 80,
  shares: { nonPrincipal: 0.4 },
})('a lifted basis and its proof are the same whichever side wins', async (ideal, ordering, firstPrimes, prove) => {
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal);
  allow(NEVER);
  const expected = await modStd(ring, generators, { prove, seed: 1 });
  allow(AT_ONCE);
  const basis = await modStd(ring, generators, { prove, seed: 2, firstPrimes: prove ? firstPrimes : [] });
  expect([basis.polynomials(), basis.proof]).toEqual([expected.polynomials(), expected.proof]);
  return { nonPrincipal: basis.leadingMonomials.length > 1 };
});

test('generators that are a standard basis need no more of the homogenized basis than their own degrees', async () => {
  const ring = new PolynomialRing(primeField(32003), [...'xyabcdefghij'], 'ds');
  const cubic = 'x^3*g+x^2*y*h+x*y^2*i+y^3*j+x^2*a+x*y*b+y^2*c+x*d+y*e+f';
  const derivatives = ['3*x^2*g+2*x*y*h+y^2*i+2*x*a+y*b+d', 'x^2*h+2*x*y*i+3*y^2*j+x*b+2*y*c+e'];
  const { support, coefficients } = systemOf(parsed(ring, [cubic, ...derivatives]), 12);
  const record = [];
  finish(
    groebner(new Context(32003, { record }), { support, residues: Uint32Array.from(coefficients) }, ring.ordering),
  );
  expect(record.find(({ kind }) => kind === 'trace').support.lengths.length).toBe(4);
});

test('an exact computation without a degree fall has the result and the name of a lift', async () => {
  const ring = overQ('dp', ['x', 'y', 'z']);
  const ground = {
    exactBasis: async (_, generators) => ({ basis: buchberger(ring, generators), degreeFell: false }),
  };
  for (const texts of [
    ['x^2+y^2-5', 'x*y-2'],
    ['x^2-y', 'x*y-z', 'y^2-x*z'],
  ]) {
    const exact = await provedBasis(ground, ring, parsed(ring, texts), Run.of());
    const lifted = await modStd(ring, parsed(ring, texts), { prove: true });
    expect([exact.polynomials(), exact.proof]).toEqual([lifted.polynomials(), lifted.proof]);
  }
});

test('sparse generators that are hard once homogenized are proved without a prime', async () => {
  const ring = overQ('dp', ['x', 'y', 'z', 'w']);
  const generators = parsed(ring, ['x^31-x^6-x-y', 'x^8-z', 'x^10-w', 'x*y*z-w^2']);
  const basis = await modStd(ring, generators, { prove: true, seed: 1 });
  expect(basis.polynomials()).toEqual(buchberger(ring, generators));
  expect([basis.proof, basis.statistics.primes]).toEqual(['homogenized generators', []]);
});
