import { test } from '@fast-check/vitest';
import { plantedSolutions, someRational } from '@modlift/arbitraries';
import { createInlineExecutor } from '@modlift/modular';
import { InputError, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { solve } from '../src';

const ring = new PolynomialRing(rationals, ['x', 'y']);
const parseAll = (texts) => texts.map((text) => ring.parse(text));
const solved = (texts, options = {}) => solve(ring, parseAll(texts), { seed: 1, ...options });
const column = ({ solutions }, variable, part = 're') => solutions.map(({ values }) => values[variable][part]);

const times = ([a, b], [c, d]) => [a * c - b * d, a * d + b * c];
const minus = ([a, b], [c, d]) => [a - c, b - d];
const over = (z, [c, d]) => times(z, [c / (c * c + d * d), -d / (c * c + d * d)]);
const raise = (z, n) => (n === 0 ? [1, 0] : times(z, raise(z, n - 1)));
const sum = (list) => list.reduce(([a, b], [c, d]) => [a + c, b + d], [0, 0]);

/** The value of f at a point in doubles, or of its derivative by one variable. */
const valueAt = (f, point, by = -1) =>
  sum(
    f.map(({ coefficient, monomial }) =>
      monomial.reduce(
        (z, e, v) => times(z, v === by ? times([e, 0], raise(point[v], Math.max(e - 1, 0))) : raise(point[v], e)),
        [Number(coefficient.numerator) / Number(coefficient.denominator), 0],
      ),
    ),
  );

function newton([f, g], start) {
  let point = start;
  for (let step = 0; step < 4; step++) {
    const [[u, a, b], [v, c, d]] = [f, g].map((h) => [-1, 0, 1].map((by) => valueAt(h, point, by)));
    const determinant = minus(times(a, d), times(b, c));
    const moves = [minus(times(u, d), times(v, b)), minus(times(v, a), times(u, c))];
    point = point.map((z, variable) => minus(z, over(moves[variable], determinant)));
  }
  return point;
}

const rounded = (n) => Number(n.toPrecision(9)) + 0;

test.prop([plantedSolutions({ coordinate: someRational({ bits: 1 }) }), fc.boolean()], { numRuns: 30 })(
  'a system built from chosen points and multiplicities gives them back',
  async ({ generators, solutions: planted }, prove) => {
    const describe = ({ values, real, multiplicity }) =>
      [
        ...values.flatMap((z) => [rounded(Number(z.re)), rounded(Number(z.im)), 'exact' in z]),
        real,
        multiplicity,
      ].join();
    const all = await solved(generators, { complex: true, digits: 9, prove });
    expect(all.solutions.map(describe).sort()).toEqual(planted.map(describe).sort());
    expect([all.count, all.certainty]).toEqual([planted.length, prove ? 'proved' : 'probable']);
    const { solutions } = await solved(generators, { digits: 9 });
    expect(solutions.map(describe)).toEqual(all.solutions.filter(({ real }) => real).map(describe));
  },
);

const longPoints = plantedSolutions({
  coordinate: someRational({ bits: 80 }),
  maxDegree: 1,
  maxMultiplicity: 1,
}).filter(({ solutions }) => solutions.length > 1);

propertyWithShares([longPoints, fc.boolean()], { numRuns: 12, shares: { threePrimes: 0.9 } })(
  'planted points with long coordinates come back exactly',
  async (planted, prove) => {
    const { solutions, statistics } = await solved(planted.generators, { prove });
    const texts = (list) => list.map(({ values }) => values.map(({ exact }) => rationals.format(exact))).sort();
    expect(texts(solutions)).toEqual(texts(planted.solutions));
    return { threePrimes: statistics.primes.length >= 3 };
  },
);

const curve = (lead) =>
  fc
    .array(fc.integer({ min: -9, max: 9 }), { minLength: 6, maxLength: 6 })
    .map((list) => [lead, ...['x^2', 'x*y', 'y^2', 'x', 'y', '1'].map((m, i) => `(${list[i]})*${m}`)].join('+'));

test.prop([curve('2*x^3'), curve('3*y^3')], { numRuns: 25 })(
  'each enclosure holds a zero, which Newton’s method finds from it, and the discs are disjoint',
  async (f, g) => {
    const { solutions, representation } = await solved([f, g], { complex: true, digits: 6 });
    expect(solutions.reduce((total, { multiplicity }) => total + multiplicity, 0)).toBe(9);
    for (const solution of solutions.filter(({ multiplicity }) => multiplicity === 1)) {
      const printed = solution.values.map(({ re, im }) => [Number(re), Number(im)]);
      const zero = newton(parseAll([f, g]), printed);
      for (const [index, part] of printed.flat().entries()) {
        const halfUnit = 0.5 * 10 ** (Math.floor(Math.log10(Math.abs(part))) - 5);
        expect(Math.abs(zero.flat()[index] - part)).toBeLessThan(halfUnit + 1e-11);
      }
      const parameter = sum(zero.map((z, variable) => times(z, [representation.separator[variable], 0])));
      const holders = solutions.filter(({ branch, disc }) => {
        const [re, im, radius] = [disc.re, disc.im, disc.radius].map((n) => Number(n) * 2 ** disc.exponent);
        return branch === solution.branch && Math.hypot(...minus(parameter, [re, im])) < radius + 1e-10;
      });
      expect(holders).toEqual([solution]);
    }
  },
);

test('a cluster is told apart, and its digits are right', async () => {
  // The two roots near 1/1000 are (1 ± 10^−30/√2)/1000, up to 10^−62.
  const found = await solved(['x^20-2*(1000*x-1)^2', 'y-1000*x+1'], { digits: 8 });
  expect(column(found, 0).slice(1, 3)).toEqual(['0.0010000000', '0.0010000000']);
  expect(column(found, 1).slice(1, 3)).toEqual(['-7.0710678e-31', '7.0710678e-31']);
});

test('huge and tiny values keep all their digits', async () => {
  const found = await solved(['x^3-8*10^900-1', 'y^2*10^800+2'], { complex: true, digits: 5 });
  expect(found.solutions.at(-1).values).toEqual([
    { re: '2.0000e+300', im: '0', nearest: { re: 2e300, im: 0 } },
    { re: '0', im: '1.4142e-400', nearest: { re: 0, im: 0 } },
  ]);
});

test('a tiny part is not taken for zero', async () => {
  const found = await solved(['(10^80*x-1)^2+2*10^160', '(y-1)^2*10^160+1'], { complex: true, digits: 3 });
  expect(found.solutions[3].values).toEqual([
    { re: '1.00e-80', im: '1.41', nearest: { re: 1e-80, im: Math.SQRT2 } },
    { re: '1.00', im: '1.00e-80', nearest: { re: 1, im: 1e-80 } },
  ]);
});

test('a part on a tie gets one more digit', async () => {
  expect(column(await solved(['(8*x-1)^2+128', 'y'], { complex: true, digits: 2 }), 0)).toEqual(['0.125', '0.125']);
});

test('a thousand digits of √2 are right', async () => {
  const digits = BigInt(column(await solved(['x^2-2', 'y'], { digits: 1000 }), 0)[1].replace('.', ''));
  const target = 8n * 10n ** 1998n;
  expect((2n * digits - 1n) ** 2n < target && target < (2n * digits + 1n) ** 2n).toBe(true);
});

test('workers that share a branch find what one finds', async () => {
  const system = ['x^6-2', 'y^7-x*y-1'];
  const options = { complex: true, digits: 1500 };
  const inline = createInlineExecutor();
  const shares = new Set();
  const run = (task, shared, args, signal) => {
    if (task.name === 'solve/points') shares.add(args.share);
    return inline.run(task, shared, args, signal);
  };
  const shared = await solved(system, { ...options, executor: { concurrency: 3, run } });
  expect(shares.size).toBe(3);
  expect(shared.solutions).toEqual((await solved(system, options)).solutions);
});

test('a prime that loses a solution at infinity is outvoted', async () => {
  const found = await solved(['(101*x-1)*(x^2-2)', 'y-x'], { firstPrimes: [101], digits: 3 });
  expect(column(found, 0)).toEqual(['-1.41', '0.00990', '1.41']);
  expect(found.statistics.dropped.map(({ prime }) => prime)).toContain(101);
});

test.each([false, true])('poles are left out, even a curve of them (prove: %s)', async (prove) => {
  const found = await solved(['x*(y-1)^2', 'x*(x-2)*(x-3)'], { denominators: parseAll(['x', 'x-3*y']), prove });
  expect([column(found, 0), column(found, 1), found.solutions[0].multiplicity]).toEqual([['2'], ['1'], 2]);
});

test.each([false, true])('no solution and infinitely many are answers (prove: %s)', async (prove) => {
  expect(await solved(['x*y-1', 'x'], { prove })).toMatchObject({ dimension: -1, count: 0, solutions: [] });
  expect(await solved(['x*y-1'], { prove })).toMatchObject({ dimension: 1, count: null, solutions: [] });
});

test('wrong digits and prime fields are refused', async () => {
  for (const digits of [0, 1.5, 100_001]) await expect(solved(['x', 'y'], { digits })).rejects.toThrow(InputError);
  await expect(solve(new PolynomialRing(primeField(7), ['x']), [])).rejects.toThrow(/solveOverFiniteField/);
});
