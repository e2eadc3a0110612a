import { expect, test } from 'vitest';
import { modlift } from './program';

const system = 'x^2+a*y, a*x*y-x+a';

test('a basis over Q(a) is proved, and can be read back with its field', async () => {
  const { stdout } = await modlift(['gb', '-', '--minpoly', 'a^2+1', '--prove'], system);
  expect(stdout).toContain('certainty: proved');
  expect(JSON.parse((await modlift(['gb', '-', '--format', 'json'], stdout)).stdout)).toMatchObject({
    minimalPolynomial: 'a^2+1',
    basis: ['y^2+a*x+a*y', 'x*y+a*x+1', 'x^2+a*y'],
    degree: 3,
  });
});

test('a reducible minimal polynomial is refused with a factor', async () => {
  const { status, stderr } = await modlift(['gb', '-', '--minpoly', 'a^2-1'], system);
  expect([status, stderr]).toEqual([2, expect.stringMatching(/reducible: a-1 divides it/)]);
});
