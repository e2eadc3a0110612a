import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { verifyBasis } from '../src';
import { globalRing, ringOf } from './ideals';

const anyRing = fc.oneof(
  globalRing,
  fc.constantFrom('ds', 'ls', '(dp(1),ds(2))').map((ordering) => ringOf(ordering)),
);
const options = { seed: 1 };
const faultsOf = async (ring, generators, claimed) => (await verifyBasis(ring, generators, claimed, options)).faults;

propertyWithShares([anyRing, someIdeal()], {
  numRuns: 50,
  shares: { nonPrincipal: 0.3, zeroDimensional: 0.1, threePrimes: 0.15 },
})('a basis passes, however it is scaled, ordered or padded', async (ring, ideal) => {
  const generators = inRing(ring, ideal);
  const basis = buchberger(ring, generators).map((g) => ring.multiply(g, ring.parse('-7/5')));
  const claimed = [...basis.toReversed(), [], ...generators, ring.add(basis[0] ?? [], basis[1] ?? [])];
  expect(await verifyBasis(ring, generators, claimed, options)).toMatchObject({ faults: [], certainty: 'proved' });
  return traitsOf(ring, basis);
});

propertyWithShares(
  [anyRing, someIdeal(), fc.nat(), fc.nat(), fc.constantFrom('1', '268435399*268435367*268435361*268435337')],
  { numRuns: 50, shares: { nonPrincipal: 0.3, zeroDimensional: 0.1, threePrimes: 0.15 } },
)('a changed coefficient is rejected', async (ring, ideal, which, place, change) => {
  const generators = inRing(ring, ideal);
  const basis = buchberger(ring, generators);
  const element = which % basis.length;
  fc.pre(basis[element]?.length > 1);
  const { monomial } = basis[element][1 + (place % (basis[element].length - 1))];
  const error = ring.scale(ring.parse(change), ring.field.one, monomial);
  fc.pre(normalForm(ring, error, basis).length > 0);
  const [fault] = await faultsOf(ring, generators, basis.with(element, ring.add(basis[element], error)));
  expect(fault).toMatchObject({ kind: 'outside', element });
  if (ring.ordering.kind === 'global') expect(fault.expected).toEqual(basis[element]);
  return traitsOf(ring, basis);
});

propertyWithShares([anyRing, someIdeal(), fc.nat()], {
  numRuns: 50,
  shares: { nonPrincipal: 0.3, zeroDimensional: 0.1, threePrimes: 0.15 },
})('a missing element is rejected', async (ring, ideal, which) => {
  const generators = inRing(ring, ideal);
  const basis = buchberger(ring, generators);
  fc.pre(basis.length > 0);
  const [fault, witness] = await faultsOf(ring, generators, basis.toSpliced(which % basis.length, 1));
  expect(fault).toEqual({ kind: 'missing', monomials: [basis[which % basis.length][0].monomial] });
  if (ring.ordering.kind === 'global') expect(['pair', 'generator']).toContain(witness.kind);
  return traitsOf(ring, basis);
});

propertyWithShares([anyRing, someIdeal(), fewPolynomials], {
  numRuns: 50,
  shares: { nonPrincipal: 0.3, zeroDimensional: 0.1, threePrimes: 0.15 },
})('the basis of too large an ideal is rejected', async (ring, ideal, more) => {
  const generators = inRing(ring, ideal);
  const basis = buchberger(ring, generators);
  const larger = buchberger(ring, [...generators, ...inRing(ring, more).slice(0, 1)]);
  const outside = [...larger.keys()].filter((index) => normalForm(ring, larger[index], basis).length > 0);
  fc.pre(outside.length > 0);
  const faults = await faultsOf(ring, generators, larger);
  expect(faults.map(({ kind }) => kind)).toEqual(['outside']);
  expect(outside).toContain(faults[0].element);
  return traitsOf(ring, basis);
});
