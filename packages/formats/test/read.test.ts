import { fc, test } from '@fast-check/vitest';
import { InputError, inputLimits, PolynomialRing, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { readPolynomials, readSystem } from '../src';
import { polynomialsOf, refusalOf } from './helpers';

const ring = new PolynomialRing(rationals, ['x', 'y'], 'lp');
const printedByMsolve = `#Reduced Groebner basis data
#---
#field characteristic: 0
#variable order:       x, y
#monomial order:       graded reverse lexicographical
#length of basis:      2 elements sorted by increasing leading monomials
#---
[1*x^1*y^1-2, 
2*y^2-1*x^1]:
`;

test.each([
  '_[1]=xy-2\n_[2]=2y2-x\n',
  'G[1]=x*y-2\r\nG[2]=2*y^2-x',
  'xy-2,\n2y2-x\n',
  'x*y = 2\n2y^2 = x',
  'y,x\n0\nx*y-2,\n2*y^2-x',
  'ring r = 0, (y,x), dp; ideal g = xy-2, 2y2-x;',
  printedByMsolve,
])('reads %j into a known ring', async (text) => {
  expect((await readPolynomials(ring, text)).polynomials).toEqual([ring.parse('x*y-2'), ring.parse('2y^2-x')]);
});

test.each([
  ['x,y\n7\nx', 'characteristic'],
  ['x,z\n0\nx', 'variables'],
  ['ring r = (0,a), x, dp; minpoly = a2+1; ideal i = x;', 'minimal-polynomial'],
  ['x + z', 'unknown-name'],
  ['G[1]=x\nG[3]=y', 'syntax'],
])('refuses %j for a known ring', async (text, code) => {
  expect((await refusalOf(readPolynomials(ring, text))).code).toBe(code);
});

test('the ordering that an input names is reported', async () => {
  expect((await readPolynomials(ring, printedByMsolve)).declaredOrder).toBe('dp');
});

test("Singular's output needs its variables", async () => {
  expect((await refusalOf(readSystem('_[1]=x2+y'))).code).toBe('variables');
  expect((await refusalOf(readSystem('g[1]=x2+y2'))).code).toBe('ambiguous');
  expect(await polynomialsOf('g[1]=x2+y2', { variables: 'x,y' })).toBe('x^2+y^2');
});

test.each([
  ['{"formatVersion": 2, "basis": []}', 1, /version/],
  ['{"equations": ["x"],\n"char": 7}', 2, /unknown key/],
  ['{"equations": [1]}', 1, /array of strings/],
  ['{"equations": ["x",\n"y +"]}', 2, /nothing more/],
  ['["x"\n"y"]', 2, /JSON/],
])('refuses the JSON %j', async (text, line, message) => {
  expect(await refusalOf(readSystem(text))).toMatchObject({ line, message: expect.stringMatching(message) });
});

test('JSON escapes are read', async () => {
  expect(await polynomialsOf('["x\\u00b2", "1\\/2"]')).toBe('x^2, 1/2');
});

test.each([
  ['variables', Array.from({ length: 2001 }, (_, i) => `v_${i}`).join('+')],
  ['nesting', `${'('.repeat(10_000)}x${')'.repeat(10_000)}`],
  ['nesting in a script', `ring r; ideal i = ${'diff('.repeat(10_000)}`],
  ['nesting in XML', `<?xml version="1.0"?>${'<a>'.repeat(50_000)}`],
  ['an exponent', 'ring r; ideal i = x99999999999;'],
  ['a power', '(a+b+c+d+1)^500'],
  ['a product', Array.from({ length: 40 }, (_, i) => `(a${i}+b${i})`).join('*')],
  ['a number', `ring r; bigint n = 10^9999; ${'n = n*n;'.repeat(40)}`],
  ['generators', `ring r; ideal i = x; ${'i = i, i;'.repeat(60)}`],
  ['a file', new Uint8Array(500_000_001)],
])('refuses %s past the limit', async (_, input) => {
  expect((await refusalOf(readSystem(input))).code).toBe('limit');
});

test.each([
  ['lines', () => 'x\n'.repeat(inputLimits.equations + 1), /equations/],
  ['an msolve file', () => `x\n0\n${'x,'.repeat(inputLimits.equations + 1)}`, /equations/],
  ['a list', () => new Array(inputLimits.equations + 1).fill('x'), /equations/],
  ['JSON', () => `["x"${',[]'.repeat(2 * inputLimits.equations)}]`, /equations/],
  ['one line', () => 'x+'.repeat(inputLimits.terms + 1), /terms/],
  ['XML', () => '<?xml'.padEnd(inputLimits.markupBytes + 1), /XML is too large/],
  ['a paste', () => 'syms x\n'.padEnd(inputLimits.pastedBytes + 1), /MATLAB/],
])('refuses %s with too much in it', async (_, input, message) => {
  expect(await refusalOf(readSystem(input()))).toMatchObject({
    code: 'limit',
    message: expect.stringMatching(message),
  });
});

test('a long text cannot pay for an expansion that would fill the heap', async () => {
  const sum = `(${Array.from({ length: 400 }, (_, i) => `v(${i + 1})`).join('+')})`;
  const text = `#${' '.repeat(8_000_000)}\n${sum}*${sum}`;
  expect((await refusalOf(readSystem(text, { variables: 'v(1..2000)' }))).message).toMatch(/MB of memory/);
});

const composite = `${2n ** 61n + 1n}`;

test.each([
  [`x\n${composite}\nx`, {}, composite],
  [`{"characteristic": ${composite}, "equations": ["x"]}`, {}, composite],
  [`{"formatVersion": ${composite}, "equations": ["x"]}`, {}, composite],
  [`# ring: GF(${composite})[x], order dp\nx`, {}, composite],
  [
    `<ModPS><vars>x</vars><basedomain>GF(${composite})</basedomain><basis><poly>x</poly></basis></ModPS>`,
    {},
    composite,
  ],
  ['x', { characteristic: 2n ** 61n + 1n }, `${composite}, which is not a prime`],
  ['x\n7\nx', { characteristic: 2n ** 61n - 1n }, `${2n ** 61n - 1n}`],
  ['x', { characteristic: 91n }, '91, which is not a prime'],
  ['x', { characteristic: 2 ** 61 }, 'got 23058430092136…'],
  [`x\n${'9'.repeat(400)}\nx`, {}, `got ${'9'.repeat(40)}…`],
])('quotes the number of %j truly', async (text, options, quoted) => {
  expect((await refusalOf(readSystem(text, options))).message).toContain(quoted);
});

test('a characteristic may be a bigint', async () => {
  expect((await readSystem('x\n7\nx', { characteristic: 7n })).ring.field.characteristic).toBe(7);
  expect((await readSystem('x', { characteristic: 0n })).ring.field).toBe(rationals);
});

const samples = [
  "from sympy import *\nx, y = symbols('x y', real=True)\nf = Eq(x**2, Rational(1,2))\nprint(solve([f, y], [x, y]))",
  "R.<x,y> = PolynomialRing(GF(7), 2, order='lex')\nI = R.ideal(x^2, y)\nI.variety()",
  'a = 2; Solve[{x y == a && x[1] == \\[Alpha]}, Modulus -> 7] // N',
  'with(Groebner): F := [x^2, y]: Basis(F, plex(x, y));',
  "syms x y\n[a, b] = solve([x.^2 == 1; y], [x y], 'Real', true)",
  'i1 : R = ZZ/7[x_1..x_2, MonomialOrder=>Lex]\ni2 : gens gb ideal(x_1, 2x_2)',
  'R, (x, y) = polynomial_ring(QQ, [:x, :y])\ngroebner([1//2*x, y], ordering=Lex(y, x))',
  '\\[\\begin{cases} \\frac{x_1}{2}y^{2} &= 1 \\\\ \\alpha = 2. \\end{cases}\\]',
  '# conics\n{x² + 0.5y^2 == 5,\n 2x(y - 1e-2)/3 = α_{1}}',
  'x,y\n101\nx^2*y-1/3*x,\ny^2+7',
  'LIB "a";\nint n=2;\nring r=(0,a),(x,y,z(1..n)),(dp(2),lp);\nminpoly=a2+1;\npoly f=2x2y-z(1);\nideal i=jacob(f),homog(f,y);\ni[2]=subst(f,x,a);\nstd(i);',
  '<?xml version="1.0"?><ModPS><vars>x,y</vars><basedomain>GF(7)</basedomain><basis><poly>x^2-y</poly></basis></ModPS>',
  '{"formatVersion":1,"characteristic":0,"variables":["x"],"order":"dp","minimalPolynomial":"a^2-2","basis":["x-a"]}',
  '# ring: Q(a)[x, y], order lp, minimal polynomial a^2+1\nx+(a+1)*y\ny^2-1/2',
  '_[1]=x2-1/2y\n_[2]=y3',
  printedByMsolve,
];
const insertion = fc.oneof(
  fc.constantFrom(
    ...'()[]{}<>,;:=+-*/^.\\"#%&_0179exé²𝑥\n ',
    '',
    '..',
    '//',
    '/*',
    'ideal ',
    '99999999999',
    'constructor',
  ),
  fc.string({ unit: 'binary', maxLength: 2 }),
);
const mutant = fc
  .tuple(
    fc.constantFrom(...samples),
    fc.array(fc.tuple(fc.nat(), fc.nat(3), insertion), { minLength: 1, maxLength: 3 }),
  )
  .map(([sample, edits]) =>
    edits.reduce(
      (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
      sample,
    ),
  );
const options = fc.constantFrom({}, {}, { denominators: true }, { variables: 'x,y' });

test.prop([fc.oneof({ arbitrary: mutant, weight: 9 }, { arbitrary: fc.uint8Array(), weight: 1 }), options], {
  numRuns: Number(process.env.FUZZ_RUNS ?? 4000),
})('any input is read into well-formed polynomials, or cleanly refused', async (input, chosen) => {
  const outcome = await readSystem(input, chosen).catch((error) => error);
  if (outcome instanceof InputError) expect(outcome.message).toMatch(/^\P{Cc}{10,400}$/u);
  else if (outcome instanceof Error) throw outcome;
  else for (const f of outcome.polynomials) expect(outcome.ring.fromTerms(f)).toEqual(f);
});
