import { fc, test } from '@fast-check/vitest';
import { InputError } from '@modlift/polynomial';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { describeRing, readSystem } from '../src';
import {
  add,
  complex,
  expression,
  languages,
  NoValue,
  over,
  raise,
  realOf,
  realRoot,
  size,
  textOf,
  times,
  valueAt,
} from './expressions';
import { refusalOf } from './helpers';

const translate = (input, options) => readSystem(input, { translates: true, denominators: true, ...options });
const tex = String.raw;

/** A system on one line, with each variable written as what it stands for. */
function describe({ ring, polynomials, denominators, translation }) {
  const texts = new Map(translation?.auxiliaries.map(({ variable, text }) => [ring.variables[variable], text]));
  for (const { name, cos, sin } of translation?.unknowns ?? []) {
    if (cos !== undefined) texts.set(ring.variables[cos], `cos(${name})`).set(ring.variables[sin], `sin(${name})`);
  }
  const write = (f) => ring.format(f).replace(/\w+/g, (name) => texts.get(name) ?? name);
  const inequalities = translation?.inequalities.map(({ text }) => text) ?? [];
  return [...polynomials.map(write), ...denominators.map((f) => `${write(f)} != 0`), ...inequalities].join(', ');
}

/** Evaluates the system's polynomials at a point, where each auxiliary has the value that its definition gives. */
function evaluatorAt({ ring, translation }, point) {
  const values = translation ? [] : ring.variables.map((name) => complex(point[name]));
  const at = (f) =>
    f.reduce((sum, { coefficient: { numerator, denominator }, monomial }) => {
      const factors = monomial.flatMap((exponent, i) => Array(exponent).fill(values[i]));
      return add(sum, factors.reduce(times, complex(Number(numerator) / Number(denominator))));
    }, complex(0));
  const quotient = ({ numerator, denominator }) => over(at(numerator), at(denominator));
  for (const { name, variable, cos, sin } of translation?.unknowns ?? []) {
    if (cos === undefined) values[variable] = complex(point[name]);
    else [values[cos], values[sin]] = [complex(Math.cos(point[name])), complex(Math.sin(point[name]))];
  }
  for (const { kind, variable, index, parts, argument } of translation?.auxiliaries ?? []) {
    if (parts) values[variable] = complex(Math[kind](Math.PI / parts));
    else if (kind === 'abs') values[variable] = complex(Math.abs(realOf(quotient(argument))));
    else
      values[variable] = kind === 'root' ? raise(quotient(argument), 1 / index) : realRoot(quotient(argument), index);
  }
  expect([...values].map(Boolean)).toEqual(ring.variables.map(() => true));
  return { at, quotient };
}

const coordinate = fc.integer({ min: -300, max: 300 }).map((n) => n / 97 + 0.003);
const point = fc.record({ x: coordinate, y: coordinate, s: coordinate, t: coordinate });
const expectClose = (a, b) => expect(size(add(a, times(complex(-1), b)))).toBeLessThan(1e-6 * (1 + size(b)));
const isOutOfReach = (error) =>
  error instanceof InputError && /needs a real argument|expansion is too large/.test(error.reason);

