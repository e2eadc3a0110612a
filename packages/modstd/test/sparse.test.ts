import { someIdeal, someOrdering } from '@modlift/arbitraries';
import { buchberger } from '@modlift/buchberger';
import { packedF4 } from '@modlift/f4';
import { PolynomialRing, packPolynomials, primeField, unpackPolynomials } from '@modlift/polynomial';
import { isGraded } from '@modlift/polynomial/internal';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { basisOverIntegers, monicOverRationals, overIntegers } from '../src/proof/exact';
import { directly } from '../src/routes/direct';
import { overQ, parsed } from './ideals';

function direct(ring, generators) {
  const slices = directly(packPolynomials(generators, ring.variables.length), ring.field.characteristic, ring.ordering);
  for (;;) {
    const { done, value } = slices.next();
    if (done) return value;
  }
}

propertyWithShares([someIdeal(), someOrdering(), fc.constantFrom(2, 11, 32003, 2147483647)], {
  numRuns: 400,
  shares: { nonPrincipal: 0.5, degreeFell: 0.03 },
})('the kernel finds the basis of plain Buchberger, and a degree fall where F4 does', (ideal, ordering, prime) => {
  const ring = new PolynomialRing(primeField(prime), ['x', 'y', 'z'], ordering);
  const generators = inRing(ring, ideal);
  const { basis, degreeFell } = direct(ring, generators);
  const expected = buchberger(ring, generators);
  expect(unpackPolynomials(basis)).toEqual(expected);
  const graded = isGraded(ring.ordering);
  if (graded) expect(degreeFell).toBe(packedF4(packPolynomials(generators, 3), prime, ring.ordering).degreeFell);
  return { ...traitsOf(ring, expected), degreeFell: graded && degreeFell };
});

const variables = Array.from({ length: 40 }, (_, index) => `x${index}`);
const factors = fc.array(fc.constantFrom(...variables.filter((_, index) => index % 5 === 4)), { maxLength: 3 });
const term = fc.tuple(fc.integer({ min: 1, max: 9 }), factors).map(([c, rest]) => [c, ...rest].join('*'));
const trinomial = fc.array(term, { minLength: 3, maxLength: 3 }).map((terms) => terms.join('+'));

propertyWithShares([fc.noBias(fc.array(trinomial, { minLength: 4, maxLength: 5 })), fc.constantFrom('dp', 'Dp')], {
  numRuns: 80,
  shares: { large: 0.3, degreeFell: 0.3 },
})('the kernel agrees with F4 on monomials of several vectors', (ideal, ordering) => {
  const ring = new PolynomialRing(primeField(32003), variables, ordering);
  const generators = inRing(ring, ideal);
  const { basis, degreeFell } = direct(ring, generators);
  const expected = packedF4(packPolynomials(generators, variables.length), 32003, ring.ordering);
  expect([unpackPolynomials(basis), degreeFell]).toEqual([unpackPolynomials(expected), expected.degreeFell]);
  return { large: basis.support.lengths.length > 12, degreeFell };
});

test('reductions that take many slices give the basis of F4', () => {
  const ring = new PolynomialRing(primeField(2147483647), ['x', 'y', 'z', 'w'], 'dp');
  const generators = parsed(ring, [
    '(x+y+z+w+1)^5-x',
    '(x-2*y+3*z-w+2)^5-y*z',
    '(x+3*y-z+5*w)^4+w^4-z',
    'x^4+y^4-z^4-w',
  ]);
  const expected = packedF4(packPolynomials(generators, 4), 2147483647, ring.ordering);
  expect(unpackPolynomials(direct(ring, generators).basis)).toEqual(unpackPolynomials(expected));
});

test.each([
  ['a generator of a high degree', 'dp', ['x^256-y']],
  ['a pair of a high degree', 'dp', ['x^200*y-1', 'x*y^200-1']],
  ['a reduction that raises the degree', 'lp', ['x-y^100', 'x^3-1']],
  ['a large weight in a later row', 'M(1,1,100,0)', ['x^2*y-1', 'x*y^2-x']],
  ['a row with both signs', 'M(1,1,1,-1)', ['x*y-1']],
])('the kernel gives up on %s', (_, ordering, texts) => {
  const ring = new PolynomialRing(primeField(32003), ['x', 'y'], ordering);
  expect(direct(ring, parsed(ring, texts))).toBeUndefined();
});

propertyWithShares([someIdeal({ bits: 8 }), someOrdering(), fc.constantFrom(2, 3, 13, 2147483587), fc.nat(40)], {
  numRuns: 400,
  shares: { found: 0.3, refused: 0.2, foundAtSmallPrime: 0.03 },
})('whatever the prime that guides it, a run over Z gives the basis or nothing', (ideal, ordering, prime, delay) => {
  const ring = overQ(ordering);
  const generators = inRing(ring, ideal);
  const over = (waits) => basisOverIntegers(overIntegers(generators, 3), prime, ring.ordering, () => {}, waits);
  const basis = over();
  expect([basis, undefined]).toContainEqual(over((run) => run.operations < delay));
  if (basis) expect(monicOverRationals(basis)).toEqual(buchberger(ring, generators));
  else expect(prime).toBeLessThan(100);
  return { found: !!basis, refused: !basis, foundAtSmallPrime: prime < 100 && basis?.rows.length > 1 };
});
