import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { univariateRing } from '../src';
import { anyRandom, anyRing, productOf, randomMonic, randomPolynomial } from './plain';

test.prop([anyRing, anyRandom, fc.nat(15)])('a polynomial is recovered from its residues', (ring, random, degree) => {
  const modulus = randomMonic(ring, random, degree);
  const residue = randomPolynomial(ring, random, degree);
  const moduli = ring
    .factor(modulus)
    .map(({ factor, multiplicity }) => productOf(ring, Array(multiplicity).fill(factor)));
  const congruences = moduli.map((part) => ({ residue: ring.divide(residue, part).remainder, modulus: part }));
  expect(ring.chineseRemainder(congruences)).toEqual({ residue, modulus });
});

test('moduli with a common factor are refused', () => {
  const congruences = [
    [1, 1],
    [-1, 0, 1],
  ].map((modulus) => ({ residue: [1], modulus }));
  expect(() => univariateRing(7).chineseRemainder(congruences)).toThrow('coprime');
});
