import { PolynomialRing, rationals } from '@modlift/polynomial';
import katex from 'katex';
import { expect, test } from 'vitest';
import { draw } from '../src/engine/drawing';
import { typesetRing } from '../src/engine/ring';
import { trace } from '../src/engine/trace';
import { Typesetter } from '../src/engine/typeset';
import { examples } from '../src/page/examples';
import { fromFragment, toFragment } from '../src/page/link';
import { SIDE } from '../src/protocol';
import { answer, drawingOf, formulasOf } from './answer';

const plane = new PolynomialRing(rationals, ['x', 'y']);

/** The points of a traced path, in the coordinates of the plane. */
function pointsOf(f, view) {
  return [...trace(f, view).matchAll(/[ML](\S+) ([^ML]+)/g)].map(([, across, down]) => [
    view.centre[0] + view.radius * ((2 * across) / SIDE - 1),
    view.centre[1] - view.radius * ((2 * down) / SIDE - 1),
  ]);
}

test.each([
  ['(x-3)^2+(y+1)^2-1', 1],
  ['10^400*((x-3)^2+(y+1)^2-1)', 1],
  ['(x-3*10^100)^2+(y+10^100)^2-10^200', 1e100],
])('the path of %s is its circle', (text, unit) => {
  const points = pointsOf(plane.parse(text), { centre: [2.5 * unit, -0.75 * unit], radius: 2 * unit });
  expect(points.length).toBeGreaterThan(900);
  for (const [x, y] of points) expect(Math.hypot(x / unit - 3, y / unit + 1)).toBeCloseTo(1, 3);
});

test('tangent branches are drawn up to the point where they meet, and a near miss is not drawn', () => {
  const view = { centre: [0, 0], radius: 1 };
  const heights = pointsOf(plane.parse('x^2-y^8'), view).map(([, y]) => Math.abs(y));
  expect(Math.min(...heights)).toBeLessThan(0.05);
  expect(pointsOf(plane.parse('x^2+y^8+10^-9'), view)).toEqual([]);
});

test('a repeated factor is drawn, though the sign does not change across it', async () => {
  const { figure, polynomials } = await drawingOf('(x-y)^2*(x+y-2)');
  expect(figure.layers.at(-1).points).toEqual([[1, 1]]);
  expect(pointsOf(polynomials[0], figure.view).some(([x, y]) => x > 2 && Math.abs(x - y) < 0.01)).toBe(true);
});

test.each(['(x^2-1)^2 = y^2*(3+2*y)', '(x^2-z^2)^2 = y^2*z*(3*z+2*y)'])(
  'the adjoint drawn for %s is a conic through its three nodes',
  async (curve) => {
    const { figure, polynomials } = await drawingOf(curve);
    const { points } = figure.layers[2];
    expect(points.join(' ')).toBe('-1,0 0,-1 1,0');
    expect(figure.layers.map(({ stroke }) => stroke)).toEqual(['plain', 'adjoint', undefined]);
    expect(polynomials[1][0].monomial).toEqual([2, 0]);
    const adjoint = pointsOf(polynomials[1], figure.view);
    for (const [a, b] of points) expect(adjoint.some(([x, y]) => Math.hypot(x - a, y - b) < 0.01)).toBe(true);
  },
);

test.each(['x + y = 1000', '(x-500)^2 + y^2 = 1/100', 'x^2 = y^2, x^2 = x*y', 'x^200 = y, y = 1'])(
  'the first view of %s shows its curve',
  async (input) => {
    const { figure, polynomials } = await drawingOf(input);
    expect(pointsOf(polynomials[0], figure.view).length).toBeGreaterThan(200);
  },
);

test.each(['x + y + z - 1', 'x,y\n7\nx^2+y^2-1'])('%j has no figure', async (input) => {
  expect(await drawingOf(input)).toBeUndefined();
});

test('a result is called shortened exactly when something is left out', () => {
  const typeset = (...list) => {
    const typesetter = new Typesetter(plane);
    return { text: JSON.stringify(typesetter.basis(list)), shortened: typesetter.shortened };
  };
  expect(typeset('x^2-1/2*y').shortened).toBe(false);
  expect(typeset(`x-${'7'.repeat(500)}`)).toEqual({ text: expect.stringContaining('488'), shortened: true });
  const long = plane.format(plane.parse('(x+y+1)^30'));
  expect(typeset(long)).toEqual({ text: expect.stringMatching(/\d+ more terms/), shortened: true });
  expect(typeset(...new Array(1000).fill('x'))).toEqual({
    text: expect.stringMatching(/\d+ more poly/),
    shortened: true,
  });
});

