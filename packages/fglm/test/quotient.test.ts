import { PolynomialRing, packPolynomials, parseOrdering, primeField } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { quotientOf } from './ideals';

const ring = new PolynomialRing(primeField(7), ['x', 'y']);
const sum = (...monomials) => ring.fromTerms(monomials.map((monomial) => ({ coefficient: 1, monomial })));

test('the unit ideal has the zero ring as its quotient', () => {
  const { quotient, image } = quotientOf(ring, [ring.constant(1)]);
  const [none, one] = [new Uint32Array(0), Uint32Array.of(1)];
  expect(quotient.dimension).toBe(0);
  expect(quotient.normalForms(image, packPolynomials([sum([3, 1], [0, 0])], 2))).toEqual([none]);
  expect(quotient.characteristicPolynomial(image, [1, 2])).toEqual(one);
  expect(quotient.parametrize(image, 1)).toEqual({
    generates: true,
    eliminant: one,
    coordinates: [none, none],
    numerators: [none, none],
  });
});

test('no form generates a fat point', () => {
  const { quotient, image } = quotientOf(ring, [sum([0, 2]), sum([1, 1]), sum([2, 0])]);
  expect(quotient.parametrize(image, [1, 3])).toEqual({ generates: false, eliminant: Uint32Array.of(0, 0, 1) });
});

test('what does not fit is refused', () => {
  expect(() => quotientOf(ring, [sum([1, 1])])).toThrow('dimension 1');
  expect(() => quotientOf(ring, [sum([1, 0]), []])).toThrow('reduced basis');
  expect(() => quotientOf(ring, [sum([9999, 0]), sum([0, 9999])])).toThrow(
    expect.objectContaining({ name: 'OutOfMemoryError' }),
  );
  const unreduced = quotientOf(ring, [sum([0, 2]), sum([2, 0], [0, 2])]);
  expect(() => unreduced.quotient.minimalPolynomial(unreduced.image, 0)).toThrow('reducible term');

  const { quotient, image } = quotientOf(ring, [sum([0, 2]), sum([2, 0])]);
  expect(() => quotient.changeOrdering(image, parseOrdering('ds', 2))).toThrow('global');
  expect(() => quotient.minimalPolynomial({ ...image, prime: 9 }, 0)).toThrow('prime');
  expect(() => quotient.minimalPolynomial({ prime: 7, residues: Uint32Array.of(1) }, 0)).toThrow('2 residues');
  expect(() => quotient.minimalPolynomial({ prime: 7, residues: Uint32Array.of(1, 7) }, 0)).toThrow('below 7');
  expect(() => quotient.minimalPolynomial({ prime: 7, residues: Uint32Array.of(1, 0) }, 0)).toThrow(
    'leading coefficient',
  );
  expect(() => quotient.minimalPolynomial(image, 2)).toThrow('index');
  expect(() => quotient.minimalPolynomial(image, [1])).toThrow('linear form');
});
