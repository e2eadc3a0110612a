import { test } from '@fast-check/vitest';
import { derivative, substitute } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { conductorByBlowingUp } from '../src/modulo/blow-up';
import { conductorAt } from '../src/modulo/grauert-remmert';
import { Space } from '../src/modulo/space';

const small = fc.integer({ min: 0, max: 4 });

/** A branch through the origin, of which several often share tangents and more. */
const branch = fc
  .tuple(
    fc.constantFrom('v0', 'v1', 'v1+v0', 'v1+v0^2'),
    fc.integer({ min: 1, max: 3 }),
    fc.constantFrom('v0', 'v1'),
    small,
    small,
  )
  .map(([first, order, second, extra, factor]) => `((${first})^${order}+${factor}*${second}^${order + extra})`);

test.prop([fc.array(branch, { minLength: 1, maxLength: 2 }), fc.constantFrom(2, 3, 5, 2 ** 31 - 1), small, small], {
  numRuns: 40,
})('blowing up finds the conductor that Grauert and Remmert do', (branches, prime, a, b) => {
  const space = new Space(prime, 2, () => {});
  const { ring } = space;
  const [x, y] = [`v0-${a}`, `v1-${b}`].map((text) => ring.parse(text));
  const f = substitute(ring, ring.parse(branches.join('*')), [x, y]);
  const d = ring.add(derivative(ring, f, 0), derivative(ring, f, 1));
  fc.pre(
    space.sizeOf(space.groebner([f, d, x, y])).dimension === 0 && space.sizeOf(space.groebner([f, d])).dimension === 0,
  );
  const resolved = conductorByBlowingUp(space, f, [a % prime, b % prime]);
  fc.pre(resolved !== undefined);
  expect(resolved).toEqual(conductorAt(space, [f], d, [y, x]));
});

test('it gives up at conjugate double tangents', () => {
  const space = new Space(3, 2, () => {});
  expect(conductorByBlowingUp(space, space.ring.parse('(v0^2+v1^2)^2+v0^5'), [0, 0])).toBeUndefined();
});
