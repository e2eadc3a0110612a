import { fc, test } from '@fast-check/vitest';
import { Run } from '@modlift/modular';
import { PolynomialRing, rationals } from '@modlift/polynomial';
import { afterEach, expect, vi } from 'vitest';
import { univariateRepresentation } from '../src';
import { LiftByPieces } from '../src/lifting/by-pieces';

afterEach(() => vi.restoreAllMocks());

const ring = new PolynomialRing(rationals, ['x', 'y', 'z']);

/** Each variable is a root of three quadratics, of which x may have one twice. That gives 216 solutions. */
function grid({ constants: [a, b, c, d], lead, isSymmetric, power }) {
  const equation = (x, first, power) => `(${lead}*${x}^2-${first})^${power}*(${x}^2+${x}+${b})*(${x}^2-3*${x}-${c})`;
  return [equation('x', a, power), equation('y', isSymmetric ? a : d, 1), equation('z', a, 1)].map((f) =>
    ring.parse(f),
  );
}

const grids = fc.record({
  constants: fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 4, maxLength: 4 }),
  lead: fc.integer({ min: 1, max: 30 }),
  isSymmetric: fc.boolean(),
  power: fc.constantFrom(1, 2),
});

const example = { constants: [2, 5, 7, 11], lead: 3, isSymmetric: true, power: 1 };

async function represent(recipe) {
  const run = Run.of({ seed: 1 });
  const { separator, branches } = await univariateRepresentation(ring, grid(recipe), run);
  return { found: { separator, branches }, primes: run.statistics.primes.length };
}

async function representWhole(recipe) {
  const isDue = vi.spyOn(LiftByPieces.prototype, 'isDue').mockReturnValue(false);
  return represent(recipe).finally(() => isDue.mockRestore());
}

test.prop([grids], { numRuns: 2, examples: [[{ ...example, power: 2 }]] })(
  'branches that are lifted by pieces are the factors of the whole, from under half the primes',
  async (recipe) => {
    const [early, whole] = [await represent(recipe), await representWhole(recipe)];
    expect(early.found).toEqual(whole.found);
    expect(early.primes).toBeLessThan(whole.primes / 2);
  },
);

test('no branches come from pieces if one residue of the test image is another', async () => {
  const { lift } = LiftByPieces.prototype;
  const outcomes = [];
  vi.spyOn(LiftByPieces.prototype, 'lift').mockImplementation(async function (sample, layout) {
    const [{ prime, residues }] = sample.tests;
    for (const place of [0, residues.length >> 1, residues.length - 1]) {
      const tests = [{ prime, residues: residues.with(place, (residues[place] + 1) % prime) }];
      outcomes.push(await lift.call(this, { ...sample, tests }, layout));
    }
    return lift.call(this, sample, layout);
  });
  await represent(example);
  expect(outcomes).toEqual([undefined, undefined, undefined]);
});