const quickExamples = Object.values(examples)
  .flatMap(Object.entries)
  .filter(([title]) => !/Cyclic [78]/.test(title));

test.each(quickExamples)('the example "%s" is computed, typeset and written in each format', async (_, question) => {
  const { outcome } = await answer(question);
  const formulas = formulasOf(outcome);
  expect(formulas).not.toEqual([]);
  for (const latex of formulas) expect(katex.renderToString(latex)).toContain('katex-html');
  // Twice, since a result can be copied more than once.
  const write = () => outcome.formats.map((format) => [...outcome.write(format)]);
  expect(write()).toEqual(write());
});

test('a link gives back any text, and one of a later version is refused', () => {
  const question = { operation: 'solve', input: 'α + x² = 1 # &prove=on %zz\n<b>' };
  expect(fromFragment(toFragment(question))).toMatchObject({ ...question, prove: '' });
  expect(toFragment({ input: '+'.repeat(400_000) })).toBeUndefined();
  expect(() => fromFragment('#v=2&input=x')).toThrow(/later version/);
});

test('a link without the later fields is read with those left empty', () => {
  const question = fromFragment('#v=1&operation=solve&complex=on&input=x%5E2+%3D+2');
  expect(question).toMatchObject({ operation: 'solve', complex: 'on', input: 'x^2 = 2', families: '', second: '' });
});

test('advice names the fields of the form, and a file for a peer comes with its warnings', async () => {
  await expect(answer({ input: 'x + y, xy' })).rejects.toThrow('the field “Variables”');
  const { outcome } = await answer({ input: 'x^70000 - 2' });
  const warnings = [];
  expect([...outcome.write('msolve', { onWarning: (text) => warnings.push(text) })].join('')).toContain('x^70000');
  expect(warnings).toEqual([expect.stringContaining('msolve will misread')]);
});

test('solutions over a number field have a column for its generator', async () => {
  const { outcome } = await answer({
    operation: 'solve',
    input: 'x = r + 1',
    minimalPolynomial: 'r^2 - 2',
    digits: '3',
  });
  const [{ head, rows }] = outcome.typeset(new Typesetter(outcome.ring));
  expect([head, ...rows].map((row) => row.map(([{ latex }]) => latex))).toEqual([
    ['x', 'r'],
    [String.raw`1 - \sqrt{2} \approx -0.414`, String.raw`-\sqrt{2} \approx -1.41`],
    [String.raw`1 + \sqrt{2} \approx 2.41`, String.raw`\sqrt{2} \approx 1.41`],
  ]);
});

test('a decomposition over a number field splits what is prime over Q', async () => {
  const { outcome } = await answer({ operation: 'decompose', input: 'x^2 + 1', minimalPolynomial: 'i^2 + 1' });
  expect(outcome.facts).toEqual(['2 components', 'dimension 0', 'degree 2']);
  expect(JSON.parse([...outcome.write('json')].join('')).components).toMatchObject([
    { prime: ['x+i'] },
    { prime: ['x-i'] },
  ]);
});

test('with parameters, a short quotient is a fraction, a long one can be broken, and nothing is drawn', async () => {
  const { system, outcome } = await answer({ input: 'x = 2a/(b+1), (a+b)^30*y = a', parameters: 'a, b' });
  const typesetter = new Typesetter(outcome.ring);
  const [{ rows }] = outcome.typeset(typesetter);
  expect(rows.map(({ rest }) => rest)).toEqual([
    expect.stringMatching(/^ - a\/\(a\^\{30\} \+ 30 a\^\{29\} b .*more terms\)\}\)$/),
    String.raw` - \frac{2 a}{b + 1}`,
  ]);
  expect(typesetter.shortened).toBe(true);
  expect(typesetRing(outcome.ring)[1].latex).toBe(String.raw`\mathbb{Q}(a,b)[x,y]`);
  expect(await draw(system, outcome)).toBeUndefined();
});

test('solutions with parameters are formulas under their assumptions, and a long one is left out', async () => {
  const { outcome } = await answer({ operation: 'solve', input: 'a x^2 = 1, y = (b+2)^90', parameters: 'a, b' });
  const typesetter = new Typesetter(outcome.ring);
  const [{ rows }] = outcome.typeset(typesetter);
  expect(rows.slice(0, 3)).toEqual([
    { title: 'assuming', latex: String.raw`a \neq 0` },
    { title: 'solution 1', latex: String.raw`x = \frac{-\sqrt{a}}{a}` },
    { title: '', latex: expect.stringContaining('a formula of') },
  ]);
  expect([outcome.summary, typesetter.shortened]).toEqual([['For generic a, b: 2 solutions.'], true]);
});
