import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { createRandom } from '@modlift/number-theory';
import { finiteField, PolynomialRing, primeField } from '@modlift/polynomial';
import { packOver } from '@modlift/polynomial/internal';
import fc from 'fast-check';
import { expect } from 'vitest';
import { coefficientsIn, indexIn, nameOf, sizeOf, wideFields } from '../../../test/finite-fields';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { f4, planDivisions } from '../src';
import { divideOver } from '../src/internal';
import { cyclic, names, parsed } from './ideals';

const fieldAndIdeal = fc.tuple(indexIn(wideFields), fc.boolean()).chain(([index, nearTop]) => {
  const coefficientOf = () => coefficientsIn(wideFields[index], { nearTop });
  return fc.tuple(fc.constant(index), someIdeal({ coefficientOf }));
});

propertyWithShares([fieldAndIdeal, fc.constantFrom('dp', 'Dp', '(dp(1),dp(2))'), fc.nat()], {
  numRuns: 250,
  shares: { nonPrincipal: 0.5 },
})('F4 and Buchberger give the same reduced basis over large primes and extensions', ([index, ideal], order, seed) => {
  const ring = new PolynomialRing(wideFields[index], ['x', 'y', 'z'], order);
  const generators = inRing(ring, ideal);
  const expected = buchberger(ring, generators);
  expect(f4(ring, generators)).toEqual(expected);
  expect(f4(ring, generators, { random: createRandom(seed) })).toEqual(expected);
  return { nonPrincipal: expected.length > 1 };
});

test.each([2, 3, 32003, 536870909, 536870923, 2147483647])('both arithmetics agree on cyclic 6 modulo %i', (prime) => {
  const [wide, word] = [finiteField(prime), primeField(prime)].map((field) => {
    const ring = new PolynomialRing(field, names(6));
    return f4(ring, parsed(ring, cyclic(6)), { random: createRandom(prime) }).map((g) => ring.format(g));
  });
  expect(wide).toEqual(word);
});

// In the kernel a value x is x·R, so residues near p − 1 there are those near −1/R here.
test.each([...wideFields, finiteField(2n ** 3217n - 1n)].map((field) => [nameOf(field).slice(-30), field]))(
  'long sums of the largest residues do not overflow in the field %s',
  (_, field) => {
    const { residues } = field;
    const { limbs } = residues.layout;
    const radix = residues.fromInteger(limbs === 1 ? 1n : 2n ** BigInt(29 * (limbs + 1)));
    const ring = new PolynomialRing(field, ['x', 'y']);
    for (const top of [sizeOf(field) - 1n, field.divide(sizeOf(field) - 1n, radix)]) {
      const standard = (i) => [300 - i, i];
      const basis = Array.from({ length: 300 }, (_, i) => [
        { coefficient: 1n, monomial: standard(i) },
        { coefficient: field.negate(top), monomial: [0, 0] },
      ]);
      const dividend = basis.map(([{ monomial }]) => ({ coefficient: top, monomial }));
      const { support, residues: words } = packOver(residues, [...basis, dividend], 2);
      const [division] = planDivisions(support, basis.length, ring.ordering);
      const [values] = divideOver(division, { first: 0, end: 1 }, [residues.modulus], [words]);
      expect(residues.unpack(values).at(-1)).toBe(normalForm(ring, dividend, basis)[0]?.coefficient ?? 0n);
    }
  },
);

test('one kernel goes from a wide field to a word prime and back', () => {
  const texts = [wideFields[10], primeField(32003), wideFields[10]].map((field) => {
    const ring = new PolynomialRing(field, names(4));
    return f4(ring, parsed(ring, cyclic(4))).map((g) => ring.format(g));
  });
  expect(texts[1]).toEqual(texts[0]);
  expect(texts[2]).toEqual(texts[0]);
});

test('a poll stops a run in a wide field, and leaves the kernel sound', () => {
  const ring = new PolynomialRing(wideFields[12], names(6));
  const generators = parsed(ring, cyclic(6));
  const expected = f4(ring, generators);
  let polls = 0;
  const poll = () => {
    if (++polls === 12) throw new Error('stop');
  };
  expect(() => f4(ring, generators, { poll })).toThrow('stop');
  expect(f4(ring, generators)).toEqual(expected);
});
