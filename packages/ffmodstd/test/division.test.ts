import { fc, test } from '@fast-check/vitest';
import { buchberger, isGroebnerBasis, normalForm, sPolynomial } from '@modlift/buchberger';
import { Run } from '@modlift/modular';
import { totalDegree } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { ffModStd } from '../src';
import { estimateDivision } from '../src/division/degree-bounds';
import { factoredAlgebra, withFactoredDenominators } from '../src/division/factored';
import { findRemainderWithParameters } from '../src/division/find-remainder';
import { findRemainderOnGrid, gridAvoiding } from '../src/division/on-grid';
import { remainders } from '../src/division/remainders';
import { katsura, parametricIdeal, ringOver } from './ideals';

const characteristic = fc.constantFrom(0, 0, 3, 32003);
const poll = () => {};
const nonzero = (ring, ideal) => inRing(ring, ideal).filter((f) => f.length > 0);

propertyWithShares([characteristic, parametricIdeal(), parametricIdeal(), fc.boolean()], {
  numRuns: 50,
  shares: { member: 0.2, outside: 0.2 },
})('a dividend is named exactly if it has a normal form', async (p, ideal, others, multiplies) => {
  const ring = ringOver(p);
  const basis = buchberger(ring, inRing(ring, ideal));
  const dividends = inRing(ring, others.slice(0, 2)).map((f) => (multiplies ? ring.multiply(f, basis[0] ?? []) : f));
  const dividend = dividends.findIndex((f) => normalForm(ring, f, basis).length > 0);
  const found = await findRemainderWithParameters(ring, { basis, dividends, pairs: true }, Run.of({ seed: 1 }));
  expect(found).toEqual(dividend < 0 ? undefined : { dividend });
  return { member: dividend < 0 && dividends.length > 0, outside: dividend >= 0 };
});

propertyWithShares([characteristic, parametricIdeal()], { numRuns: 50, shares: { basis: 0.15, noBasis: 0.3 } })(
  'a pair is named exactly if the polynomials are no Gröbner basis',
  async (p, ideal) => {
    const ring = ringOver(p);
    const basis = nonzero(ring, ideal);
    const found = await findRemainderWithParameters(ring, { basis, pairs: true }, Run.of({ seed: 1 }));
    expect(found === undefined).toBe(isGroebnerBasis(ring, basis));
    if (found) expect(sPolynomial(ring, ...found.pair.map((index) => basis[index]))).not.toEqual([]);
    return { basis: !found, noBasis: !!found };
  },
);

function factored(ring, basis, dividends) {
  const monic = { ordering: ring.ordering, basis: basis.map((g) => [...ring.monic(g)]), dividends, pairs: true };
  return withFactoredDenominators(ring.field.ring, monic, poll);
}

propertyWithShares([parametricIdeal()], { numRuns: 50, shares: { remainder: 0.3 } })(
  'the bounds hold for the numerator of every remainder',
  (ideal) => {
    const ring = ringOver(0);
    const problem = factored(ring, nonzero(ring, ideal), [ring.parse('x^3*y/(a-b)+b^2*y^3')]);
    const { bounds } = estimateDivision(problem, 2, poll);
    const all = [...remainders(factoredAlgebra(ring.field.ring, problem.factors, poll), problem)];
    const numerators = all.flatMap(({ coefficients }) => coefficients.map(({ numerator }) => numerator));
    for (const f of numerators) {
      expect(totalDegree(f)).toBeLessThanOrEqual(bounds.total);
      for (const i of [0, 1])
        expect(Math.max(...f.map(({ monomial }) => monomial[i]))).toBeLessThanOrEqual(bounds.degrees[i]);
    }
    return { remainder: numerators.length > 0 };
  },
);

test.each([0, 32003])(
  'in characteristic %i a grid finds a fault that vanishes at all its points but one',
  async (p) => {
    const { variables, texts } = katsura(3);
    const [ring, run] = [ringOver(p, 'dp', variables), Run.of({ seed: 1 })];
    const basis = (await ffModStd(ring, inRing(ring, texts), run)).polynomials();
    const bounds = { degrees: [3, 2], total: 3 };
    const grid = gridAvoiding(ring.field.ring, [], bounds, run);
    const [a, b] = grid[0].map((value) => ring.field.ring.field.format(value));
    const problem = (text) => ({ basis, dividends: inRing(ring, [texts[1], text]), pairs: true });
    expect(await findRemainderOnGrid(ring, problem(texts[2]), grid, run)).toBeUndefined();
    const fault = `${texts[2]}+(a-${a})*(b-${b})*(b-${b}-1)`;
    expect(await findRemainderOnGrid(ring, problem(fault), grid, run)).toEqual({ dividend: 1 });
  },
);

test('a field with fewer elements than a degree has no grid, and a grid avoids the poles', () => {
  const [small, large] = [3, 0].map((p) => ringOver(p).field.ring);
  expect(gridAvoiding(small, [], { degrees: [3, 1], total: 3 }, Run.of({ seed: 1 }))).toBeUndefined();
  const grid = gridAvoiding(large, [large.parse('a-b')], { degrees: [20, 20], total: 20 }, Run.of({ seed: 1 }));
  expect([grid.length, grid.filter(([a, b]) => a.numerator === b.numerator)]).toEqual([231, []]);
});
