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
