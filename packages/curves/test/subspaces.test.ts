import { test } from '@fast-check/vitest';
import { quotient } from '@modlift/ideal';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Space } from '../src/modulo/space';
import { colon } from '../src/modulo/subspaces';

const term = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(2), fc.nat(2)).map(([c, i, j]) => `${c}*v0^${i}*v1^${j}`);
const polynomial = fc.array(term, { minLength: 1, maxLength: 3 }).map((terms) => terms.join('+'));

test.prop([polynomial, polynomial, fc.array(polynomial, { maxLength: 2 }), fc.constantFrom(2, 5, 2 ** 31 - 1)], {
  numRuns: 40,
})('linear algebra and elimination give the same ideal quotient', async (f, g, texts, prime) => {
  const space = new Space(prime, 2, () => {});
  const { ring } = space;
  const basis = space.groebner([ring.parse(`v0^5+${f}`), ring.parse(`v1^5+${g}`)]);
  const divisor = texts.map((text) => ring.parse(text));
  expect(colon(space, basis, divisor)).toEqual((await quotient(ring, basis, divisor)).polynomials());
});
