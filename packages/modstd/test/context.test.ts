import { someIdeal } from '@modlift/arbitraries';
import { createRandom } from '@modlift/number-theory';
import { PolynomialRing, primeField, unpackPolynomials } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { modStd } from '../src';
import { Context, finish, finishInLanes, groebner, reduceAll, systemOf } from '../src/internal';
import { anyOrdering, overQ, parsed } from './ideals';

const [FIRST, ...OTHERS] = [268435399, 268435367, 268435361, 268435337, 268435331, 268435313, 2147483647];

function basisAt(ring, generators, prime, mode) {
  const { support, coefficients } = systemOf(generators, ring.variables.length);
  return groebner(new Context(prime, mode), { support, residues: reduceAll(coefficients, prime) }, ring.ordering);
}

propertyWithShares([anyOrdering, someIdeal()], {
  numRuns: 200,
  shares: { reorders: 0.08, selects: 0.25, severalTraces: 0.04 },
})('in any ordering, primes that follow a recording find what they find from scratch', async (ordering, ideal) => {
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal).filter((f) => f.length > 0);
  const record = [];
  finish(basisAt(ring, generators, FIRST, { record, random: createRandom(1) }));
  const follow = structuredClone(record);
  const followed = finishInLanes(OTHERS.map((prime) => basisAt(ring, generators, prime, { follow })));
  for (const [lane, prime] of OTHERS.entries()) {
    const finite = new PolynomialRing(primeField(prime), ring.variables, ordering);
    const expected = await modStd(finite, inRing(finite, ideal), { prove: true });
    expect(unpackPolynomials(followed[lane])).toEqual(expected.polynomials());
  }
  const kinds = record.map(({ kind }) => kind);
  return {
    reorders: kinds.includes('reordering'),
    selects: kinds.includes('selection'),
    severalTraces: kinds.indexOf('trace') < kinds.lastIndexOf('trace'),
  };
});

test('a prime that does not fit leaves its lane, and the others go on', () => {
  const ring = overQ('lp', ['x', 'y']);
  const generators = parsed(ring, ['x^2+y-1', `x^2+${OTHERS[1]}*x*y+y`]);
  const record = [];
  finish(basisAt(ring, generators, FIRST, { record }));
  const followed = finishInLanes(OTHERS.map((prime) => basisAt(ring, generators, prime, { follow: record })));
  expect(followed.map((basis) => basis !== undefined)).toEqual([true, false, true, true, true, true]);
});

test('each step is taken for four primes at once, and a choice is made once', () => {
  const [batches, decisions] = [[], []];
  const double = (primes, residues) => batches.push(primes.length) && residues.map((list) => list.map((x) => 2 * x));
  function* compute(at, value) {
    const count = at.choose(() => decisions.push(at.prime) + 1);
    let residues = Uint32Array.of(value);
    for (let step = 0; step < count; step++) residues = yield* at.inLanes(double, residues);
    return residues[0];
  }
  const record = [];
  expect(finish(compute(new Context(FIRST, { record }), 5))).toBe(20);
  const results = finishInLanes(OTHERS.map((prime, i) => compute(new Context(prime, { follow: record }), i)));
  expect(results).toEqual([0, 4, 8, 12, 16, 20]);
  expect(batches).toEqual([1, 1, 4, 4, 2, 2]);
  expect(decisions).toEqual([FIRST]);
});
