import { fc, test } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import { modStd } from '@modlift/modstd';
import { createRandom, rational } from '@modlift/number-theory';
import { evaluate, PolynomialRing, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { ffModStd } from '../src';
import { groundOf, katsura, parametricIdeal, ringOver, traitsOf } from './ideals';

const globalOrdering = fc.constantFrom('dp', 'lp', 'wp(2,1)');
/** The least primes have too few points, and the next have many bad ones. */
const firstPrimes = fc.shuffledSubarray([2, 3, 257, 263, 521, 1009, 2147483647]);

async function expectBasisOfBuchberger(ring, ideal, options) {
  const generators = inRing(ring, ideal);
  const [expected, basis] = [buchberger(ring, generators), await ffModStd(ring, generators, options)];
  expect([basis.polynomials(), basis.certainty]).toEqual([expected, options.prove ? 'proved' : 'probable']);
  expect(expected.map((_, index) => basis.format(index))).toEqual(expected.map((g) => ring.format(g)));
  return traitsOf(expected);
}

propertyWithShares([globalOrdering, parametricIdeal(), firstPrimes, fc.nat(), fc.boolean()], {
  numRuns: 60,
  shares: { nonPrincipal: 0.4, denominators: 0.3 },
})(
  'over Q(a, b) the basis is that of Buchberger, whatever the first primes',
  (ordering, ideal, firstPrimes, seed, prove) =>
    expectBasisOfBuchberger(ringOver(0, ordering), ideal, { seed, firstPrimes, prove }),
);

propertyWithShares(
  [
    fc.constantFrom(2, 3, 101, 521, 32003, 2147483647, 2n ** 61n - 1n),
    globalOrdering,
    parametricIdeal(),
    fc.nat(),
    fc.boolean(),
  ],
  { numRuns: 40, shares: { nonPrincipal: 0.3, denominators: 0.2 } },
)('so it is over F_p(a, b)', (p, ordering, ideal, seed, prove) =>
  expectBasisOfBuchberger(ringOver(p, ordering), ideal, { seed, prove }),
);

function specialized(ring, f, point) {
  const { ring: own } = ring.field;
  const value = ({ numerator, denominator }) =>
    own.field.divide(evaluate(own, numerator, point), evaluate(own, denominator, point));
  return f.map(({ monomial, coefficient }) => ({ monomial, coefficient: value(coefficient) }));
}

propertyWithShares([fc.constantFrom(0, 2147483647), parametricIdeal(['x', 'y', 'z'], 20), fc.nat()], {
  numRuns: 30,
  shares: { nonPrincipal: 0.5, denominators: 0.3 },
})('at a random point it is the basis of the specialized system', async (p, ideal, seed) => {
  const [ring, ground] = [ringOver(p, 'dp', ['x', 'y', 'z']), new PolynomialRing(groundOf(p), ['x', 'y', 'z'])];
  const random = createRandom(seed);
  const point = [0, 1].map(() => ground.field.fromRational(rational(BigInt(random.uint32()))));
  const generators = inRing(ring, ideal);
  const basis = (await ffModStd(ring, generators, { seed })).polynomials();
  const expected = await modStd(
    ground,
    generators.map((f) => specialized(ring, f, point)),
    { seed },
  );
  expect(basis.map((g) => specialized(ring, g, point))).toEqual(expected.polynomials());
  return traitsOf(basis);
});

propertyWithShares(
  [fc.constantFrom(0, 32003), fc.constantFrom('ds', '(dp(1),ds(1))'), parametricIdeal(), fc.boolean()],
  {
    numRuns: 25,
    shares: { nonPrincipal: 0.1 },
  },
)('in other orderings it has the leading monomials of a random point', async (p, ordering, ideal, prove) => {
  const [ring, ground] = [ringOver(p, ordering), new PolynomialRing(groundOf(p), ['x', 'y'], ordering)];
  const generators = inRing(ring, ideal.slice(0, 2));
  const basis = await ffModStd(ring, generators, { seed: 1, prove });
  const point = [12347n, 7919n].map((n) => ground.field.fromRational(rational(n)));
  const special = await modStd(
    ground,
    generators.map((f) => specialized(ring, f, point)),
    { seed: 1 },
  );
  expect(basis.leadingMonomials).toEqual(special.leadingMonomials);
  expect(basis.polynomials()).toEqual((await ffModStd(ring, generators, { seed: 2 })).polynomials());
  return traitsOf(basis.polynomials());
});

test.each([2, 521])('over F_%i(a), a^p is told from a, though they agree on the whole prime field', async (p) => {
  const ring = ringOver(p, 'dp', ['x', 'y'], ['a']);
  const generators = [ring.parse(`x-a^${p}`)];
  expect((await ffModStd(ring, generators, { seed: 1 })).polynomials()).toEqual(generators);
});

test.each([0, 2, 32003])('in characteristic %i the basis may be homogeneous where the system is not', async (p) => {
  const ring = ringOver(p);
  const basis = await ffModStd(ring, inRing(ring, ['(a-1)*(b-1)*(x-a/b)', '(a-1)*(b-1)*(y-a^2-b^2)']), { seed: 1 });
  expect(basis.polynomials()).toEqual(inRing(ring, ['y-a^2-b^2', 'x-a/b']));
});

test('a general linear system in 20 parameters gets the solution of Cramer', async () => {
  const range = [0, 1, 2, 3];
  const parameters = range.flatMap((i) => [...range, 4].map((j) => `a${i}${j}`));
  const ring = ringOver(
    0,
    'dp',
    range.map((j) => `x${j}`),
    parameters,
  );
  const generators = range.map((i) => ring.parse(`${range.map((j) => `a${i}${j}*x${j}`).join('+')}-a${i}4`));
  const basis = (await ffModStd(ring, generators, { seed: 1, prove: true })).polynomials();
  expect(basis.map(([, { coefficient }]) => [coefficient.numerator.length, coefficient.denominator.length])).toEqual(
    range.map(() => [24, 24]),
  );
});

test('a prime that divides a coefficient of the result is outvoted', async () => {
  const [ring, prime] = [ringOver(0), 268435399];
  const generators = inRing(ring, [`x-a-${prime}*b`, `y-1/(a+${prime}*b^2)`]);
  const basis = await ffModStd(ring, generators, { seed: 1, firstPrimes: [prime] });
  expect(basis.polynomials()).toEqual(generators.toReversed());
  expect(basis.statistics.dropped.map((dropped) => dropped.prime)).toContain(prime);
});

test('further primes replay what the first has learned', async () => {
  const { variables, texts } = katsura(5);
  const ring = ringOver(0, 'dp', variables);
  const { statistics } = await ffModStd(ring, inRing(ring, texts), { seed: 1 });
  expect(statistics.primes.length).toBeGreaterThan(1);
  expect([statistics.dropped, statistics.testPrimes.length]).toEqual([[], 1]);
  expect(Object.keys(statistics.stages)).toEqual(expect.arrayContaining(['learn', 'replay', 'test', 'lift']));
});

test('a run stops when its signal is aborted', async () => {
  const { variables, texts } = katsura(5);
  for (const p of [0, 32003]) {
    const [ring, controller] = [ringOver(p, 'dp', variables), new AbortController()];
    const onProgress = ({ stage }) => stage === 'replay' && controller.abort(new Error('enough'));
    await expect(ffModStd(ring, inRing(ring, texts), { signal: controller.signal, onProgress })).rejects.toThrow(
      'enough',
    );
  }
});

test('other fields and degrees past the limit are refused', async () => {
  await expect(ffModStd(new PolynomialRing(rationals, ['x']), [])).rejects.toThrow(TypeError);
  const ring = ringOver(0);
  await expect(ffModStd(ring, [ring.parse('x-a^4001')])).rejects.toMatchObject({ code: 'limit' });
});
