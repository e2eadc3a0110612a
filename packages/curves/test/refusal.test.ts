import { expect, test } from 'vitest';
import { adjoint, normalize, singularLocus } from '../src';
import { system } from './curves';

const seeded = { seed: 1 };

test.each([
  ['xy', '(y^2-x^3)^2', 0, 'not-reduced', /multiple component/],
  ['xy', 'x^2*(y-1)', 0, 'not-reduced', /multiple component/],
  ['xy', 'x^3+y^3+1', 3, 'not-reduced', /multiple component/],
  ['xy', 'y^2,x*y', 0, 'not-reduced', /embedded point/],
  ['xy', 'x*y', 0, 'reducible', /components/],
  ['xy', '(y^2-x^3)*(x^2+y^2-1)', 0, 'reducible', /2 components/],
  ['xy', '(y^2-x^3)*(x^2+y^2-y-1)', 2, 'reducible', /components/],
  ['xy', 'y*(y-1),x*y', 0, 'reducible', /isolated point/],
  ['xyw', 'w*(w-1),x*w,y*(w-1),x*y', 0, 'reducible', /components/],
  ['xyw', 'x^2+y^2+w^2-2,w^2-1', 0, 'reducible', /components/],
  ['xy', 'x-1,y', 0, 'not-a-curve', /dimension 0/],
  ['xy', 'x,x-1', 0, 'not-a-curve', /empty/],
  ['xyw', 'x*y-w', 0, 'not-a-curve', /dimension 2/],
])('in %s, %s in characteristic %i is refused as %s', async (variables, text, characteristic, code, message) => {
  const expected = { name: 'InputError', code, message: expect.stringMatching(message) };
  await expect(adjoint(...system(variables, text, characteristic), seeded)).rejects.toMatchObject(expected);
  await expect(normalize(...system(variables, text, characteristic), seeded)).rejects.toMatchObject(expected);
});

test('a curve with conjugate components has no adjoint ideal', async () => {
  await expect(adjoint(...system('xyz', 'x^3-2*y^3'), seeded)).rejects.toThrow(
    /3 components over the algebraic closure/,
  );
});

test('a multiple component has no finite singular locus', async () => {
  await expect(singularLocus(...system('xy', 'x^2*y'), seeded)).rejects.toThrow(/not reduced/);
});

test('given primes at which a good curve breaks do not condemn it', async () => {
  const firstPrimes = [268435399, 268435367, 268435361];
  const curve = system('xy', `x*y-${firstPrimes.join('*')}`);
  expect((await adjoint(...curve, { ...seeded, firstPrimes })).genus).toBe(0);
});

test('bad choices and input past the limits are refused', async () => {
  const cusp = system('xy', 'y^2-x^3');
  await expect(adjoint(...cusp, seeded, { method: 'iq' as never })).rejects.toThrow(/one of the methods/);
  await expect(adjoint(...cusp, seeded, { degree: -1 })).rejects.toThrow(/whole number/);
  await expect(adjoint(...cusp, seeded, { degree: 1000 })).rejects.toThrow(/limit/);
  await expect(normalize(...system('xy', 'y^2-x^1001'))).rejects.toThrow(/limit is 1000/);
  await expect(normalize(...system('xy', 'y^2-x^3', 0, 'ds'))).rejects.toThrow(/global ordering/);
  await expect(normalize(...system('xyz', 'y^2*z-x^3'))).rejects.toThrow(/set one variable to 1/);
});
