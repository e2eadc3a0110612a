import { expect, test } from 'vitest';
import { decompose, factor, primes, radical, solve } from '../src';

const refusal = { name: 'InputError', code: 'limit', message: expect.stringMatching(/limit is \d+.*option maxDegree/) };

test.each([
  [solve, 'x^1000000-1', {}],
  [solve, 'x^100000-2', { prove: true }],
  [solve, 'x^2000-2, y^2000-3', {}],
  [primes, 'x^1000000-1', {}],
  [decompose, 'x^1000000-1', { characteristic: 7 }],
  [factor, 'x^100000-1', {}],
  [factor, 'x^100001-x', { characteristic: 7 }],
])('%o refuses %s', async (command, input, options) => {
  await expect(command(input, options)).rejects.toMatchObject(refusal);
});

test.each([solve, primes, decompose, factor])('%o takes a degree up to maxDegree', async (command) => {
  await expect(command('x^6-1', { maxDegree: 5 })).rejects.toMatchObject(refusal);
  for (const maxDegree of [6, Number.POSITIVE_INFINITY]) {
    expect((await command('x^6-1', { maxDegree })).warnings).toEqual([]);
  }
  await expect(command('x^6-1', { maxDegree: 0 })).rejects.toMatchObject({ code: 'option' });
});

test('the limit leaves alone what costs little', async () => {
  expect((await factor('x^65536+1', { characteristic: 2 })).factors).toEqual([{ factor: 'x+1', multiplicity: 65536 }]);
  expect((await radical('x^30000-1')).basis).toEqual(['x^30000-1']);
  expect((await solve('x^30000-y^30000')).dimension).toBe(1);
});

test('a store knows a problem by the same input, whatever the limit', async () => {
  const inputs = [];
  const open = async (_, input) => inputs.push(input) && { images: [], add() {}, close() {} };
  for (const maxDegree of [undefined, 10]) await solve('x^2-2', { maxDegree, store: { open } });
  expect(inputs).toEqual([inputs[0], inputs[0]]);
  expect(inputs[0].limit).toBeUndefined();
});
