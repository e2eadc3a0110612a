// The expected bases are those of Singular, made monic.
import { expect, test } from 'vitest';
import {
  adjoint,
  contains,
  eliminate,
  groebner,
  hilbert,
  idealsEqual,
  intersect,
  quotient,
  reduce,
  saturate,
  verify,
} from '../src';

const options = { parameters: 'a,b', threads: 1 };
const conics = ['a*x^2-y', 'x*y-b'];
const fat = ['(x-a)^2*(y-b)', '(y-b)^2'];

test.each(
  [
    [groebner, [conics], { basis: ['y^2-a*b*x', 'x*y-b', 'x^2-1/a*y'], dimension: 0, degree: 3 }],
    [reduce, [conics, ['x^3/(a+b)']], { remainders: ['b/(a^2+a*b)'] }],
    [
      contains,
      [
        ['a*x', 'b*y^2'],
        ['x', 'y', 'y^2/(a+b)'],
      ],
      { members: [true, false, true] },
    ],
    [
      idealsEqual,
      [
        ['a*x+y', 'x-b*y'],
        ['x', 'y'],
      ],
      { equal: true },
    ],
    [eliminate, [['x=a*t^2', 'y=t^3/b'], 't'], { basis: ['x^3-a^3*b^2*y^2'] }],
    [
      intersect,
      [
        ['x-a', 'y'],
        ['x-b', 'y-1/a'],
      ],
      { basis: ['x+(a^2-a*b)*y-a', 'y^2-1/a*y'] },
    ],
    [quotient, [fat, ['x-a']], { basis: ['y^2-2*b*y+b^2', 'x*y-b*x-a*y+a*b'] }],
    [saturate, [fat, ['x-a']], { basis: ['y-b'] }],
    [hilbert, [['a*x^2-y', 'b*x*y']], { numerator: '2*t^3-3*t^2+1', degree: 3 }],
    [verify, [conics, [...conics, 'y^2-a*b*x']], { valid: true }],
    [verify, [conics, [...conics, 'y^2-a*x']], { valid: false }],
    [verify, [conics, 'ring r = (0,b,a), (y,x), lp; ideal I = ax3-b, y-ax2;'], { valid: true, order: 'lp' }],
  ].map(([call, ...rest]) => [call.name, call, ...rest]),
)('%s takes parameters, case %#', async (_, call, inputs, expected) => {
  const found = await call(...inputs, { ...options, prove: true });
  expect(found).toMatchObject({ ...expected, parameters: ['a', 'b'], certainty: 'proved', warnings: [] });
});

test('a result without parameters has no such key', async () => {
  expect(await groebner(['a*x'])).not.toHaveProperty('parameters');
});

test('a name that only the second input has is a parameter if the unknowns are listed, and else a variable', async () => {
  const inputs = [['a*x^2-1'], ['x^3*c']] as const;
  expect(await reduce(...inputs, { unknowns: 'x' })).toMatchObject({ variables: ['x'], parameters: ['a', 'c'] });
  expect(await reduce(...inputs, { parameters: 'a' })).toMatchObject({ variables: ['c', 'x'], parameters: ['a'] });
  expect(await reduce(...inputs, { parameters: 'c' })).toMatchObject({ variables: ['a', 'x'], parameters: ['c'] });
});

test.each([reduce, verify])('a listed name that neither input has gets a warning, case %#', async (call) => {
  const { warnings } = await call(['x-a*y'], ['x/b'], { parameters: 'b,c', unknowns: 'x,Y' });
  expect(warnings).toEqual([expect.stringMatching(/parameters lists c,/), expect.stringMatching(/unknowns lists Y,/)]);
});

test.each([
  ['lp', 0, 3],
  ['lp', 7, 3],
  ['ls', 0, 1],
])('the degree in %s and characteristic %i is the generic one', async (order, characteristic, degree) => {
  const found = await groebner(['x-(a-b)*y^3-y/a', 'z-x'], { ...options, order, characteristic });
  expect([found.dimension, found.degree]).toEqual([1, degree]);
});

test('a curve with parameters is refused', async () => {
  await expect(adjoint(['y^2 = x^3 + a*x + b'], options)).rejects.toMatchObject({ code: 'unsupported' });
});
