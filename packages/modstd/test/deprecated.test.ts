import { test } from '@fast-check/vitest';
import { someIdeal, someOrdering } from '@modlift/arbitraries';
import { reconstruct } from '@modlift/modular';
import { PolynomialRing, primeField, unpackPolynomials } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing } from '../../../test/ideals';
import { basisAlgorithm, computeBasis, liftedPolynomials, modStd, Pipeline, replayStages } from '../src';
import { reduceAll, systemOf } from '../src/internal';
import { anyOrdering, overQ } from './ideals';

const primes = [268435399, 268435367];

test.prop([fc.oneof(someOrdering(), fc.constantFrom('ls', '(dp(1),ds(2))')), someIdeal()], { numRuns: 40 })(
  'a pipeline finds the basis, and its stages find it at another prime',
  async (ordering, ideal) => {
    const ring = overQ(ordering);
    const { support, coefficients } = systemOf(
      inRing(ring, ideal).filter((f) => f.length > 0),
      3,
    );
    const [first, second] = primes.map((prime) => reduceAll(coefficients, prime));
    const stages = [];
    const pipeline = new Pipeline({ support, residues: first }, primes[0], {}, stages);
    computeBasis(pipeline, ring.ordering);
    for (const [lane, residues] of [pipeline.residues, ...replayStages(stages, [primes[1]], [second])].entries()) {
      const finite = new PolynomialRing(primeField(primes[lane]), ring.variables, ordering);
      const expected = await modStd(finite, inRing(finite, ideal));
      expect(unpackPolynomials({ support: pipeline.support, residues })).toEqual(expected.polynomials());
    }
  },
);

test.prop([anyOrdering, someIdeal()], { numRuns: 40 })(
  'basisAlgorithm lifts to the basis, and every replay fits',
  async (ordering, ideal) => {
    const ring = overQ(ordering);
    const generators = inRing(ring, ideal).filter((f) => f.length > 0);
    const input = { ordering, ...systemOf(generators, 3) };
    const lifted = await reconstruct({ algorithm: basisAlgorithm, input }, { seed: 1 });
    expect(liftedPolynomials(ring, lifted).polynomials()).toEqual((await modStd(ring, generators)).polynomials());
    expect(lifted.statistics.dropped).toEqual([]);
  },
);
