import { fc, test } from '@fast-check/vitest';
import { describe, expect } from 'vitest';
import { describeRing, readPolynomials, readSystem, toLatex, writeBasis } from '../src';
import { polynomialsOf, refusalOf, ringOf, systemWithParameters } from './helpers';

const write = (format, { ring, polynomials }) =>
  [
    ...writeBasis(
      format,
      ring,
      polynomials.map((f) => ring.format(f)),
    ),
  ].join('');

const xml = (names, more = '') =>
  `<INTPS><vars>${names}</vars>${more}<basis><poly>a*x^2-b*y</poly><poly>x-a</poly></basis></INTPS>`;

describe('names and their roles', () => {
  const roles = [{ parameters: 'a,b' }, { parameters: ['a'], unknowns: 'x,y' }, { unknowns: ['x', 'y'] }];
  const undecided = [
    'a*x^2 = b*y\nx = a',
    ['a x^2 - b y', 'x - a'],
    'a,x,b,y\n0\na*x^2-b*y,\nx-a',
    'ring r = 0, (x,a,b,y), dp; ideal I = ax2-by, x-a;',
    '{"equations": ["a*x^2-b*y", "x-a"]}',
    xml('x,y,a,b'),
    String.raw`\begin{cases} ax^2 = by \\ x = a \end{cases}`,
    "a, b, x, y = symbols('a b x y')\nsolve([a*x**2 - b*y, x - a])",
    'R.<a,b,x,y> = QQ[]\nideal(a*x^2 - b*y, x - a)',
    'R = QQ[x,y,a,b]\nideal(a*x^2 - b*y, x - a)',
    'syms a b x y\nsolve(a*x^2 == b*y, x == a)',
  ];
  const decided = [
    'ring r = (0,a,b), (x,y), dp; ideal I = ax2-by, x-par(1); ideal G = ffmodStd(I);',
    '{"parameters": ["a", "b"], "equations": ["a*x^2-b*y", "x-a"]}',
    '# ring: Q(a, b)[x, y], order dp\na*x^2-b*y\nx-a',
    xml('x,y', '<parameters>a,b</parameters>'),
    "x, y, a, b, c = symbols('x y a b c')\nsolve([a*x**2 - b*y, x - a], [x, y])",
    "var('a b y')\nsolve([a*x^2 == b*y, x == a], x, y)",
    'Solve[{a x^2 == b y, x == a}, {x, y}]',
    'solve({a*x^2 = b*y, x = a}, {x, y});',
    'Groebner[Basis]([a*x^2 - b*y, x - a], tdeg(x, y));',
    'syms a b x y\nsolve([a*x^2 == b*y, x == a], [x y])',
    '@var x y a b\nSystem([a*x^2 - b*y, x - a], parameters = [a, b])',
  ];

  test.each([
    ...undecided.flatMap((input) => roles.map((options) => [input, options])),
    ...decided.flatMap((input) => [{}, ...roles].map((options) => [input, options])),
  ])('%j with %j is over Q(a, b)', async (input, options) => {
    const { ring, polynomials, warnings } = await readSystem(input, options);
    expect(describeRing(ring)).toBe('Q(a, b)[x, y], order dp');
    expect([polynomials.map((f) => ring.format(f)), warnings]).toEqual([['a*x^2-b*y', 'x-a'], []]);
  });

  test.each([
    ['a*x - y', { unknowns: 'y,x', characteristic: 7 }, 'GF(7)(a)[y, x], order dp'],
    ['a*x - b', { parameters: 'b,a' }, 'Q(b, a)[x], order dp'],
    ['x - 1', { variables: 'x', parameters: 't(1..2)' }, 'Q(t(1), t(2))[x], order dp'],
    ['# ring: Q(a)[], order dp\n0', {}, 'Q(a)[], order dp'],
    ['# ring: Q(a)[x], order dp\nx', { minimalPolynomial: 'a^2+1' }, 'Q(a)[x], order dp, minimal polynomial a^2+1'],
    ['ring r = (0,a), x, dp; minpoly; poly f = x;', {}, 'Q(a)[x], order dp'],
    ['a*x', { parameters: '' }, 'Q[a, x], order dp'],
    ['ring r = (7,a), (x,b,y), lp; poly f = x;', { unknowns: 'y,x' }, 'GF(7)(a, b)[x, y], order lp'],
    ['ring r = 0, (x,a,y), wp(2,3,5); poly f = x;', { parameters: 'a' }, 'Q(a)[x, y], order wp(2,5)'],
    ['ring r = 0, (x,y,a), (ds(2),lp(1)); poly f = x;', { parameters: 'a' }, 'Q(a)[x, y], order ds'],
    ['ring r = (0,a), x, dp; minpoly = a2+1; poly f = x;', {}, 'Q(a)[x], order dp, minimal polynomial a^2+1'],
  ])('%j with %j has the ring %s', async (input, options, expected) => {
    expect(await ringOf(input, options)).toBe(expected);
  });

  test('a script is run with its own variables, before some become parameters', async () => {
    const script = 'ring r = 0, (x,a), dp; ideal I = jacob(a2x3), var(2)*x;';
    expect(await polynomialsOf(script, { parameters: 'a' })).toBe('3*a^2*x^2, 2*a*x^3, a*x');
  });

  test.each([
    ['a*x', { parameters: 'c' }, /lists c, which the input does not have: its names are a, x$/],
    ['u1,u2,x\n0\nu1*x-u2', { parameters: 'u' }, /lists u, which the input does not have/],
    ['ax^2 + bx + c', { unknowns: 'x' }, /its names are ax, bx, c. Write \* for a product/],
    ['ax + x', { parameters: 'a' }, /write a\*x/],
    ['a*x', { parameters: 'a,x' }, /every name is a parameter/],
    ['a*x', { parameters: 'a,a' }, /lists a twice/],
    ['a*x', { parameters: 'a', unknowns: 'a,x' }, /a is listed by both/],
    ['a*x', { parameters: [1] }, /expected names/],
    ['a*x-i', { parameters: 'a', minimalPolynomial: 'i^2+1' }, /has the generator i/],
    ['a*x', { parameters: 'a', characteristic: '2^8' }, /has the generator a/],
    ['t*x', { unknowns: 'x', characteristic: '2^8' }, /need Q or a prime field/],
    ['ring r = (0,a), x, dp; poly f = x;', { unknowns: 'a' }, /lists a, which the input makes a parameter/],
    ['Solve[a x == 1, x]', { variables: 'x,a' }, /lists a, which the input makes a parameter/],
    ['ring r = (0,x), x, dp; poly f = x;', {}, /declared twice/],
    ['@var x a\nSystem([x - a], variables = [x, a], parameters = [a])', {}, /both an unknown and a parameter/],
    ['R.<x,a> = QQ[]\nsolve([x - a], x)', {}, /variable of the ring, but not of the call/],
    ['R = frac(QQ[a])[x]\nideal(x - a)\nS = QQ[y]', {}, /list them with the option parameters/],
    ['ring r = 0, (x,a), dp; poly f = x/a;', { parameters: 'a' }, /declared with the field/],
    ['# ring: Q(a, b)[x], order dp\nx-a', { minimalPolynomial: 'a^2+1' }, /has the generator a/],
    ['x/a', {}, /list its names with the option parameters/],
  ])('%j with %j is refused', async (input, options, message) => {
    expect((await refusalOf(readSystem(input, options))).message).toMatch(message);
  });

  test.each([
    ['Reduce[a x == 1, x]', {}, [/covers all values/]],
    ['GroebnerBasis[{a x - 1}, {x}]', {}, [/covers all values/]],
    ['GroebnerBasis[{a x - 1}, {x}, CoefficientDomain -> RationalFunctions]', {}, []],
    ['Solve[ax + x == 1, x]', {}, [/"ax" is read as one parameter/]],
    ['x - I', { unknowns: 'x' }, [/"I" is read as a parameter. For the imaginary unit, make it an unknown/]],
    ['x - I', { parameters: 'I' }, []],
  ])('%j with %j has the warnings %s', async (input, options, expected) => {
    expect((await readSystem(input, options)).warnings).toEqual(expected.map((one) => expect.stringMatching(one)));
  });
});