propertyWithShares([expression, point], {
  numRuns: Number(process.env.FUZZ_RUNS ?? 300),
  shares: { nested: 0.15, angles: 0.15, complex: 0.1, parts: 0.05 },
})('a translation has the value of the expression, and so have its texts', async (tree, point) => {
  const text = textOf(tree);
  try {
    const expected = valueAt(tree, point);
    const system = await translate([`${text} > 0`, `z = ${text}`], { imaginary: 'I' });
    const { auxiliaries, unknowns, inequalities } = system.translation;
    const { at, quotient } = evaluatorAt(system, { ...point, z: 1 });
    const [{ value, text: written }] = inequalities;
    expectClose(quotient(value), expected);
    expectClose(over(at(system.polynomials[0]), at(value.denominator)), add(complex(1), times(complex(-1), expected)));
    const listed = ['1', ...system.denominators.map((f) => system.ring.format(f))];
    for (const { denominator } of [value, ...auxiliaries.flatMap(({ argument }) => argument ?? [])]) {
      expect(listed).toContain(system.ring.format(denominator));
    }
    const again = await translate(written, { imaginary: 'I' });
    expectClose(evaluatorAt(again, point).quotient(again.translation.inequalities[0].value), expected);
    return {
      nested: auxiliaries.some(({ text }) => /.(?:sqrt|abs|cbrt|surd|\^\(1\/\d\)\).*\^\(1)/.test(text)),
      angles: unknowns.some((unknown) => 'cos' in unknown),
      complex: Math.abs(expected.im) > 0.01,
      parts: auxiliaries.some(({ parts }) => parts),
    };
  } catch (error) {
    if (error instanceof NoValue || isOutOfReach(error)) return {};
    throw error;
  }
});

propertyWithShares([fc.tuple(expression, expression, expression)], { numRuns: 40, shares: { read: 0.4 } })(
  'a system has the same translation in every language',
  async (trees) => {
    const outcomes = {};
    for (const [name, language] of Object.entries(languages)) {
      const input = language.system(trees.map((tree) => textOf(tree, language)));
      const needsOption =
        ['plain', 'typeset', 'LaTeX'].includes(name) ||
        !/\bI\b/.test(textOf({ kind: '+', a: trees[0], b: { kind: '+', a: trees[1], b: trees[2] } }));
      outcomes[name] = await translate(input, needsOption ? { imaginary: 'I' } : {}).then(
        ({ ring, polynomials, denominators, translation }) => [
          ring.variables,
          polynomials,
          new Set(denominators.map((f) => ring.format(f))),
          translation,
        ],
        (error) => error.code,
      );
      expect(outcomes[name], input).toEqual(outcomes.plain);
    }
    return { read: Array.isArray(outcomes.plain) };
  },
);

test.prop([fc.bigInt(1n, 10n ** 400n), fc.bigInt(1n, 10n ** 30n), fc.integer({ min: 2, max: 12 })], { numRuns: 60 })(
  'a rational root is a number',
  async (a, b, n) => {
    const { polynomials, translation } = await translate(`root((${a}/${b})^${n}, ${n}) = ${a}/${b}`);
    expect([polynomials, translation]).toEqual([[[]], undefined]);
  },
);

