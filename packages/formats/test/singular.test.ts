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
  ['intvec w = 3,1; ring r = 0, (x,y,z), wp(w,2);', 'Q[x, y, z], order wp(3,1,2)'],
  [
    'intvec w = (1,2); w[3] = 5; ring r = 0, (x,y,z), (a(-w), Ws(2*w+1));',
    'Q[x, y, z], order (a(-1,-2,-5),Ws(3,5,11))',
  ],
  [
    'int n = 2; ring r = 0, x(1..4), (wp(1:n), Wp(intvec(n..1)));',
    'Q[x(1), x(2), x(3), x(4)], order (wp(1,1),Wp(2,1))',
  ],
  ['intmat m[2][2] = 1,1,1; ring r = 0, (x,y), M(m);', 'Q[x, y], order M(1,1,1,0)'],
  ['ring r = 0, (x,y,z), (ip(2), is, L(70000));', 'Q[x, y, z], order (rp(2),rs(1))'],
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
  ['ideal i = (x, (y+1)*z), ((z, 1)), (x+1)^2;', 'x, y*z+z, z, 1, x^2+2*x+1'],
  ['poly f(1..3) = (x, y), z; ideal i = -2*f(3..2)^2, f(1..1);', '-2*z^2, -2*y^2, x'],
  ['ideal i = x, y, z; i = i[3..2];', 'z, y'],
  ['ideal i; i = i, x;', 'x'],
  ['ideal i; i = i, x-1; i = i, y-2; i[2] = z;', '0, z, y-2'],
  ['ideal i = x // \\\n, y \\\n, 1\n, z // \\ \n, 2;', 'x, z, 2'],
  ['ideal i = cyclic(nvars(basering));', 'x+y+z, x*y+x*z+y*z, x*y*z-1'],
  ['ideal i = cyclic(2);', 'x+y, x*y-1'],
  ['std(katsura());', 'x+2*y+2*z-1, x^2+2*y^2+2*z^2-x, 2*x*y+2*y*z-y'],
  ['ideal i = katsura(2);', 'x+2*y-1, x^2+2*y^2-x'],
  ['poly f = x; f = f + y; def g = f; f = f - x + z; f = f + f; ideal i = f, g;', '2*y+2*z, x+y'],
  ['poly f = x; f = f + y; f = z;', 'z'],
  ['intvec u = 2*(1..3); intvec v = leadexp(x); intvec w = 2, 3; ideal i = x^w[2];', 'x^3'],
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
  ['ideal i = x; i = i + 1/2;', /adds a number/],
  ['ideal i = x2; i = jacob(i) + y;', /is a matrix/],
  ['ideal i = x2; i = jacob(i) + jacob(i);', /is a matrix/],
  ['ideal i = x2, y; i = i + jacob(i);', /is a matrix/],
  ['ideal i = (x, y)^2;', /a list, not an ideal/],
  ['poly f(1..2); ideal i = f(1..2) + 1;', /each entry/],
  ['poly f, g = x, y, z;', /more values/],
  ['ideal i = x; i = i + x; i = i[2];', /no generator 2/],
  ['ideal i = cyclic(4);', /3 variables, got 4/],
  ['ideal i = x; katsura(4);', /3 variables, got 4/],
  [`ideal i = ${'7'.repeat(70)}x^2;`, /"7{40}…"/],
  ['minpoly = x2+1;', /parameter/],
])('refuses %s', async (script, message) => {
  const error = await refusalOf(readSystem(ring + script));
  expect(error.message).toMatch(message);
  expect(error.line).toBe(2);
});

test.each([
  ['ring r = 10, x, dp; ideal i = x;', /prime/],
  ['ring r = ZZ/2305843009213693953, x, dp;', /got 2305843009213693953, which is not/],
  ['ring r = 2^200, x, dp;', /got 1606938044258990275541962092341162602522…, which is not/],
  ['ring r = real, x, dp; ideal i = x;', /real/],
  ['ring r = (0,a,b), x, dp; minpoly = a2+1;', /one parameter/],
  ['ring r = (5,a), x, dp; minpoly = a2+1; ideal i = x;', /reducible modulo 5/],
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

test.each([
  ['ideal i = 2^31*x;', true],
  ['ideal i = 65536*65536*x;', true],
  ['ideal i = 2147483647 + 1 + x;', true],
  ['ideal i = x - 2^31;', true],
  ['int n = 3^20; ideal i = x, n;', true],
  ['bigint n = 2^40; ideal i = n*x;', true],
  ['ideal i = (2^31-1)*x;', false],
  ['ideal i = x*65536*65536;', false],
  ['ideal i = x + 2147483647 + 1;', false],
  ['ideal i = (2147483648-1)^2*x;', false],
  ['bigint n = 2; ideal i = n^70*x, bigint(7)^400, number(3)^40, (4/2)^70;', false],
  ['bigint n = 2; int k = n; ideal i = k^70*x;', true],
])("in %s, Singular's int overflows: %s", async (script, overflows) => {
  const { warnings } = await readSystem(ring + script);
  expect(warnings).toEqual(overflows ? [expect.stringMatching(/^line 2, .*int overflows/)] : []);
});

test('advice names the option as the caller does', async () => {
  expect((await refusalOf(readSystem('_[1]=x2'))).message).toMatch(/with the option variables$/);
  const optionNames = { variables: '--vars' };
  expect((await refusalOf(readSystem('_[1]=x2', { optionNames }))).message).toMatch(/with --vars$/);
});
