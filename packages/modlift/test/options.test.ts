import { Run } from '@modlift/modular';
import { expect, test } from 'vitest';
import * as library from '../src';
import { adjoint, eliminate, groebner, hilbert, InputError, intersect, normalize, solve } from '../src';

const conics = ['x^2+y^2=5', 'x*y=2'];

async function refusalOf(call) {
  const error = await call().catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  return error.message;
}

test.each([
  [groebner, { ordering: 'lex' }, "{ order: 'lex' }"],
  [groebner, { monomial_order: 'lex' }, "{ order: 'lex' }"],
  [groebner, { Order: 'lex' }, "{ order: 'lex' }"],
  [groebner, { oder: 'lex' }, "{ order: 'lex' }"],
  [groebner, { modulus: 7 }, '{ characteristic: 7 }'],
  [groebner, { domain: 'GF(7)' }, '{ characteristic: 7 }'],
  [groebner, { charachteristic: 7 }, '{ characteristic: 7 }'],
  [groebner, { vars: ['y', 'x'] }, '{ variables:'],
  [groebner, { minpoly: 'a^2+1' }, '{ minimalPolynomial:'],
  [groebner, { proof: true }, '{ prove: true }'],
  [groebner, { prove: 'false' }, 'true or false'],
  [groebner, { params: ['y'] }, 'write parameters'],
  [groebner, ['y', 'x'], '{ variables:'],
  [groebner, new Set(['y', 'x']), 'one object'],
  [groebner, 'lex', "{ order: 'lex' }"],
  [groebner, 7, '{ characteristic: 7 }'],
  [solve, 'x-y=0', 'in one array'],
  [solve, ['x-y=0'], 'in one array'],
  [solve, 'x', '{ variables:'],
  [solve, 50, '{ digits: 30 }'],
  [solve, { precision: 50 }, '{ digits: 30 }'],
  [solve, { real: false }, '{ complex: true }'],
  [hilbert, [1, 2], '{ weights: [1, 2] }'],
  [adjoint, { deg: 2 }, '{ degree: 3 }'],
  [normalize, { locale: true }, '{ local: true }'],
])('%o refuses %j, and advises %s', async (command, options, advice) => {
  expect(await refusalOf(() => command(conics, options))).toContain(advice);
});

const functions = Object.entries(library).filter(([name]) => name !== 'InputError' && name !== 'equation');

test.each(functions)('%s checks its options and what follows them', async (_, command) => {
  const inputs = new Array(command.length).fill(['x^3-y^2']);
  expect(await refusalOf(() => command(...inputs, { modulus: 7 }))).toContain('characteristic');
  expect(await refusalOf(() => command(...inputs, {}, { order: 'lex' }))).toContain('one object');
});

test('a third ideal, and variables that are no names, are refused', async () => {
  expect(await refusalOf(() => intersect(['x'], ['y'], ['x+y']))).toContain('got an array');
  expect(await refusalOf(() => eliminate(conics, { variables: ['x'] }))).toContain('to eliminate');
});

test.each([
  [{ colour: 'red' }, 'no option "colour"'],
  [{ digits: 30 }, 'no option "digits"'],
  [{ timeout: 5 }, 'did you mean signal'],
  [{ thread: 1 }, 'did you mean threads'],
  [{ ordering: 'grevlex' }, 'did you mean order'],
  [{ modulus: 0 }, 'did you mean characteristic'],
  [{ order: 'dp', ordering: 'lex' }, 'did you mean order'],
])('%j leaves the answer as it is, with a warning', async (options, warning) => {
  const { basis, warnings } = await groebner(conics, options);
  expect(basis).toEqual(['x*y-2', 'x^2+y^2-5', 'y^3+2*x-5*y']);
  expect(warnings).toEqual([expect.stringContaining(warning)]);
});

test.each([[null], [false], [[]], [{ modulus: undefined }], [Run.of({ seed: 1 })]])(
  'case %# has nothing to warn of',
  async (options) => {
    expect(await solve(conics, options)).toMatchObject({ count: 4, warnings: [] });
  },
);

test('a function can be mapped over systems', async () => {
  const results = await Promise.all([['x^2=1'], ['x^3=1'], conics].map(solve));
  expect(results.map(({ count }) => count)).toEqual([2, 3, 4]);
});