test.each([
  ['x = sqrt(8) + sqrt(1/2) + 2^(-1/2)', 'x-3*sqrt(2)'],
  ['x = sqrt(4) + abs(-2) + cbrt(-8) + 0^0.5 + sin(pi/6) + tan(45°) + cos(pi)', 'x-5/2'],
  ['x = 9^(1/4) + tan(pi/3)', 'x-2*sqrt(3)'],
  ['x = (-8)^(1/3) + sqrt(-4)', 'x-2*((-1)^(1/3))-2*sqrt(-1)'],
  ['sqrt(x^2) = x^0.5 + sqrt x + pow(x, 1/2)', 'sqrt(x^2)-3*sqrt(x)'],
  ['x^(2/3) = y^-0.5', '(x^(1/3))^2*sqrt(y)-1, sqrt(y) != 0'],
  ['surd(x, 4) = 1', '(x^(1/4))-1, x >= 0'],
  ['||x| - 1| = 2|y|\n|x||y| = 1', 'abs(abs(x)-1)-2*abs(y), abs(x)*abs(y)-1'],
  ['x = 2√3 y + √√y', '-2*y*sqrt(3)+x-sqrt(sqrt(y))'],
  ['sin²x + cos^2 x = sin 2x cos y', '-2*cos(x)*sin(x)*cos(y)+cos(x)^2+sin(x)^2'],
  ['sin(a+b)', 'sin(a)*cos(b)+cos(a)*sin(b)'],
  ['tan(x) = sind(30) + sin(30 deg)', '-cos(x)+sin(x), cos(x) != 0'],
  ['x = Math.sqrt(2) + Sqrt[2] + CubeRoot[8] + sp.cbrt(-1)', 'x-2*sqrt(2)-((-1)^(1/3))-2'],
  ['x = real_root(-8,3)', 'x+2'],
  ['0 < x <= 1/y\n-x<1\ny\n  >= x', 'y != 0, 0 < x, x <= 1/y, -x < 1, y >= x'],
  ['x != 1, x <> y, 1 ≠ 2, x ~= x', 'x-1 != 0, x-y != 0, 0 != 0'],
  ['<sqrt(2)*x, y>', 'x*sqrt(2), y'],
  ['x<y, y>-1', 'x < y, y > -1'],
  ['root^2 = 2, root > 0', 'root^2-2, root > 0'],
  ['{"equations": ["x = sqrt(2)", "x > 0"]}', 'x-sqrt(2), x > 0'],
  ['x,y\n0\nx^2-sqrt(2),\ny>0', 'x^2-sqrt(2), y > 0'],
  ['sqrt(x) == 2 && x > 0', 'sqrt(x)-2, x > 0'],
  ['x**2 - 1\nNe(x, 1)', 'x^2-1, x-1 != 0'],
  ["x = symbols('x')\nsolve(cbrt(x) - np.cbrt(x) + x**S.Half - real_root(x, 2))", '(x^(1/3))-cbrt(x)'],
  ["x = symbols('x')\nc = x > 0\nsolve([x - math.sin(rad(30)), c & (x < 1)])", 'x-1/2, x > 0, x < 1'],
  ["x, I = symbols('x I')\nsolve(x - I*sqrt(-1) - 1j)", '-I*sqrt(-1)+x-sqrt(-1)'],
  ['Solve[{Sin[x + 90 Degree] == sin, Less[0, sin, 1]}, {x, sin}]', 'cos(x)-sin, 0 < sin, sin < 1'],
  ['solve({root[3](x) = 2}, {x});', '(x^(1/3))-2'],
  ['syms x\nsolve(x^2 == 4, x >= 0)', 'x^2-4, x >= 0'],
  ['R = QQ[x]\nideal(x - sqrt(2)*ii*cos(pi))', 'sqrt(2)*I+x'],
  [tex`r\cos t \sin^2 u = \sin\frac{\pi}{6} + \cos 60^\circ`, 'r*cos(t)*sin(u)^2-1'],
  [tex`$x = \sqrt[4]2 \quad \sin y = 0 \quad |z| \not= 2$`, 'x-(2^(1/4)), sin(y), abs(z)-2 != 0'],
])('translates %j', async (input, expected) => {
  expect(describe(await translate(input))).toBe(expected);
});

