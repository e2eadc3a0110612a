import { listOf } from '@modlift/modstd';
import { Run } from '@modlift/modular';
import type { Rational } from '@modlift/number-theory';
import type { PolynomialRing } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { minimalPolynomial, univariateRepresentation } from '../src';
import { isIdealOf } from '../src/proof/ideals';
import { knownIdeal, proveBranches } from '../src/proof/structure';
import { vanishOn } from '../src/proof/vanishing';
import { parseAll, ringOver } from './ideals';

const ring = ringOver(0) as PolynomialRing<Rational>;
const proving = (firstPrimes: number[] = []) => Run.of({ prove: true, seed: 1, firstPrimes });
const represent = (texts) => univariateRepresentation(ring, parseAll(ring, texts), { seed: 1 });

test('a polynomial that vanishes modulo all the first primes is found not to vanish', async () => {
  const [branch] = (await represent(['x^2-2', 'y-x-1'])).branches;
  const primes = [101, 103, 107, 109, 113, 127, 131, 137, 139, 149, 151, 157, 163, 167, 173, 179, 181, 191, 193];
  const n = primes.reduce((sofar, prime) => sofar * BigInt(prime), 1n);
  expect(await vanishOn(branch, parseAll(ring, ['y^2-2*x-3']), proving(primes))).toBe(true);
  expect(await vanishOn(branch, parseAll(ring, [`y^2-2*x-3+${n}`]), proving(primes))).toBe(false);
});

test('a basis must vanish on the branch, be large enough, and be reduced', async () => {
  const { branches } = await represent(['x^2-2', 'y-x-1']);
  const check = (texts) => isIdealOf(branches, ring, listOf(ring, parseAll(ring, texts)), proving());
  expect(await check(['x-y+1', 'y^2-2*y-1'])).toBe(true);
  expect(await check(['x-y+1', 'y^2-2*y+1'])).toBe(false);
  expect(await check(['x^2-2', 'y^2-2*y-1'])).toBe(false);
  expect(await check(['x-y+1', 'y^2-2*x-3'])).toBe(false);
});

test('branches that are missing, repeated, moved or of the wrong multiplicity are not proved', async () => {
  const texts = ['y*(y-1)*(y-2)^2*(y-3)^3', 'x-y'];
  const representation = await represent(texts);
  const ideal = await knownIdeal(ring, parseAll(ring, texts), proving());
  const check = async (branches) =>
    (await proveBranches(ideal, { ...representation, branches }, proving())) !== undefined;
  const [a, b, c, d] = representation.branches;
  expect(await check([a, b, c, d])).toBe(true);
  expect(await check([a, c, d])).toBe(false);
  expect(await check([a, a, c, d])).toBe(false);
  expect(await check([a, { ...b, numerators: a.numerators }, c, d])).toBe(false);
  expect(await check([{ ...a, numerators: [[5n], a.numerators[1]] }, b, c, d])).toBe(false);
  expect(await check([a, b, { ...c, multiplicity: 3 }, { ...d, multiplicity: 2 }])).toBe(false);
});

test('a coordinate in a subfield has a smaller minimal polynomial', async () => {
  const [branch] = (await represent(['3*x^2-2', 'y^2-x'])).branches;
  expect(await minimalPolynomial(branch, 0, proving())).toEqual([-2n, 0n, 3n]);
  expect(await minimalPolynomial(branch, 1)).toEqual([-2n, 0n, 0n, 0n, 3n]);
});

test('the branch of a dominant factor, found by subtraction, is proved', async () => {
  const generators = parseAll(ring, ['(2*y-1)*(y^2+3)*(5*y^14+y+7)', '3*x-y^3-1']);
  const { branches, certainty } = await univariateRepresentation(ring, generators, { prove: true });
  expect([branches.map(({ eliminant }) => eliminant.length - 1), certainty]).toEqual([[1, 2, 14], 'proved']);
});