describe('denominators', () => {
  test.each([
    ['x/a + x/b', '(a+b)/(a*b)*x'],
    ['(a^2 - b^2)/(2*a + 2*b)*x - a^-2*b', '(a-b)/2*x-b/a^2'],
    ['x/(1/a - 1/b) + a*b/(a - b)*x', '0'],
    ['(x/a + 1/b)^2', '1/a^2*x^2+2/(a*b)*x+1/b^2'],
  ])('%s is %s', async (input, expected) => {
    expect(await polynomialsOf(input, { parameters: 'a,b' })).toBe(expected);
  });

  test.each([
    ['x = 1\nx/(a - a)', 0, /^line 2, column 2: division by zero$/],
    ['x = 1\nx/((a+1)^7 - a^7 - 1)', 7, /^line 2, column 2: division by zero modulo 7$/],
    ['x = 1\nx/(a + x)', 0, /^line 2, column 2: division by a polynomial/],
  ])('%j is refused in characteristic %i', async (input, characteristic, message) => {
    expect((await refusalOf(readSystem(input, { parameters: 'a', characteristic }))).message).toMatch(message);
  });

  test.each([
    ['a*x/a = 1/(x - a) + (a + 1)^-1', ['a', 'x-a', '(a+1)']],
    ['x/(a/(a - 1))', ['(a-1)', 'a']],
    ['ring r = (0,a), x, dp; poly f = x/(a-1) + a/a;', ['(a-1)', 'a']],
  ])('the divisors of %j are listed, also those that cancel', async (input, expected) => {
    const { ring, denominators } = await readSystem(input, { parameters: 'a', denominators: true });
    expect(denominators.map((f) => ring.format(f))).toEqual(expected);
  });

  test('a short text cannot ask for a vast quotient', async () => {
    const input = '(a^999999-1)*(b^999999-1)/((a-1)*(b-1))*x';
    expect(await refusalOf(readSystem(input, { unknowns: 'x' }))).toMatchObject({ code: 'limit' });
  });
});