test.each([
  ['y = 1\nx = cos(x)', 'not-polynomial', 2, 1, /both inside and outside/],
  ['sin(t) = 1, t < 2', 'not-polynomial', 1, 13, /sin\(t\) > 0/],
  ['sin(x/2)', 'not-polynomial', 1, 4, /half angle/],
  ['sin(x*y)', 'not-polynomial', 1, 4, /whole multiples/],
  ['sin(x/y)', 'not-polynomial', 1, 4, /whole multiples/],
  ['sin(pi*x)', 'not-polynomial', 1, 4, /radians/],
  ['sin(cos(x))', 'not-polynomial', 1, 5, /without cos/],
  ['x = sin(1)', 'not-polynomial', 1, 8, /not algebraic/],
  ['x = exp(y)', 'not-polynomial', 1, 5, /exp is not algebraic/],
  ['x = 2^x', 'not-polynomial', 1, 6, /exponent/],
  ['x = asin(y)', 'not-polynomial', 1, 5, /inverse/],
  ['x = sin^-1(y)', 'not-polynomial', 1, 8, /inverse/],
  ['x = 2pi', 'not-polynomial', 1, 6, /3\.14159.*parameters "pi"/],
  ['x = 30°', 'not-polynomial', 1, 7, /degrees/],
  ['x = root(2, y)', 'not-polynomial', 1, 5, /index/],
  ['x = abs(1 + sqrt(y + sqrt(-1)))', 'not-polynomial', 1, 5, /real argument/],
  ['x = tan(pi/2)', 'division-by-zero', 1, 5, /pole/],
  ['x = 0^-0.5', 'division-by-zero', 1, 6, /zero/],
  ['x = √2y', 'ambiguous', 1, 7, /argument/],
  ['sin x/2', 'ambiguous', 1, 6, /argument/],
  ['|2|x|-1|', 'ambiguous', 1, 5, /bar/],
  ['|2|-x|+1|', 'ambiguous', 1, 6, /bar/],
  ['|x = 1', 'syntax', 1, 1, /never closed/],
  ['x => 1', 'syntax', 1, 3, /write >=/],
  ['x -> 1', 'syntax', 1, 4, /got ">"/],
  ['x! = 1', 'syntax', 1, 2, /got "!"/],
  ['x != y != 1', 'syntax', 1, 8, /chained/],
  ['x = y < 1', 'syntax', 1, 7, /chained/],
  ['x^0.333', 'limit', 1, 2, /100/],
  ['sin(101x)', 'limit', 1, 4, /100/],
  ['sin(pi/19) + sin(pi/23)', 'limit', 1, 14, /360/],
  [Array.from({ length: 65 }, (_, i) => `abs(x+${i})`).join('\n'), 'limit', 65, 1, /64/],
  [`${'√'.repeat(600)}x`, 'limit', 1, 502, /nested/],
  ['Solve[x == E Sqrt[2], x]', 'not-polynomial', 1, 12, /2\.71828.*parameters "E"/],
  ['Solve[x == Root[x^2 - 2, 1], x]', 'not-polynomial', 1, 12, /Root/],
  ['Solve[Sin[x] == a, x]', 'not-polynomial', 1, 7, /parameters \(a\)/],
  ['Solve[x > 1 || x < 0, x]', 'unsupported', 1, 7, /not read/],
  ["x = symbols('x')\nr = sqrt(2)\nf = x**2 - 2", 'ambiguous', 2, 1, /never used/],
  ['@var x\nsolve([√2x - 1])', 'ambiguous', 2, 10, /argument/],
  [tex`x = \ln 2`, 'not-polynomial', 1, 5, /not algebraic/],
  [tex`\sin\frac{\pi}{2}x = 1`, 'ambiguous', 1, 18, /argument/],
])('refuses %j', async (input, code, line, column, reason) => {
  expect(await refusalOf(translate(input))).toMatchObject({
    code,
    line,
    column,
    reason: expect.stringMatching(reason),
  });
});

test.each(['x > 0', 'x = sqrt(4)', 'x^0.5 = 2', '|x| = 1', 'sin(x) = 0', 'Solve[x == I]'])(
  '%j needs solve, and Q or a number field',
  async (input) => {
    await refusalOf(readSystem(input, { denominators: true }));
    expect((await refusalOf(translate(input, { characteristic: 7 }))).reason).toMatch(/finite field/);
    expect((await refusalOf(translate(input, { variables: 'x', parameters: 'a' }))).reason).toMatch(/parameters \(a\)/);
    expect((await translate(input, { minimalPolynomial: 'a^2-2' })).ring.field.generator.name).toBe('a');
  },
);

test('nested roots cannot make a vast text', async () => {
  const { code, reason } = await refusalOf(translate(`${'sqrt((1+'.repeat(30)}x${')^9)'.repeat(30)}`));
  expect([code, reason]).toEqual(['limit', expect.stringMatching(/too long/)]);
});

test('!= needs no translation, over any field', async () => {
  const finite = await translate('x^2 = 1, x != 8', { characteristic: 7, order: 'lex' });
  expect([describe(finite), finite.translation, finite.ring.ordering.name]).toEqual([
    'x^2-1, x-1 != 0',
    undefined,
    'lp',
  ]);
  expect(describe(await translate('a*x != 2, a != 1', { parameters: 'a' }))).toBe('a*x-2 != 0, (a-1) != 0');
});

