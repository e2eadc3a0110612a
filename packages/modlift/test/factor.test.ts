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
  ['x^9+y^9+1', { maxDegree: 8 }, /has degree 9, and the limit is 8/],
  ['x^5+y^5+a', { maxDegree: 8, minimalPolynomial: 'a^2+1' }, /has degree 10, and the limit is 8/],
  ['x^2-y^2', { minimalPolynomial: 'a^2-1' }, /reducible/],
  ['x^5000+y^5000+1', {}, /product must be below 2\^24/],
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

test.each([
  ['2*y^3-2*x^2*y', {}, '-2', 'y x-y x+y'],
  ['x^2-y^3*x^2', { order: 'ds' }, '1', 'x^2 1-y 1+y+y^2'],
  ['a^4+b^4', { minimalPolynomial: 'r^2-2' }, '1', 'a^2-r*a*b+b^2 a^2+r*a*b+b^2'],
  ['a^2+a*b+b^2', { characteristic: 2, minimalPolynomial: 'w^2+w+1' }, '1', 'a+w*b a+(w+1)*b'],
  ['3*x^2-3*y^2', { characteristic: 2n ** 127n - 1n }, '3', 'x-y x+y'],
  ['(t^2*x^2-1)/(t+1)', { parameters: 't' }, '1/(t+1)', 't*x-1 t*x+1'],
  ['t^2-1', { parameters: 't', variables: 'x' }, 't^2-1', ''],
  ['t*x^5-t^6', { parameters: 't', characteristic: 5 }, 't', 'x-t^5'],
])('%s, in several variables or with parameters', async (input, options, content, powers) => {
  const result = await factor(input, options);
  const found = result.factors.map(({ factor, multiplicity }) => factor + (multiplicity > 1 ? `^${multiplicity}` : ''));
  expect([result.content, found.join(' '), result.certainty]).toEqual([content, powers, 'proved']);
});

test.each([
  ['x^3000+x+7', 0],
  ['x^3000+x+7', 32003],
  ['(x^300+y^300+x+1)*(x^200+y^200+y+2)', 0],
])('a signal stops the factorization of %s in characteristic %i', async (input, characteristic) => {
  const controller = new AbortController();
  let polls = 0;
  const poll = () => {
    if (++polls === 5) controller.abort(new Error('enough'));
    controller.signal.throwIfAborted();
  };
  const executor = { concurrency: 1, run: async (task, shared, args) => task.run(shared, args, poll) };
  const options = { characteristic, executor, signal: controller.signal };
  await expect(factor(input, options)).rejects.toThrow('enough');
});
