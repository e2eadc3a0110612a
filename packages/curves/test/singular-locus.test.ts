import { test } from '@fast-check/vitest';
import { derivative } from '@modlift/polynomial';
import { radical } from '@modlift/primdec';
import { expect } from 'vitest';
import { jacobianIdeal, singularLocus } from '../src';
import { characteristics, imageOf, parametrization, sextic, system, texts } from './curves';

const seeded = { seed: 1 };

test('5 gives the sextic the right leading monomials and the wrong points, and the lifting names it', async () => {
  expect(texts(await singularLocus(...system('xyz', sextic, 5)))).toEqual(['y', 'x^2-z^2']);
  const found = await singularLocus(...system('xyz', sextic), { ...seeded, firstPrimes: [5] });
  expect([texts(found), found.count, found.projective]).toEqual([['y', 'x^2+2*x*z-24*z^2'], 2, true]);
  expect(found.statistics.dropped).toMatchObject([{ prime: 5, type: 5 }]);
});

test.prop([parametrization('xy', 5), characteristics], { numRuns: 20 })(
  'the singular locus is the radical of the equation and its derivatives',
  async (equations, characteristic) => {
    const [ring, [f]] = await imageOf('xy', equations, characteristic);
    const expected = await radical(ring, [f, derivative(ring, f, 0), derivative(ring, f, 1)], seeded);
    expect(texts(await singularLocus(ring, [f], seeded))).toEqual(texts(expected));
  },
);

test.prop([parametrization('xyw', 4), characteristics], { numRuns: 10 })(
  'some minors of a space curve give the same points as all',
  async (equations, characteristic) => {
    const [ring, curve] = await imageOf('xyw', equations, characteristic);
    const expected = await radical(ring, (await jacobianIdeal(ring, curve, seeded)).polynomials(), seeded);
    expect(texts(await singularLocus(ring, curve, seeded))).toEqual(texts(expected));
  },
);

test.each([
  ['xyw', 'x*y,x*w,y*w', ['w', 'y', 'x'], 1],
  ['xyw', 'y^2-x*w,x^3-y*w,w^2-x^2*y', ['w', 'y', 'x'], 1],
  ['xyz', 'x*y*z', ['y*z', 'x*z', 'x*y'], 3],
  ['xyz', 'x^4+y^4+z^4', ['1'], 0],
  ['xy', 'y^2-x^5-1', ['1'], 0],
  ['xyw', 'x^2+y^2+w^2-4,(x-1)^2+y^2-1', ['w', 'y', 'x-2'], 1],
])('the curve in %s with %s has its known points, with a proof', async (variables, text, basis, count) => {
  const found = await singularLocus(...system(variables, text), { ...seeded, prove: true });
  expect([texts(found), found.count, found.certainty]).toEqual([basis, count, 'proved']);
});

test('the Jacobian ideal keeps the multiplicities', async () => {
  expect(texts(await jacobianIdeal(...system('xy', 'y^2-x^5'), seeded))).toEqual(['y', 'x^4']);
});
