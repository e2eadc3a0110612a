import { fc, test } from '@fast-check/vitest';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { factor } from '../src';

const smallPolynomial = fc
  .array(fc.integer({ min: -9, max: 9 }), { maxLength: 4 })
  .map((lower) => `(${[...lower, 7].map((c, power) => `(${c})*t^${power}`).join('+')})`);

test.prop([fc.array(smallPolynomial, { maxLength: 5 }), fc.constantFrom(0, 2, 3, 2147483647)], { numRuns: 40 })(
  'the content and the powers of the factors multiply back, and a factor has no factors',
  async (parts, characteristic) => {
    const options = { characteristic, variables: 's,t' };
    const ring = new PolynomialRing(characteristic ? primeField(characteristic) : rationals, ['s', 't']);
    const text = ['(-5/11)', ...parts].join('*');
    const { content, factors } = await factor(text, options);
    const powers = factors.map(({ factor, multiplicity }) => `(${factor})^${multiplicity}`);
    expect(ring.parse([`(${content})`, ...powers].join('*'))).toEqual(ring.parse(text));
    for (const found of factors) {
      expect((await factor(found.factor, options)).factors).toEqual([{ factor: found.factor, multiplicity: 1 }]);
    }
  },
);

test.each([0, 32003])('a high power of the variable is one factor in characteristic %i', async (characteristic) => {
  expect((await factor('x^300001+x^300000', { characteristic })).factors).toEqual([
    { factor: 'x', multiplicity: 300000 },
    { factor: 'x+1', multiplicity: 1 },
  ]);
});

test.each([
  ['x^2-y^2', {}, /one variable, got one in x, y/],
  [['x', 'x+1'], {}, /one polynomial, got 2/],
  ['7*x', { characteristic: 7 }, /zero polynomial/],
  ['(a^2+1)*x', { minimalPolynomial: 'a^2+1' }, /zero polynomial/],
  ['x^100000000-1', {}, /limit/],
])('%j with %j is refused', async (input, options, message) => {
  await expect(factor(input, options)).rejects.toMatchObject({
    name: 'InputError',
    message: expect.stringMatching(message),
  });
});

test.each([0, 32003])('a signal stops a long factorization in characteristic %i', async (characteristic) => {
  const controller = new AbortController();
  let polls = 0;
  const poll = () => {
    if (++polls === 5) controller.abort(new Error('enough'));
    controller.signal.throwIfAborted();
  };
  const executor = { concurrency: 1, run: async (task, shared, args) => task.run(shared, args, poll) };
  const options = { characteristic, executor, signal: controller.signal };
  await expect(factor('x^3000+x+7', options)).rejects.toThrow('enough');
});
