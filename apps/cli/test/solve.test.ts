import { expect, test } from 'vitest';
import { modlift } from './program';

test('solve prints a table, and says what it left out', async () => {
  const { stdout } = await modlift(['solve', '-', '--digits', '4'], '(x^3-2)^2, (3*y-1)*(4*y+1)');
  expect(stdout.split('\n')).toEqual([
    '# 2 real solutions; 4 complex solutions left out (--complex lists them)',
    '# certainty: probable',
    ' x       y             multiplicity',
    ' 1.260  -1/4 = -0.25   2',
    ' 1.260   1/3 ≈ 0.3333  2',
    '',
  ]);
});

test('infinitely many solutions are an answer of solve', async () => {
  const { status, stdout } = await modlift(['solve', '-', '--format', 'json'], 'x*y=1');
  expect([status, JSON.parse(stdout)]).toMatchObject([0, { dimension: 1, count: null }]);
});

test('decompose gives each component with its prime', async () => {
  const args = ['decompose', '-', '--method', 'gtz', '--prove', '--format', 'json'];
  expect(JSON.parse((await modlift(args, 'x^2*(x^2-2)')).stdout)).toMatchObject({
    certainty: 'proved',
    components: [
      { prime: ['x'], primary: ['x^2'], degree: 1, multiplicity: 2 },
      { prime: ['x^2-2'], primary: ['x^2-2'], degree: 2, multiplicity: 1 },
    ],
  });
});

test.each(['solve', 'primes', 'decompose', 'factor'])(
  '%s has a limit on the degree, which a flag lifts',
  async (name) => {
    const refusal = (limit) => ({
      status: 2,
      stdout: '',
      stderr: expect.stringMatching(`limit is ${limit}: .*--max-degree`),
    });
    expect(await modlift([name, '-'], 'x^100000-2')).toEqual(refusal(20000));
    expect(await modlift([name, '-', '--max-degree', '3'], 'x^4-2')).toEqual(refusal(3));
    expect(await modlift([name, '-', '--max-degree', '4'], 'x^4-2')).toMatchObject({ status: 0, stderr: '' });
  },
);

test('with parameters, solve gives formulas and what they assume', async () => {
  const { stdout } = await modlift(['solve', '-', '--for', 'x,y', '--format', 'json'], 'a*x = 1, x + y^2 = b');
  const { count, assuming, solutions } = JSON.parse(stdout);
  expect([count, assuming]).toEqual([2, ['a', 'a*b-1']]);
  expect(solutions[1].values).toEqual({
    x: { exact: '1/a', closedForm: '1/a' },
    y: { closedForm: 'sqrt(a^2*b-a)/a' },
  });
});
