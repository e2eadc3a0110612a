import { expect, test } from 'vitest';
import { readPolynomial, readSystem } from '../src';
import { polynomialsOf, refusalOf, ringOf } from './helpers';

const conics = 'x^2+y^2-5, x*y-2';

test.each([
  'x^2 + y^2 = 5\nx*y = 2',
  'x^2+y^2-5, x*y-2',
  'x^2+y^2-5,x*y-2',
  'x^2+y^2=5,1x*y=2',
  'x^2+y^2-5;\r\nx*y-2;\r\n',
  'x^2+y^2-5\rx*y-2\r',
  '\n\n  x^2+y^2-5  \n\n\tx*y-2,\n',
  '[x**2 + y**2 - 5,\n x*y - 2,\n]',
  'eqs = [x**2 + y**2 - 5, x*y - 2]',
  '{x^2 + y^2 == 5, x y == 2}',
  'F := [x^2+y^2-5, x*y-2]:',
  'I = ideal(x^2+y^2-5, x*y-2);',
  '(x^2+y^2-5, x*y-2)',
  '⟨x^2+y^2-5, x*y-2⟩',
  '<x^2+y^2-5, x*y-2>',
  '["x^2+y^2=5", "x*y=2"]',
  'x² + y² − 5 = 0\nx·y – 2 = 0',
  '𝑥²\u00a0+\u2009𝑦² ＝ 5\n𝑥 × 𝑦 = 2',
  '# conics\nx^2+y^2-5 // a circle\n% and\nx*y-2 /* a\nhyperbola */',
  '(* conics *) {x^2+y^2-5, x*y-2}',
  'circle: x^2+y^2 = 5\nf2 := x*y-2',
  'x^2 +\n  y^2 - 5,\nx*y\n  - 2',
  'x^2\n+ y^2 =\n5\nx\n*y\n= 2',
  'x^2 + y^2\n   - 5\nx*y \\\n-2',
  '[x^2+y^2\n-5, x*y\n-2]',
  '(x+y)(x+y) - 2x y = 0.5e1\n(x*\ny) - 2.0',
])('reads %j', async (text) => {
  expect(await polynomialsOf(text)).toBe(conics);
});

test.each([
  ['-x^2 + 4\n-(y - x)', '-x^2+4, x-y'],
  ['x = 1\n  - y = 2', 'x-1, -y-2'],
  ['x^2,3*y', 'x^2, 3*y'],
  ['x,y-1,2*z', 'x, y-1, 2*z'],
  ['y = (x+1)', '-x+y-1'],
  ['(x+1)*(y+1)', 'x*y+x+y+1'],
  ['a(x+1) = 2', 'a*x+a-2'],
  ['x - x\n0', '0, 0'],
  ['x₁ + x2 = α', 'x1+x2-α'],
  ['x[1] - x[2]^2', '-x[2]^2+x[1]'],
  ['x(1)*x(2) = x_{3}', 'x(1)*x(2)-x_3'],
  ['x + x1 + x2', 'x+x1+x2'],
  ['[x-0.25,0.5*y]', 'x-1/4, 1/2*y'],
  ['x = 1,0.5*y\nx - 0.25,2*y', 'x-1, 1/2*y, x-1/4, 2*y'],
  ['S(1)*S(2) - root(1)*root(2)', '-root(1)*root(2)+S(1)*S(2)'],
  ['I = ideal(\nI, S)', 'I, S'],
  ['x - 1 // 2D\ny // y^2 = 0', 'x-1, y'],
  ['order: x*y = 1', 'x*y-1'],
])('reads %j as %s', async (text, expected) => {
  expect(await polynomialsOf(text)).toBe(expected);
});

