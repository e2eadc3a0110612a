import { createInlineExecutor } from '@modlift/modular';
import { expect, test } from 'vitest';
import { groebner, InputError } from '../src';

const conics = ['x^2+y^2=5', 'x*y=2'];

test('the result is plain data that names its ring', async () => {
  const result = await groebner(conics, { seed: 1 });
  expect(structuredClone(result)).toMatchObject({
    basis: ['x*y-2', 'x^2+y^2-5', 'y^3+2*x-5*y'],
    leadingMonomials: ['x*y', 'x^2', 'y^3'],
    dimension: 0,
    degree: 4,
    characteristic: 0,
    variables: ['x', 'y'],
    order: 'dp',
    warnings: [],
    statistics: { seed: '1' },
  });
});

test('the options give the ring', async () => {
  const result = await groebner(conics, { variables: ['y', 'x'], characteristic: 7, order: 'lex' });
  expect(result).toMatchObject({ basis: ['x^4+2*x^2-3', 'y-3*x^3+x'], characteristic: 7, order: 'lp' });
});

test.each([
  [['x*y = 1', 'x = 0'], ['1'], -1, 0],
  [['x - x'], [], 1, 1],
  [['2 = 3'], ['1'], -1, 0],
  [['0'], [], 0, 1],
])('%j has the basis %j', async (input, basis, dimension, degree) => {
  expect(await groebner(input)).toMatchObject({ basis, dimension, degree });
});

test('progress is reported, and the first primes come first', async () => {
  const primes = [];
  await groebner(conics, {
    firstPrimes: [1000003],
    onProgress: (event) => event.type === 'prime' && primes.push(event.prime),
  });
  expect(primes[0]).toBe(1000003);
});

test('an abort rejects with its reason, before the run and during it', async () => {
  await expect(groebner(conics, { signal: AbortSignal.abort('early') })).rejects.toBe('early');
  const controller = new AbortController();
  await expect(
    groebner(conics, { signal: controller.signal, onProgress: () => controller.abort('late') }),
  ).rejects.toBe('late');
});

test("the caller's executor is used, and left open", async () => {
  const inline = createInlineExecutor();
  const calls = [];
  const run = (task, ...rest) => calls.push(task.name) && inline.run(task, ...rest);
  await groebner(conics, { executor: { concurrency: 1, run, close: () => calls.push('close') } });
  expect(calls).not.toEqual([]);
  expect(calls).not.toContain('close');
});

test.each([
  [['x + y', 'xy'], {}],
  [['1/x'], { denominators: true }],
  [42, {}],
  [conics, { threads: 0 }],
  [conics, { firstPrimes: [91] }],
  [conics, { order: 'up' }],
])('%j with %j is an InputError', async (input, options) => {
  await expect(groebner(input, options)).rejects.toBeInstanceOf(InputError);
});
