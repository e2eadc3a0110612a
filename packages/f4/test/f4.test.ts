import { test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { buchberger, isGroebnerBasis, normalForm } from '@modlift/buchberger';
import { createRandom } from '@modlift/number-theory';
import {
  hilbertSeries,
  homogenize,
  minimalMonomials,
  monomialDegree,
  monomialDivides,
  packPolynomials,
  unpackPolynomials,
} from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { f4, learn, packedF4 } from '../src';
import { cyclic, edgePrimes, names, parsed, ringOver, smallIdeal } from './ideals';

test.prop([smallIdeal(), fc.constantFrom(...edgePrimes), someOrdering(), fc.nat()], {
  numRuns: 400,
})(
  'F4 and Buchberger give the same reduced basis, by rows and by blocks, exactly and at random',
  (ideal, prime, ordering, seed) => {
    const ring = ringOver(prime, ordering);
    const generators = parsed(ring, ideal);
    const expected = buchberger(ring, generators);
    for (const elimination of ['rows', 'blocks']) {
      expect(f4(ring, generators, { elimination })).toEqual(expected);
      expect(f4(ring, generators, { random: createRandom(seed), elimination })).toEqual(expected);
    }
  },
);

test.each([2, 3, 32003, 1073741827, 2147483647])('cyclic 5 modulo %i', (prime) => {
  const ring = ringOver(prime, 'dp', names(5));
  const generators = parsed(ring, cyclic(5));
  const expected = buchberger(ring, generators);
  expect(f4(ring, generators)).toEqual(expected);
  expect(f4(ring, generators, { random: createRandom(prime) })).toEqual(expected);
});

test.each(edgePrimes)('panels agree with single rows and with programs modulo %i', (prime) => {
  const ring = ringOver(prime, 'dp', names(6));
  // Residues of the largest magnitudes, balanced or not.
  const extremes = [prime - 1, prime >> 1, (prime >> 1) + 1, prime - 2];
  const factors = ['1', ...ring.variables];
  const monomials = factors.flatMap((a, i) => factors.slice(i).map((b) => `${a}*${b}`));
  const random = createRandom(prime);
  const quadric = () => monomials.map((monomial) => `${extremes[random.uint32() % 4]}*${monomial}`).join('+');
  const given = [packPolynomials(parsed(ring, Array.from({ length: 6 }, quadric)), 6), prime, ring.ordering];
  const basis = packedF4(...given, { elimination: 'blocks' });
  expect(basis).toEqual(packedF4(...given, { elimination: 'rows' }));
  expect(basis).toEqual(learn(...given).basis);
});

test.each([2, 268435399])('randomized elimination finds every row of matrices of high rank modulo %i', (prime) => {
  const ring = ringOver(prime, 'dp', names(7));
  const generators = parsed(ring, cyclic(7));
  expect(f4(ring, generators, { random: createRandom(1), elimination: 'blocks' })).toEqual(f4(ring, generators));
});

test.each([3, 1073741827])('many generators with their terms in any order keep their rank modulo %i', (prime) => {
  const ring = ringOver(prime);
  const random = createRandom(prime);
  const form = (first, count) =>
    Array.from({ length: count }, (_, i) => {
      const [x, y] = [(first + i) % 21, Math.floor((first + i) / 21)];
      return { coefficient: 1 + (random.uint32() % (prime - 1)), monomial: [x, y, 40 - x - y] };
    });
  const generators = Array.from({ length: 450 }, (_, i) => form(i % 2 ? 0 : 200, 441 - (i % 2 ? 0 : 200)));
  const basis = (options) => packedF4(packPolynomials(generators, 3), prime, ring.ordering, options);
  expect(basis({ random })).toEqual(basis({}));
});

test.each(['dp', 'Dp', 'wp(1,2,3,1,2,3)', '(dp(3),dp(3))', 'lp'])(
  'large matrices have their columns in order in %s',
  (ordering) => {
    const ring = ringOver(32003, ordering, names(6));
    const [f, g] = parsed(ring, ['(x0+2*x1+3*x2+4*x3+5*x4+6*x5+7)^6', 'x0^2+x1']);
    expect(f4(ring, [f])).toEqual([ring.monic(f)]);
    expect(f4(ring, [ring.multiply(f, g), f])).toEqual([ring.monic(f)]);
  },
);

test('hundreds of variables', () => {
  const x = names(200);
  const ring = ringOver(32003, 'dp', x);
  const chain = x.slice(5).map((name, i) => `${x[i + 4]}-${name}-1`);
  const generators = parsed(ring, [...cyclic(4), ...chain]);
  expect(f4(ring, generators, { random: createRandom(1) })).toEqual(buchberger(ring, generators));
});

test('exponents too large for the levels of the divisor index', () => {
  const ring = ringOver(101);
  const generators = parsed(ring, ['x^70000*y-z', 'x^69999*y^2-1', 'x^40*z^33-y^21']);
  const basis = f4(ring, generators.slice(0, 2));
  expect(basis).toEqual(buchberger(ring, generators.slice(0, 2)));
  expect(isGroebnerBasis(ring, basis)).toBe(true);
});

test('a degree past the limit is refused, not wrapped', () => {
  const ring = ringOver(101, 'lp');
  const power = (variable, exponent) => ({
    coefficient: 1,
    monomial: [0, 1, 2].map((i) => (i === variable ? exponent : 0)),
  });
  expect(() => f4(ring, [[power(0, 2 ** 30)]])).toThrow(/degree past the limit/);
  expect(() => f4(ring, [[power(0, 1), power(1, 2 ** 29)], [power(0, 5)]])).toThrow(/degree past the limit/);
});

test.prop([smallIdeal(), someOrdering()])('a Gröbner basis is only reduced', (ideal, ordering) => {
  const ring = ringOver(32003, ordering);
  const basis = buchberger(ring, parsed(ring, ideal));
  const padded = basis.flatMap((g, i) => [i > 0 ? ring.add(g, basis[i - 1]) : g, ring.multiply(g, ring.parse('x+y'))]);
  const reduced = packedF4(packPolynomials(padded, 3), 32003, ring.ordering, { isBasis: true });
  expect(unpackPolynomials(reduced)).toEqual(basis);
});

test.prop([smallIdeal(), fc.constantFrom('z^2+1', 'z^3-z', 'z^2'), fc.nat()])(
  'a last variable that counts as a scalar changes the route and not the basis',
  (ideal, minimalPolynomial, seed) => {
    const ring = ringOver(103, '(dp(2),dp(1))');
    const generators = [...parsed(ring, ideal), ring.parse(minimalPolynomial)];
    const options = { lastIsScalar: true, random: createRandom(seed) };
    expect(f4(ring, generators, options)).toEqual(buchberger(ring, generators));
  },
);

test('a fall in degree is reported', () => {
  const ring = ringOver(101);
  const fell = (texts) => packedF4(packPolynomials(parsed(ring, texts), 3), 101, ring.ordering).degreeFell;
  expect(fell(['x^2+y', 'x*y+z^2+1'])).toBe(false);
  expect(fell(['x^2+y', 'x^2+z'])).toBe(true);
});

test('poll stops a run', () => {
  const ring = ringOver(101, 'dp', names(5));
  const poll = () => {
    throw new Error('enough');
  };
  expect(() => f4(ring, parsed(ring, cyclic(5)), { poll })).toThrow('enough');
});

test.prop([
  smallIdeal(),
  fc.constantFrom('ds', 'Ds', 'ws(2,1,3)'),
  fc.integer({ min: 1, max: 8 }),
  fc.option(fc.nat()),
])(
  'a truncated basis has the leading monomials of Mora below the truncation, and reduced tails',
  (ideal, ordering, truncation, seed) => {
    const ring = ringOver(101, ordering);
    const isLow = (monomial) => -monomialDegree(monomial, ring.ordering.matrix[0]) < truncation;
    const cube = [...Array(truncation + 1).keys()];
    const high = cube.flatMap((a) => cube.flatMap((b) => cube.map((c) => [a, b, c]))).filter((m) => !isLow(m));
    const monomials = minimalMonomials(high).map((monomial) => [{ coefficient: 1, monomial }]);
    const generators = parsed(ring, ideal);
    const expected = buchberger(ring, [...monomials, ...generators]);
    const basis = f4(ring, generators, { truncation, random: seed === null ? undefined : createRandom(seed) });
    const leads = basis.map((g) => g[0].monomial);
    expect(leads).toEqual(expected.map((g) => g[0].monomial).filter(isLow));
    for (const g of basis) {
      expect(normalForm(ring, g, [...monomials, ...expected])).toEqual([]);
      expect(g.slice(1).some(({ monomial }) => leads.some((lead) => monomialDivides(lead, monomial)))).toBe(false);
    }
  },
);

test.prop([smallIdeal(), fc.constantFrom('Dp', '(a(1,1,1,1),dp(2),dp(2))', 'dp'), fc.option(fc.nat())])(
  'the Hilbert series changes nothing but the work',
  (ideal, ordering, seed) => {
    const ring = ringOver(101, ordering, ['x', 'y', 'z', 'h']);
    const generators = parsed(ringOver(101), ideal).map((f) => homogenize(ring, f));
    const expected = f4(ring, generators);
    const series = hilbertSeries(
      expected.map((g) => g[0].monomial),
      4,
    );
    expect(f4(ring, generators, { series, random: seed === null ? undefined : createRandom(seed) })).toEqual(expected);
  },
);

test('a local ordering is refused', () => {
  expect(() => f4(ringOver(101, 'ds'), [])).toThrow(/global ordering/);
});

test('a basis that fills several pages of the divisor index', () => {
  const ring = ringOver(101);
  const term = (...monomial) => ({ coefficient: 1, monomial });
  const monomials = Array.from({ length: 50 }, (_, x) =>
    Array.from({ length: 50 - x }, (_, y) => [term(x, y, 49 - x - y)]),
  ).flat();
  const multiples = monomials.map(([{ monomial }]) => [term(monomial[0] + 1, monomial[1], monomial[2] + 2)]);
  const basis = f4(ring, [...multiples, ...monomials], { random: createRandom(1) });
  expect(basis).toEqual(monomials.toSorted(([f], [g]) => ring.ordering.compare(f.monomial, g.monomial)));
});

test('a run that is ended at a degree gives the elements below it', () => {
  const ring = ringOver(32003, 'dp', names(4));
  const generators = packPolynomials(parsed(ring, cyclic(4).slice(0, 3).concat(names(4).join('*'))), 4);
  const whole = unpackPolynomials(packedF4(generators, 32003, ring.ordering));
  const below = (degree) => whole.filter((g) => monomialDegree(g[0].monomial) < degree);
  const until = (degree, leads) => {
    expect(leads().toSorted(ring.ordering.compare)).toEqual(below(degree).map((g) => g[0].monomial));
    return degree === 5;
  };
  expect(unpackPolynomials(packedF4(generators, 32003, ring.ordering, { until }))).toEqual(below(5));
  expect(below(5).length).toBeLessThan(whole.length);
});
