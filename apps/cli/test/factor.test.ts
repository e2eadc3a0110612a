import { expect, test } from 'vitest';
import { modlift } from './program';

test('the lines of a factorization multiply to the polynomial', async () => {
  const { stdout } = await modlift(['factor', '-'], '-x^2/2*(4x^2-1)*(x^2+1)^3');
  expect(stdout.split('\n').slice(2)).toEqual(['-1/2', 'x^2', '2*x-1', '2*x+1', '(x^2+1)^3', '']);
});

test('factors over F_p, as JSON', async () => {
  const { stdout } = await modlift(['factor', '-', '--char', '2', '--format', 'json'], 'x^4+1');
  expect(JSON.parse(stdout)).toMatchObject({
    characteristic: 2,
    certainty: 'proved',
    content: '1',
    factors: [{ factor: 'x+1', multiplicity: 4 }],
  });
});

test('factors in several variables, with some as parameters', async () => {
  const lines = async (...flags) =>
    (await modlift(['factor', '-', ...flags], '2*a*(x^2-a^2*y^2)*(x*y+1)^2')).stdout.split('\n').slice(2, -1);
  expect(await lines()).toEqual(['-2', 'a', 'a*y-x', 'a*y+x', '(x*y+1)^2']);
  expect(await lines('--params', 'a')).toEqual(['2*a', 'x-a*y', 'x+a*y', '(x*y+1)^2']);
});
