import { test } from '@fast-check/vitest';
import { someIdeal } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { Run } from '@modlift/modular';
import { homogenize } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fewPolynomials, inRing } from '../../../test/ideals';
import { overQ, parsed } from '../../modstd/test/ideals';
import { areConsequences } from '../src/internal';

const ring = overQ('dp', ['x', 'y', 'z', 'h']);
const homogeneous = (ideal) => inRing(overQ(), ideal).flatMap((f) => (f.length > 0 ? [homogenize(ring, f)] : []));

test.prop([someIdeal()])('the basis of homogeneous generators follows from them', async (ideal) => {
  const generators = homogeneous(ideal);
  expect(await areConsequences(ring, buchberger(ring, generators), generators, Run.of())).toBe(true);
});

test.prop([someIdeal(), fewPolynomials, fc.boolean()])(
  'the basis of a larger ideal does not',
  async (ideal, more, affine) => {
    const own = affine ? overQ() : ring;
    const [generators, others] = [ideal, more].map((list) => (affine ? inRing(own, list) : homogeneous(list)));
    const basis = buchberger(own, generators);
    fc.pre(others.some((f) => normalForm(own, f, basis).length > 0));
    expect(await areConsequences(own, buchberger(own, [...generators, ...others]), generators, Run.of())).toBe(false);
  },
);

test('nor does a basis with a coefficient that is right only modulo the first primes of the division', async () => {
  const generators = parsed(ring, ['x^2-y*z', 'x*y-z^2']);
  const [first, second, third] = buchberger(ring, generators);
  const error = ring.parse('268435399*268435367*268435361*268435337*z^3');
  expect(await areConsequences(ring, [first, second, third], generators, Run.of())).toBe(true);
  expect(await areConsequences(ring, [first, second, ring.add(third, error)], generators, Run.of())).toBe(false);
});