describe('output', () => {
  test.prop([systemWithParameters(), fc.constantFrom('text', 'json', 'singular', 'latex')], { numRuns: 300 })(
    'reads back, with its ring',
    async (given, format) => {
      const back = await readSystem(write(format, given));
      expect(describeRing(back.ring)).toBe(describeRing(given.ring));
      expect(back.polynomials).toEqual(given.polynomials);
    },
  );

  const awkward = [{ variables: ['α', 'I'], parameters: ['alpha', 'size', 't[1,2]', 'R'] }];
  test.prop([systemWithParameters(awkward), fc.constantFrom('text', 'json', 'singular')], { numRuns: 30 })(
    'changes at most the spelling of awkward names',
    async (given, format) => {
      expect((await readSystem(write(format, given))).polynomials).toEqual(given.polynomials);
    },
  );

  test('LaTeX has fractions', async () => {
    const { ring } = await readSystem('alpha*t1*x', { unknowns: 'x' });
    expect(toLatex(ring)('(-alpha+1)/(2*t1)*x^2-3*alpha^2/t1^2*x+(t1-1)')).toBe(
      String.raw`\frac{-\alpha + 1}{2 t_{1}} x^{2} - \frac{3 \alpha^{2}}{t_{1}^{2}} x + (t_{1} - 1)`,
    );
  });

  test('Singular gets no exponent that it would take for a fraction, and msolve nothing', async () => {
    const given = await readSystem('x - a^2/3', { parameters: 'a' });
    expect(write('singular', given)).toBe('ring R = (0,a), (x), dp;\nideal I =\n  x-a^2 / 3;\n');
    expect(() => write('msolve', given)).toThrow(/no parameters/);
  });

  test.each([
    [2 ** 29 - 3, []],
    [2 ** 31 - 1, [/below 2\^29/]],
    ['bn254', [/below 2\^31/]],
  ])('in characteristic %s, Singular gets the warnings %s', async (characteristic, expected) => {
    const { ring } = await readSystem('a*x', { parameters: 'a', characteristic });
    const warnings = [];
    Array.from(writeBasis('singular', ring, ['x'], {}, { onWarning: (text) => warnings.push(text) }));
    expect(warnings).toEqual(expected.map((one) => expect.stringMatching(one)));
  });

  test.each(['G[1]=(a2-2b)/(3ab)*x2+1/(a)*y\nG[2]=(-a)*xy+1/2', '(a2-2b)/(3ab)*x2+1/(a)*y,\n(-a)*xy+1/2'])(
    'what Singular prints, %j, is read into a ring',
    async (printed) => {
      const { ring } = await readSystem('a*x+b*y', { unknowns: 'x,y' });
      const { polynomials } = await readPolynomials(ring, printed);
      expect(polynomials.map((f) => ring.format(f))).toEqual(['(a^2-2*b)/(3*a*b)*x^2+1/a*y', '-a*x*y+1/2']);
    },
  );

  test('a basis with a parameter that the system lacks is refused', async () => {
    const { ring } = await readSystem('a*x');
    expect((await refusalOf(readPolynomials(ring, '# ring: Q(a)[x], order dp\nx'))).message).toMatch(
      /not among the param/,
    );
  });
});
