import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { inRing } from '../../../test/ideals';
import { fieldOf, gaussian } from '../../../test/number-fields';
import { groebnerBasis } from '../src';

test.each([
  ['Q', rationals, ['2*x-y', '0', 'x^2+1'], ['x-1/2*y', 'y^2+4']],
  ['F_5', primeField(5), ['2*x-y', '0', 'x^2+1'], ['x+2*y', 'y^2-1']],
  ['Q(i)', gaussian, ['2*x-y', '0', 'x^2+1'], ['x-1/2*y', 'y^2+4']],
  ['Q(i)', gaussian, ['a*x-y', '0', 'x^2+1'], ['x+a*y', 'y^2-1']],
  ['Q(i)', gaussian, ['x-a', 'x^2-1'], ['1']],
  ['Q(i)', gaussian, ['a^2+1'], []],
  ['Q(3/2)', fieldOf(-3, 2), ['x-a*y'], ['x-3/2*y']],
])('the field of the ring, %s, decides the basis', async (_, field, generators, expected) => {
  const ring = new PolynomialRing(field, ['x', 'y']);
  const basis = await groebnerBasis(ring, inRing(ring, generators), { prove: true });
  expect(basis.polynomials()).toEqual(inRing(ring, expected));
  expect(basis.certainty).toBe('proved');
});

test('a reducible minimal polynomial is refused each time, even if no generator has a', async () => {
  const ring = new PolynomialRing(fieldOf(4, 0, 0, 0, 1), ['x']);
  for (const generators of [['x-a'], ['x'], []]) {
    await expect(groebnerBasis(ring, inRing(ring, generators))).rejects.toThrow('a^2-2*a+2 divides it');
  }
});
