import { fc, test } from '@fast-check/vitest';
import { PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { expect } from 'vitest';
import { describeRing, outputFormats, readSystem, toLatex, writeBasis, writeJson } from '../src';
import { system } from './helpers';

const write = (...args) => [...writeBasis(...args)].join('');
const texts = ({ ring, polynomials }) => polynomials.map((f) => ring.format(f));
const facts = { dimension: 0, degree: 10n ** 20n, certainty: 'probable' };

test.prop([system(), fc.constantFrom(...outputFormats)])('bytes are written as their text is', (given, format) => {
  fc.pre(format !== 'msolve' || !given.ring.field.generator);
  const bytes = texts(given).map((text) => new TextEncoder().encode(text));
  const chunks = [...writeBasis(format, given.ring, bytes, facts)];
  expect(Buffer.concat(chunks.map((chunk) => Buffer.from(chunk))).toString()).toBe(
    write(format, given.ring, texts(given), facts),
  );
});

test.prop([system(), fc.constantFrom('text', 'json', 'singular')])(
  'output reads back, with its ring',
  async (given, format) => {
    const back = await readSystem(write(format, given.ring, texts(given), facts));
    expect(describeRing(back.ring)).toBe(describeRing(given.ring));
    expect(back.polynomials).toEqual(given.polynomials);
  },
);

const awkward = [
  ['α', 'alpha', 'x[1,2]'],
  ['I', 'R', 'size'],
  ['x', 'x(1)', 'x_1'],
];

test.prop([system(awkward), fc.constantFrom('text', 'json', 'singular', 'msolve')])(
  'awkward names change at most their spelling',
  async (given, format) => {
    fc.pre(format !== 'msolve' || !given.ring.field.generator);
    const back = await readSystem(write(format, given.ring, texts(given)), { order: given.ring.ordering.name });
    expect(back.ring.field.characteristic).toBe(given.ring.field.characteristic);
    expect(back.polynomials).toEqual(given.polynomials);
  },
);

const ring = new PolynomialRing(primeField(7), ['α', 'I'], 'lp');

test.each([
  ['text', '# ring: GF(7)[α, I], order lp\n# certainty: proved\nI^2-1\nα-2*I\n'],
  [
    'singular',
    '// certainty: proved\n// α is written alpha\nring R = 7, (alpha,I), lp;\nideal I_ =\n  I^2-1,\n  alpha-2*I;\n',
  ],
  ['msolve', 'alpha,I\n7\nI^2-1,\nalpha-2*I\n'],
  [
    'latex',
    '% ring: GF(7)[α, I], order lp\n% certainty: proved\n\\begin{align*}\n  & I^{2} - 1 \\\\\n  & \\alpha - 2 I\n\\end{align*}\n',
  ],
])('writes %s', (format, expected) => {
  expect(write(format, ring, ['I^2-1', 'α-2*I'], { certainty: 'proved' })).toBe(expected);
});

test.each(['text', 'json', 'singular', 'msolve'])('the zero ideal reads back from %s', async (format) => {
  expect((await readSystem(write(format, ring, []))).polynomials.flat()).toEqual([]);
});

test.each(outputFormats)('%s asks for each polynomial only when it is due', (format) => {
  let made = 0;
  function* polynomials() {
    for (;;) yield `I^${++made + 1}`;
  }
  for (const chunk of writeBasis(format, ring, polynomials())) if (/\^\{?4/.test(chunk)) break;
  expect(made).toBe(3);
});

test("msolve's format refuses a number field before anything is written", async () => {
  const { ring: extended } = await readSystem('x-a', { minimalPolynomial: 'a^2+1' });
  expect(() => writeBasis('msolve', extended, [])).toThrow(/number field/);
});

test('JSON holds nested and lazy values, and escapes any name', () => {
  const quoted = new PolynomialRing(rationals, ['a"b']);
  const keys = {
    count: null,
    absent: undefined,
    parts: [{ basis: ['a"b'].values(), degree: 2n }, {}],
    none: [].values(),
  };
  expect(JSON.parse([...writeJson(quoted, keys)].join(''))).toEqual({
    formatVersion: 1,
    characteristic: 0,
    variables: ['a"b'],
    order: 'dp',
    count: null,
    parts: [{ basis: ['a"b'], degree: 2 }, {}],
    none: [],
  });
});

test('LaTeX sets fractions, indices and words', () => {
  const typeset = toLatex(new PolynomialRing(rationals, ['x1', 'x12', 'y[1,-2]', 'v_max', 'theta', 'Δt']));
  expect(typeset('-3/4*x12^10*x1+y[1,-2]-v_max*theta*Δt')).toBe(
    '-\\frac{3}{4} x_{12}^{10} x_{1} + y_{1,-2} - v_{\\mathit{max}} \\theta \\mathit{\\Delta t}',
  );
});
