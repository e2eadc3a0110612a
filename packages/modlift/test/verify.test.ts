import { groebner, verify } from 'modlift';
import { expect, test } from 'vitest';

const conics = ['x^2+y^2=5', '3*x*y=2'];

const fromMsolve = (variables, basis) => `#Reduced Groebner basis data
#---
#field characteristic: 0
#variable order:       ${variables}
#monomial order:       graded reverse lexicographical
#---
[${basis.join(', \n')}]:
`;

test.each([
  ['a listing of Singular', '_[1]=3xy-2\n_[2]=x2+y2-5\n_[3]=3y3+2x-15y\n'],
  ['a list of Singular', '3xy-2,x2+y2-5,3y3+2x-15y'],
  ['the output of msolve', fromMsolve('x, y', ['3*x*y-2', 'x^2+y^2-5', '3*y^3+2*x-15*y'])],
  ['it with other variables first', fromMsolve('y, x', ['3*x*y-2', 'x^2+y^2-5', '3*x^3+2*y-15*x'])],
  ['a script in lex', 'ring R = 0, (x,y), lp; ideal G = 9y4-45y2+4, 2x+3y3-15y;'],
])('it reads %s', async (_, basis) => {
  expect(await verify(conics, basis)).toMatchObject({ valid: true, faults: [], certainty: 'proved' });
});

test('the option overrides the ordering that the basis declares', async () => {
  const lex = JSON.stringify({ ...(await groebner(conics, { order: 'lex' })), formatVersion: 1 });
  expect(await verify(conics, lex)).toMatchObject({ valid: true, order: 'lp' });
  expect(await verify(conics, lex, { order: 'dp' })).toMatchObject({ valid: false, order: 'dp' });
});

test('it says what is wrong', async () => {
  const messages = async (basis) => (await verify(conics, basis)).faults.map(({ message }) => message);
  expect(await messages(['3*x*y-2', 'x^2+y^2-5', '3*y^3+2*x-14*y'])).toEqual([
    'element 3 (leading monomial y^3) is not in the ideal of the system: its coefficient of y is -14, and should be -15',
  ]);
  expect(await messages(conics)).toEqual([
    'an element is missing, with leading monomial y^3',
    'the S-polynomial of elements 1 (leading monomial x^2) and 2 (leading monomial x*y) does not reduce to zero',
  ]);
  expect(await messages(['3*x*y-2'])).toContain('equation 1 of the system does not reduce to zero');
});

test.each([
  ['ds', 2],
  ['ls', 2],
  ['ws(5,1)', 2],
  ['lp', 3],
  ['wp(5,1)', 3],
])('the degree of a cusp in %s is %i', async (order, degree) => {
  expect(await groebner(['x^2-y^3'], { order })).toMatchObject({ dimension: 1, degree });
});
