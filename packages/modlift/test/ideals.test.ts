import { contains, eliminate, hilbert, idealsEqual, intersect, quotient, reduce, saturate } from 'modlift';
import { expect, test } from 'vitest';

test('two inputs get the variables of both', async () => {
  expect(await intersect(['y'], ['x'])).toMatchObject({ basis: ['x*y'], variables: ['x', 'y'] });
  expect((await reduce(['y^2=2'], ['x*y^3', '0'], { order: 'wp(1,2)' })).remainders).toEqual(['2*x*y', '0']);
});

test('the second input is read in the ring that the first declares', async () => {
  const system = 'ring R = 5, (y,x), lp; ideal I = x3*y;';
  expect(await quotient(system, ['6*x'])).toMatchObject({ basis: ['y*x^2'], characteristic: 5, order: 'lp' });
  await expect(saturate(system, ['z'])).rejects.toMatchObject({ name: 'InputError' });
});

test('elimination reports the smaller ring', async () => {
  const found = await eliminate(['x=s+t', 'y=s*t', 'z=s^2+t^2'], 's, t', { order: 'lex', prove: true });
  expect(found).toMatchObject({ basis: ['x^2-2*y-z'], variables: ['x', 'y', 'z'], order: 'lp', certainty: 'proved' });
});

test('questions have plain answers', async () => {
  expect((await contains(['x^2', 'y'], ['x^2+x*y', 'x'])).members).toEqual([true, false]);
  expect((await idealsEqual(['x+y', 'x-y'], ['x', 'y'], { characteristic: 2 })).equal).toBe(false);
  expect(await hilbert(['x^2-y^3'], { weights: [3, 2] })).toMatchObject({ numerator: '-t^6+1', dimension: 1 });
});