test.each([
  ['x^2 + y^2 = 5\nxy = 2', 2, /x\*y/],
  ['x2y + x + y', 1, /x\^2\*y/],
  ['x1x2 = x1 + x2', 1, /x1\*x2/],
  ['x2 + y2 = 5\nx*y = 2', 1, /x\^2/],
  ['x(2) + x', 1, /x\*\(2\)/],
  ['x1 + x_1', 1, /spell them alike/],
  ['x + х', 1, /spell them alike/],
  ['xÂ² + y', 1, /encoding/],
  ['x + y = 1,5\nx - y = 0', 1, /decimal comma/],
  ['x - 0,5*y\nx + y', 1, /decimal comma/],
  ['x = 1, 5', 1, /decimal comma/],
  ['[x - 0,5*y, x + y]', 1, /decimal comma/],
  ['x*y\n- 2', 2, /may continue/],
  ['x^2 + y^2\n-5 = 0\nx = y', 2, /may continue/],
  ['{x + 3 x\n y, x - y}', 2, /may continue/],
  ['1. x + y\n2. x - y', 1, /number or a factor/],
  ['x + y = 5   (1)\nx - y = 1   (2)', 1, /number or a factor/],
  ['Two conics\nx + y', 1, /word/],
  ['Equations\nx + y', 1, /word/],
  ['x,y\nx+y,\nx-1', 1, /msolve/],
  ['f1 = x + y\nf2 = x - y', 1, /label/],
  ['f := x + y\nf^2 - 1', 2, /label/],
  ['x = y\nsin(x) + y = 1', 2, /"sin"/],
  ['Sqrt[2] x = 1', 1, /"Sqrt"/],
  ['f(x+1) = 2', 1, /function/],
  ['y(t) = t', 1, /function/],
  ['x = 2 pi', 1, /rational/],
  ['x + y\n(x - 1*(y + 2)', 2, /never closed/],
  ['x + y,, x', 1, /expected an equation/],
  ['x +\n', 1, /nothing more/],
  ['x\n1/(x+1) = y', 2, /denominator/],
  ['x >= 1', 1, /inequalit/],
  ['x = 1.000,5', 1, /decimal comma/],
  ['x = 1,000.5', 1, /decimal comma/],
  ['x\ny - S(13)/4', 2, /SymPy.*write 13/],
  ['x - factorial(5)', 1, /function's value/],
  ['x - Binomial[5, 2]', 1, /function's value/],
  ...['NaN', 'undefined', '-Infinity', 'null', 'None', 'inf', 'true'].map((word) => [
    `x = ${word}*y`,
    1,
    /of a number/,
  ]),
  ['x - [object Object]', 1, /prints an object/],
  ...['1//4', '1 // 4', '1 // 4x + 1', '1//-4', '[1 // 4]'].map((fraction) => [`x - ${fraction}`, 1, /fraction/]),
  ['var x, y\nx + y', 1, /keep only/],
  ['solve x^2 = 2', 1, /keep only/],
  ['x^2_1', 1, /subscript/],
  ['vars: x, y\nx + y', 1, /describe the ring/],
  ['Expand(x + y)', 1, /Keep only the equations/],
])('refuses %j', async (text, line, message) => {
  const error = await refusalOf(readSystem(text));
  expect(error.message).toMatch(message);
  expect(error.line).toBe(line);
});

test.each(['', ' \n', '# nothing', '[]', []])('refuses the empty input %j', async (input) => {
  expect((await refusalOf(readSystem(input))).code).toBe('empty');
});

test('variables are in natural order, unless they are listed', async () => {
  expect(await ringOf('z + x10 + y + x2 + x1 + B + a')).toBe('Q[a, B, x1, x2, x10, y, z], order dp');
  expect(await ringOf('xy + x + y', { variables: 'y,xy,x', order: 'lex', characteristic: 7 })).toBe(
    'GF(7)[y, xy, x], order lp',
  );
  expect(await ringOf('x(2)', { variables: 't, x(1..2)' })).toBe('Q[t, x(1), x(2)], order dp');
  expect((await refusalOf(readSystem('x + z', { variables: ['x', 'y'] }))).code).toBe('unknown-name');
});

test('the generator of a number field is no variable', async () => {
  const options = { minimalPolynomial: 'i² + 1 = 0' };
  expect(await ringOf('(x + i)^2', options)).toBe('Q(i)[x], order dp, minimal polynomial i^2+1');
  expect(await polynomialsOf('(x + i)^2', options)).toBe('x^2+2*i*x-1');
  expect((await refusalOf(readSystem('x', { minimalPolynomial: 'a*b' }))).code).toBe('minimal-polynomial');
});

test('doubtful names get a warning', async () => {
  expect((await readSystem('a*x + bx = 2λy')).warnings).toEqual([
    expect.stringContaining('"bx"'),
    expect.stringContaining('"λy"'),
  ]);
  expect((await readSystem('alpha*x + mu + speed')).warnings).toEqual([]);
});

test.each([
  ['x^3 - E', /"E".*Euler/],
  ['x - e^2', /"e".*Euler/],
  ['x - 2j', /"j".*imaginary/],
  ['x - 3im', /"im".*imaginary/],
  ['x - S(3)', /"S\(3\)".*function/],
  ['x - gamma(3)', /function/],
  ['e1 = x + y\ne2 = x*y', /"e1", "e2".*label/],
  ['circle = x^2 + y^2 - 1\nx = y', /"circle".*label/],
])('%j is read with a warning, and without one if its names are declared', async (text, message) => {
  const { warnings, ring } = await readSystem(text);
  expect(warnings).toEqual([expect.stringMatching(message)]);
  expect((await readSystem(text, { variables: ring.variables })).warnings).toEqual([]);
});

test.each(['a + b + c + d + e', 'i + j + k', 'x = t^2\ny = t^3', 'x1 = t\nx2 = t^2'])(
  '%j needs no warning',
  async (text) => {
    expect((await readSystem(text)).warnings).toEqual([]);
  },
);

test('advice names the options as the caller does, and only those that it takes', async () => {
  const optionNames = { variables: '--vars', imaginary: '--imaginary', encoding: '--encoding' };
  const warningOf = async (options) => (await readSystem('x - I', options)).warnings[0];
  expect(await warningOf({})).toMatch(/the option imaginary.*the option variables/);
  expect(await warningOf({ optionNames })).toMatch(/--imaginary.*--vars/);
  for (const options of [{ refusesNumberFields: true }, { characteristic: 7 }]) {
    expect(await warningOf(options)).toMatch(/unit, make it an unknown/);
  }
  expect((await refusalOf(readSystem(Uint8Array.of(120, 0xe1), { optionNames }))).message).toMatch(/--encoding$/);
  expect((await refusalOf(readSystem('x\ufffd'))).message).toMatch(/UTF-8$/);
});

test('each string of a list stands alone, and counts as a line', async () => {
  expect(await polynomialsOf(['x*y', '- 2 + x', '+y'])).toBe('x*y, x-2, y');
  expect(await refusalOf(readSystem(['x', 'y +', 'z']))).toMatchObject({ line: 2, column: 4 });
});

test('on request, denominators are cleared and listed', async () => {
  const { ring, polynomials, denominators } = await readSystem('(x^2-9)/(x-3) = y\nx/2 = 1/y', { denominators: true });
  expect(polynomials).toEqual(['x^2-9 - y(x-3)', 'x*y/2 - 1'].map((text) => ring.parse(text)));
  expect(denominators.map((f) => ring.format(f))).toEqual(['x-3', 'y']);
});

test('a single polynomial', async () => {
  const { ring, polynomial } = await readPolynomial('t^2 = 1');
  expect(ring.format(polynomial)).toBe('t^2-1');
  expect((await refusalOf(readPolynomial('t, t+1'))).code).toBe('count');
});

test('the definition of a function gets advice that works', async () => {
  await expect(readSystem('f(x,y) = x^2 + y')).rejects.toThrow('write f := … without the arguments');
  expect((await readSystem('f := x^2 + y')).ring.variables).toEqual(['x', 'y']);
});