test('the options name the unknowns, and further variables get fresh names', async () => {
  const { ring, translation } = await translate('sin(t) = cos_t + 0*sqrt(aux_1)', {
    variables: 'cos_t,t,aux_1',
    order: 'wp(1,2,3)',
  });
  expect([new Set(ring.variables).size, ring.ordering.name]).toEqual([5, 'dp']);
  expect(translation.unknowns).toEqual([
    { name: 'cos_t', variable: 0 },
    { name: 't', cos: 1, sin: 2 },
    { name: 'aux_1', variable: 3 },
  ]);
  expect(translation.auxiliaries).toMatchObject([{ kind: 'root', index: 2, variable: 4, text: 'sqrt(aux_1)' }]);
  const plain = await translate('y^2 + x > sqrt(4)', { order: 'lex' });
  expect(plain.ring.format(plain.translation.inequalities[0].value.numerator)).toBe('x+y^2-2');
  expect((await refusalOf(translate('sin(z) = x', { variables: 'x' }))).code).toBe('unknown-name');
});

test('a declared name is no function and no constant', async () => {
  expect(describe(await translate('sin(x) = pi*e + I, x > abs', { variables: 'x,sin,pi,e,I,abs' }))).toBe(
    'x*sin-pi*e-I, x > abs',
  );
  expect((await translate('x = I')).warnings).toEqual([expect.stringMatching(/the option imaginary "I"/)]);
});

test('the option imaginary names an auxiliary, or else the generator of the field', async () => {
  for (const input of ['z^2 + 2*j*z', 'z^2 + 2j(1)z', 'z,j\n0\nz^2+2*j*z', 'ring r = 0,(z,j),lp; ideal i = z2+2jz;']) {
    const system = await translate(input, { imaginary: 'j' });
    expect(describe(system)).toBe('z^2+2*z*j');
    expect(system.translation).toMatchObject({
      unknowns: [{ name: 'z' }],
      auxiliaries: [{ kind: 'root', index: 2, text: 'j' }],
    });
  }
  expect((await translate('x = 1', { imaginary: 'I' })).translation).toBeUndefined();
  const rings = [{ imaginary: 'I' }, { minimalPolynomial: 'I^2+1' }].map(async (options) =>
    describeRing((await readSystem('x - I', options)).ring),
  );
  expect(await rings[0]).toBe(await rings[1]);
  for (const options of [
    { imaginary: 'I J' },
    { imaginary: 'I', minimalPolynomial: 'a^2-2' },
    { imaginary: 'I', parameters: 'I' },
  ]) {
    expect((await refusalOf(readSystem('x - I', options))).code).toBe('option');
  }
});

const edits = fc.array(
  fc.tuple(fc.nat(), fc.nat(3), fc.constantFrom('', ...'|√°<>=!,()[]{}^@\\&\n 0x', 'sin', 'pi', 'sqrt', 'root(')),
  { minLength: 1, maxLength: 3 },
);

test.prop([fc.tuple(expression, expression, expression), fc.constantFrom(...Object.values(languages)), edits], {
  numRuns: Number(process.env.FUZZ_RUNS ?? 400),
})(
  'a damaged system is translated into well-formed polynomials, or cleanly refused',
  async (trees, language, edits) => {
    const input = edits.reduce(
      (text, [at, cut, added]) => text.slice(0, at % text.length) + added + text.slice((at % text.length) + cut),
      [language.system(trees.map((tree) => textOf(tree, language)))].flat().join('\n'),
    );
    const outcome = await translate(input).catch((error) => error);
    if (outcome instanceof InputError) expect(outcome.message).toMatch(/^\P{Cc}{10,400}$/u);
    else if (outcome instanceof Error) throw outcome;
    else
      for (const f of [...outcome.polynomials, ...outcome.denominators]) expect(outcome.ring.fromTerms(f)).toEqual(f);
  },
);
