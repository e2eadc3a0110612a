import { expect, test } from 'vitest';
import { example, modlift } from './program';

async function json(args, input = '') {
  const { stdout, stderr } = await modlift([...args, '--format', 'json'], input);
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

test.each([
  [['intersect', 'x=0', 'y,z', 'x-1'], { variables: ['x', 'y', 'z'], basis: ['x^2*z-x*z', 'x^2*y-x*y'] }],
  [['intersect', 'x-a', 'x+a', '--minpoly', 'a^2+1'], { basis: ['x^2+1'] }],
  [
    ['intersect', 'x-a', 'x-b', '--for', 'x'],
    { parameters: ['a', 'b'], basis: [expect.stringMatching(/^x\^2.*a\*b/)] },
  ],
  [['quotient', 'x^2+1', 'x+1', '--char', '2'], { basis: ['x+1'] }],
  [['quotient', 'x^3*y', 'x', '--prove'], { basis: ['x^2*y'], certainty: 'proved' }],
  [['saturate', 'x^2, x*y', 'x, y', '--prove'], { basis: ['x'], certainty: 'proved' }],
  [['saturate', 'x^2*y*(1+y)', 'x', '--order', 'ds'], { order: 'ds', basis: [expect.stringMatching(/^y(\+y\^2)?$/)] }],
  [['hilbert', 'x*y', 'z^2', '--prove'], { numerator: 't^4-2*t^2+1', dimension: 1, degree: 4, certainty: 'proved' }],
  [['hilbert', 'y^2-x^3', '--weights', '2,3', '--char', '7'], { numerator: '-t^6+1', weights: [2, 3] }],
])('%j gives %j', async (args, result) => {
  expect(await json(args)).toMatchObject(result);
});

test('an ideal may come from stdin, and the result can be read back', async () => {
  const { stdout } = await modlift(['saturate', example('conics.txt'), '-', '--format', 'singular'], 'x^2 - 1');
  expect(await json(['gb', '-'], stdout)).toMatchObject({ basis: ['x-2*y', 'y^2-1'] });
});

test('the series is written as a fraction', async () => {
  const args = ['hilbert', 'x*y*z', '--weights', '2,1,2'];
  expect((await modlift(args)).stdout).toMatch(/\n\(-t\^5\+1\)\/\(\(1-t\)\*\(1-t\^2\)\^2\)\n$/);
  expect((await modlift([...args, '--format', 'latex'])).stdout).toContain(
    '\\frac{-t^{5} + 1}{(1 - t) (1 - t^{2})^{2}}',
  );
});

test.each([
  [['quotient', 'x*y', 'J'], /cannot read J: no such file/],
  [['intersect', 'x=1', 'y=1', 'z+*1'], /argument 3, column 3/],
  [['intersect', example('cyclic7.sing'), 'q=1'], /argument 2, column 1: "q" is not among the variables/],
  [['intersect', '-', '-'], /only one file can come from stdin/],
])('%j is refused', async (args, message) => {
  expect(await modlift(args, 'x')).toEqual({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});
