import { contains, decompose, primes, radical, solve } from 'modlift';
import { expect, test } from 'vitest';

test('the representation is exact: its coordinates satisfy the equations at the roots of its eliminant', async () => {
  const equations = ['t^2+u^2-3', '(2*t*u-1)*(t-u)'];
  const { count, representation } = await solve(equations);
  const { parameter, separator, branches } = representation;
  expect([parameter, count]).toEqual(['t0', 6]);
  for (const { eliminant, denominator, numerators } of branches) {
    const point = Object.entries(numerators).map(([name, numerator]) => `(${denominator})*${name} = ${numerator}`);
    const { members } = await contains([eliminant, ...point], [...equations, `${separator} = t0`, '1']);
    expect(members).toEqual([true, true, true, false]);
  }
});

test('an equation may divide, and a cancelled pole is still none of its solutions', async () => {
  expect((await solve('1/x + x = 5/2')).solutions.map(({ values }) => values.x.exact)).toEqual(['1/2', '2']);
  expect(await solve('(x^2-1)/(x-1) = 2')).toMatchObject({ dimension: -1, count: 0 });
});

test.each([radical, primes, decompose])(
  '%o refuses a positive dimension with parameters, and takes no denominators',
  async (work) => {
    await expect(work('x*y*z-a', { parameters: 'a' })).rejects.toThrow('dimension 2');
    await expect(work('1/x = 2')).rejects.toMatchObject({ name: 'InputError' });
  },
);
