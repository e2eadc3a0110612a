import { someIdeal } from '@modlift/arbitraries';
import { Context, finish, finishInLanes } from '@modlift/modstd/internal';
import { primeField } from '@modlift/polynomial';
import { expect } from 'vitest';
import { inRing, linearIdeal, traitsOf } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { eliminate, intersect, quotient, saturate } from '../src';
import { elimination, evaluate, idealQuotient, intersection, saturation } from '../src/internal';
import { ringOf } from './ideals';

const [FIRST, ...OTHERS] = [268435399, 268435367, 268435361, 268435337, 268435331, 268435313];

propertyWithShares([someIdeal(), linearIdeal, linearIdeal], { numRuns: 20, shares: { nonPrincipal: 0.3 } })(
  'ideal operations compose within one recorded computation',
  async (...ideals) => {
    function* compute(at) {
      const [ring, plane] = [undefined, ['y', 'z']].map((names) => ringOf('dp', primeField(at.prime), names));
      const [I, J, K] = ideals.map((ideal) => inRing(ring, ideal));
      const both = yield* evaluate(at, intersection(ring, [I, J]));
      const divided = yield* evaluate(at, idealQuotient(ring, both, K));
      const saturated = yield* evaluate(at, saturation(ring, divided, [ring.parse('z')]));
      return [both, divided, saturated, yield* evaluate(at, elimination(plane, divided, [0], [1, 2]))];
    }
    const record = [];
    const [first] = finish(compute(new Context(FIRST, { record })));
    const followed = finishInLanes(OTHERS.map((prime) => compute(new Context(prime, { follow: record }))));
    for (const [lane, prime] of OTHERS.entries()) {
      const ring = ringOf('dp', primeField(prime));
      const [I, J, K] = ideals.map((ideal) => inRing(ring, ideal));
      const both = (await intersect(ring, [I, J])).polynomials();
      const divided = (await quotient(ring, both, K)).polynomials();
      const rest = [await saturate(ring, divided, [ring.parse('z')]), await eliminate(ring, divided, ['x'])];
      expect(followed[lane]).toEqual([both, divided, ...rest.map((basis) => basis.polynomials())]);
    }
    return traitsOf(ringOf(), first);
  },
);
