import { expect, test } from 'vitest';
import { adjoint, jacobianIdeal, normalize, singularLocus } from '../src';

test('the adjoints of an affine curve have one more variable', async () => {
  const expected = { basis: ['z', 'x'], variables: ['x', 'z', 'w'], genus: 0, delta: 1, certainty: 'proved' };
  expect(await adjoint('z^2 = x^3', { method: 'LA', prove: true })).toMatchObject(expected);
});

test('normalize gives local contributions only when asked', async () => {
  expect(await normalize('y^2 = x^3')).not.toHaveProperty('contributions');
  const { contributions } = await normalize('y^2 = x^3', { local: true, characteristic: 7 });
  expect(contributions).toEqual([{ prime: ['y', 'x'], numerator: ['y', 'x^2'], delta: 1 }]);
});

test('a homogeneous equation in three variables is a projective curve', async () => {
  expect(await singularLocus('y^2*z = x^3')).toMatchObject({ basis: ['y', 'x'], count: 1, projective: true });
  expect((await jacobianIdeal('y^2*z = x^3')).basis).toEqual(['y*z', 'y^2', 'x^2']);
});
