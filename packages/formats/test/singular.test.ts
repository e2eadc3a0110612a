import { expect, test } from 'vitest';
import { readSystem } from '../src';
import { polynomialsOf, refusalOf, ringOf } from './helpers';

const ring = 'ring r = 0, (x,y,z), dp;\n';

test.each([
  ['ring r = 32003, (x,y), lp;', 'GF(32003)[x, y], order lp'],
  ['ring r;', 'GF(32003)[x, y, z], order dp'],
  ['ring r = QQ[x,y];', 'Q[x, y], order dp'],
  ['ring r = (ZZ/7), x, ds;', 'GF(7)[x], order ds'],
  ['int n = 2; ring r = 0, (t, x(n..1)), (lp(1), dp(n), C);', 'Q[t, x(2), x(1)], order (lp(1),dp(2))'],
  ['ring r = 0, x(1..2)(0..1), wp(1,2,3,4);', 'Q[x(1)(0), x(1)(1), x(2)(0), x(2)(1)], order wp(1,2,3,4)'],
  ['ring r = (0,a), (x), dp; minpoly = 2a2-3;', 'Q(a)[x], order dp, minimal polynomial a^2-3/2'],
])('declares %s', async (declaration, expected) => {
  expect(await ringOf(`${declaration} ideal i = 1;`)).toBe(expected);
});

test.each([
  ['ideal i = x2yz9 - 3/4xy + 2z, x2^3, x^2/3;', 'x^2*y*z^9-3/4*x*y+2*z, x^6, 1/3*x^2'],
  ['poly f = x3y; ideal i = f, diff(f,x), f^2;', 'x^3*y, 3*x^2*y, x^6*y^2'],
  ['poly f = x2+y3; ideal j = jacob(f), f;', '2*x, 3*y^2, 0, y^3+x^2'],
  ['poly f = x2; ideal j = f + jacob(f);', 'x^2, 2*x, 0, 0'],
  ['ideal i = x2y, z3+x; ideal j = jacob(i);', '2*x*y, x^2, 0, 1, 0, 3*z^2'],
  ['ideal i = x2+y+1, x-1; i = homog(i, z);', 'x^2+y*z+z^2, x-z'],
  ['ideal i = x, y; i = i, z; i[1] = i[2]^2; i[5] = 1;', 'y^2, y, z, 0, 1'],
  ['ideal i = x, y; ideal j = i^2 + ideal(z)*i;', 'x^2, x*y, y^2, x*z, y*z'],
  ['ideal i = subst(x2+y, x, z+1, y, 2), var(2), maxideal(1);', 'z^2+2*z+3, y, x, y, z'],
  ['int n = 3; number c = 2; ideal i = x^(n-1) + c/n, 7^20;', 'x^2+2/3, 79792266297612001'],
  ['poly f(1), f(2) = x, y; ideal i = f(1)*f(2);', 'x*y'],
  ['poly g = x+1; poly f = g^2;', 'x^2+2*x+1'],
  ['ideal i = x; ideal j = y; std(i);', 'x'],
  ['ideal i = x /* , y; */ // ; z\n, z; quit; i = y;', 'x, z'],
  ['LIB "modstd.lib"; option(redSB); ideal i = x; int t = timer; ideal g = modStd(i, 1); g; timer - t;', 'x'],
  ['short = 0; ideal i = y; i = groebner(i); "a;b"; print(size(i)); int d = vdim(std(i)); write("f", i);', 'y'],
  ['def g = std(ideal(x, y)); list l = primdecGTZ(g)', 'x, y'],
])('reads %s', async (script, expected) => {
  expect(await polynomialsOf(ring + script)).toBe(expected);
});

test('homog follows the weights of the declared ordering', async () => {
  const script = 'ring r = 0, (x,y,h), wp(2,3,1); ideal i = homog(x+y+1, h);';
  expect(await polynomialsOf(script, { order: 'lp' })).toBe('x*h+y+h^3');
});

test.each([
  ['ideal i = x; for (int k = 1; k < 3; k++) { i = i, y^k; }', /"for"/],
  ['ideal i = x; i = radical(i);', /radical/],
  ['ideal i = x; ideal j = eliminate(i, x);', /eliminate/],
  ['ideal i = x; execute("i = y");', /"execute"/],
  ['ideal i = x; change(i);', /change/],
  ['ideal i = x; < "more.sing";', /not supported/],
  ['ideal i = x; degBound = 2;', /degBound/],
  ['qring q = std(x2); ideal i = y;', /qring/],
  ['int n = 1; n++; ideal i = x^n;', /not supported/],
  ['int n = size(x+y); ideal i = x^n;', /value of n/],
  ['ideal i = x; ring s = 0, t, dp;', /second ring/],
  ['ideal i = x; ideal j = y;', /two ideals/],
  ['ideal i = x; std(i); i = i, y;', /second ideal/],
  ['ideal i = x; ideal g = std(i, y);', /std/],
  ['ideal i = x+1; ideal g = homog(std(i), z);', /basis/],
  ['ideal i = 2x^3;', /one unit/],
  ['ideal i = xy^2;', /one unit/],
  ['ideal i = 3/4^2*x;', /one unit/],
  ['ideal i = x/2/3;', /one unit/],
  ['ideal i = 1 / 2*x;', /rounds/],
  ['ideal i = x; i = i + y + z;', /one generator or several/],
  ['ideal i = x; i = i - y;', /one generator or several/],
  ['ideal i = x2/x;', /polynomial/],
  ['ideal i = x, w;', /"w"/],
  ['ideal i = x y;', /operator/],
  ['ideal i = x\nideal j = y;', /";"/],
  ['minpoly = x2+1;', /parameter/],
])('refuses %s', async (script, message) => {
  const error = await refusalOf(readSystem(ring + script));
  expect(error.message).toMatch(message);
  expect(error.line).toBe(2);
});

test.each([
  ['ring r = 10, x, dp; ideal i = x;', /prime/],
  ['ring r = real, x, dp; ideal i = x;', /real/],
  ['ring r = (0,a), x, dp; ideal i = x-a;', /minimal polynomial/],
  ['ring r = (0,a,b), x, dp;', /one parameter/],
  ['ring r = (7,a), x, dp; minpoly = a2+1; ideal i = x;', /characteristic 0/],
  ['ring r = 0, (x,x), dp; ideal i = x;', /twice/],
  ['ring r = 0, x, up; ideal i = x;', /ordering/],
  ['ring r = 0, x(1..99999999), dp;', /limit/],
  ['ideal i = x;', /no ring/],
])('refuses %s', async (script, message) => {
  expect(await refusalOf(readSystem(script))).toMatchObject({ line: 1, message: expect.stringMatching(message) });
});

test('options complete a ring, and may not contradict it', async () => {
  const script = 'ring r = (0,a), x, dp; ideal i = a3x;';
  expect(await polynomialsOf(script, { minimalPolynomial: 'a^2+1' })).toBe('-a*x');
  expect(await polynomialsOf('ideal i = x2y;', { variables: 'x,y' })).toBe('x^2*y');
  for (const options of [{ characteristic: 7 }, { variables: 'x,y' }]) {
    expect((await refusalOf(readSystem(`${ring}ideal i = x;`, options))).message).toMatch(/declares/);
  }
});
