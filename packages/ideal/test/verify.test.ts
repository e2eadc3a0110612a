import { test } from '@fast-check/vitest';
import { buchberger, normalForm } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { verifyBasis } from '../src';
import { globalRing, inRing, ringOf, smallIdeal } from './ideals';

const anyRing = fc.oneof(
  globalRing,
  fc.constantFrom('ds', 'ls', '(dp(1),ds(2))').map((ordering) => ringOf(ordering)),
);
const options = { seed: 1 };
const faultsOf = async (ring, generators, claimed) => (await verifyBasis(ring, generators, claimed, options)).faults;

test.prop([anyRing, smallIdeal], { numRuns: 60 })(
  'a basis passes, however it is scaled, ordered or padded',
  async (ring, ideal) => {
    const generators = inRing(ring, ideal);
    const basis = buchberger(ring, generators).map((g) => ring.multiply(g, ring.parse('-7/5')));
    const claimed = [...basis.toReversed(), [], ...generators, ring.add(basis[0] ?? [], basis[1] ?? [])];
    expect(await verifyBasis(ring, generators, claimed, options)).toMatchObject({ faults: [], certainty: 'proved' });
  },
);

test.prop([anyRing, smallIdeal, fc.nat(), fc.nat(), fc.constantFrom('1', '268435399*268435367*268435361*268435337')], {
  numRuns: 60,
})('a changed coefficient is rejected', async (ring, ideal, which, place, change) => {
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
});

test.prop([anyRing, smallIdeal, fc.nat()], { numRuns: 60 })(
  'a missing element is rejected',
  async (ring, ideal, which) => {
    const generators = inRing(ring, ideal);
    const basis = buchberger(ring, generators);
    fc.pre(basis.length > 0);
    const [fault, witness] = await faultsOf(ring, generators, basis.toSpliced(which % basis.length, 1));
    expect(fault).toEqual({ kind: 'missing', monomials: [basis[which % basis.length][0].monomial] });
    if (ring.ordering.kind === 'global') expect(['pair', 'generator']).toContain(witness.kind);
  },
);

test.prop([anyRing, smallIdeal, smallIdeal], { numRuns: 60 })(
  'the basis of too large an ideal is rejected',
  async (ring, ideal, more) => {
    const generators = inRing(ring, ideal);
    const basis = buchberger(ring, generators);
    const larger = buchberger(ring, [...generators, ...inRing(ring, more).slice(0, 1)]);
    const outside = [...larger.keys()].filter((index) => normalForm(ring, larger[index], basis).length > 0);
    fc.pre(outside.length > 0);
    const faults = await faultsOf(ring, generators, larger);
    expect(faults.map(({ kind }) => kind)).toEqual(['outside']);
    expect(outside).toContain(faults[0].element);
  },
);
