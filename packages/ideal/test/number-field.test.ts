import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { expect, test } from 'vitest';
import { inRing, linearIdeal, traitsOf } from '../../../test/ideals';
import { algebraicOf, gaussian, isIrrational, ringAndOptions } from '../../../test/number-fields';
import { propertyWithShares } from '../../../test/shares';
import {
  contains,
  eliminate,
  hilbert,
  idealsEqual,
  intersect,
  normalForms,
  quotient,
  saturate,
  verifyBasis,
} from '../src';
import { parsed, plainIntersection, product, ringOf, texts } from './ideals';

const setting = ringAndOptions(['x', 'y', 'z'], 'dp', 'lp', '(dp(2),lp(1))');
const ideal = someIdeal({ coefficientOf: (bits) => algebraicOf(bits / 2), bits: 4 });
const shares = { nonPrincipal: 0.2, irrational: 0.4, largerFactors: 0.1, proved: 0.2 };

const traits = (ring, basis, { firstPrimes, prove }) => ({
  ...traitsOf(ring, basis),
  irrational: isIrrational(basis),
  largerFactors: firstPrimes.length > 0,
  proved: prove,
});

propertyWithShares([setting, ideal], { numRuns: 20, shares })(
  'normal forms and membership over Q(a) are those of plain division',
  async ({ ring, options }, generators) => {
    const I = inRing(ring, generators);
    const dividends = parsed(ring, '(x+a*y-1)^2*z', 'a/3', `(a-y)*(${generators[0] ?? 0})`);
    const basis = buchberger(ring, I);
    const remainders = dividends.map((f) => normalForm(ring, f, basis));
    const certainty = options.prove ? 'proved' : 'probable';
    expect(await normalForms(ring, I, dividends, options)).toMatchObject({ remainders, certainty });
    expect((await contains(ring, I, dividends, options)).members).toEqual(remainders.map((f) => f.length === 0));
    return traits(ring, basis, options);
  },
);

propertyWithShares([ringAndOptions(['x', 'y', 'z'], 'dp', 'Dp'), ideal, linearIdeal], { numRuns: 14, shares })(
  'over Q(a), I ∩ ⟨g⟩ is what Buchberger finds, and is g·(I : g)',
  async ({ ring, options }, generators, [form]) => {
    const [I, g] = [inRing(ring, generators), parsed(ring, `${form}+a*z`)];
    const expected = plainIntersection(ring, I, g);
    expect((await intersect(ring, [I, g], options)).polynomials()).toEqual(expected);
    const colon = await quotient(ring, I, g, options);
    expect(buchberger(ring, product(ring, colon.polynomials(), g))).toEqual(expected);
    return traits(ring, expected, options);
  },
);

propertyWithShares([setting, ideal], { numRuns: 20, shares })(
  'eliminating x over Q(a) leaves the part of the lex basis without x',
  async ({ ring, options }, generators) => {
    const lex = ringOf('lp', ring.field);
    const basis = buchberger(lex, inRing(lex, generators));
    const found = await eliminate(ring, inRing(ring, generators), ['x'], options);
    const lower = basis.filter(([lead]) => lead.monomial[0] === 0).map((f) => lex.format(f));
    expect(found.polynomials()).toEqual(buchberger(found.ring, inRing(found.ring, lower)));
    return traits(lex, basis, options);
  },
);

propertyWithShares([setting, algebraicOf(30), algebraicOf(30)], {
  numRuns: 12,
  shares: { threePrimes: 0.3, largerFactors: 0.15 },
})('saturation over Q(a) removes a double plane and leaves the planted line', async ({ ring, options }, b, c) => {
  const line = parsed(ring, `x-${b}*${c}*z`, `y-${c}`);
  const found = await saturate(ring, product(ring, line, parsed(ring, '(z-a)^2')), parsed(ring, 'z-a'), options);
  expect(found.polynomials()).toEqual(buchberger(ring, line));
  return traits(ring, found.polynomials(), options);
});

test('a local ordering over Q(a) forgets what lies away from the origin', async () => {
  const ring = ringOf('ds', gaussian);
  const I = parsed(ring, '(x-a*y)^2*(x-a)', 'y^3', 'z');
  expect(await hilbert(ring, I)).toMatchObject({ dimension: 0, degree: 6n });
  expect((await idealsEqual(ring, I, parsed(ring, '(x-a*y)^2', 'y^3', 'z'))).equal).toBe(true);
  expect((await idealsEqual(ring, I, parsed(ring, '(x+a*y)^2', 'y^3', 'z'))).equal).toBe(false);
  expect(texts(await saturate(ring, I, parsed(ring, 'y')))).toEqual(['1']);
});

test.each([
  [['y^2+a*x+a*y', 'x*y+a*x+1', 'x^2+a*y'], []],
  [['(a+2)*(y^2+a*x+a*y)', 'a*x*y-x+a', 'x^2+a*y', 'x^3+a*x*y'], []],
  [['y^2-a*x-a*y', 'x*y-a*x+1', 'x^2-a*y'], ['outside']],
  [
    ['x^2+a*y', 'a*x*y-x+a'],
    ['missing', 'pair'],
  ],
])('the claimed basis %j over Q(i) has the faults %j', async (claimed, kinds) => {
  const ring = ringOf('dp', gaussian);
  const { faults } = await verifyBasis(ring, parsed(ring, 'x^2+a*y', 'a*x*y-x+a'), inRing(ring, claimed));
  expect(faults.map(({ kind }) => kind)).toEqual(kinds);
});
