import { expect, test } from 'vitest';
import { trace } from '../src/engine/trace';
import { examples } from '../src/page/examples';
import { answer, drawingOf } from './answer';

const operation = 'decompose';
const embedded = examples.Decompose['An embedded point'].input;
const space = examples.Decompose['Three dimensions at once'].input;
const layersOf = async (input, find = 'irreducible') => (await drawingOf(input, { operation, find })).figure.layers;

test.each([
  ['', 'x^3, x^2 y', '2 components; dimension 1; degree 2; 1 embedded'],
  ['', space, '3 components; dimension 2; degree 2; none embedded'],
  ['', 'x, x - 1', 'no component'],
  ['irreducible', 'x^3, x^2 y', '1 component; dimension 1; degree 1'],
  ['radical', 'x^3, x^2 y', '1 generator; dimension 1'],
  ['radical', 'x, x - 1', '1 generator; the unit ideal'],
])('the facts with find=%s for %j', async (find, input, facts) => {
  expect((await answer({ operation, find, input })).outcome.facts.join('; ')).toBe(facts);
});

test.each(['', 'irreducible', 'radical'])('with find=%s each prime is announced, typeset', async (find) => {
  const { found } = await answer({ operation, find, input: 'x z, y z' });
  expect(found.map(({ note, block }) => [block.name, note, block.rows.map(({ lead }) => lead)])).toEqual([
    ['P_{1}', 'dimension 2, degree 1', ['z']],
    ['P_{2}', 'dimension 1, degree 1', ['y', 'x']],
  ]);
});

test('the legend has the names of the listed ideals, and tells embedded points from isolated ones', async () => {
  expect(await layersOf(embedded, '')).toMatchObject([
    { label: [{ latex: 'P_{1} = Q_{1}' }, ': ', { latex: 'x^{2} - y = 0' }], stroke: 'plain', points: [] },
    { component: 2, mark: 'embedded', points: [[1, 1]] },
    { component: 3, mark: 'plain', points: [[-1, 3]] },
  ]);
});

test('the radical has the figure of the irreducible components, without embedded points', async () => {
  const layers = await layersOf(embedded, 'radical');
  expect(layers.flatMap(({ points }) => points)).toEqual([[-1, 3]]);
  expect(layers).toEqual(await layersOf(embedded));
});

test.each([
  ['x^2 + y^2', undefined, 'no real curve, only 1 real point'],
  ['(x^2 - 2)^2 + (y - 1)^2', undefined, 'no real curve, only 2 real points'],
  ['x^2 + y^2 + 1', undefined, 'no real point'],
  ['x^2 + y^2 - 10^-40', 'plain', ''],
  ['y^2 - x^2 (x - 1)', 'plain', '1 real singular point'],
  // The cusp is the only real point at a critical distance from the origin.
  ['y^4 - x^3', 'plain', '1 real singular point'],
])('the real points of %s are explained', async (input, stroke, note) => {
  expect((await layersOf(input)).map((layer) => [layer.stroke, layer.note])).toEqual([[stroke, note]]);
});

test('a projective curve is drawn on its chart, which lacks the line at infinity', async () => {
  expect((await layersOf('z (x^2 + y^2 - z^2)')).map(({ stroke, note }) => [stroke, note])).toEqual([
    [undefined, expect.stringContaining('line at infinity')],
    ['plain', ''],
  ]);
});

test('points that are not real are counted, in front of the equations', async () => {
  expect(await layersOf('x^3 = 2, y = x')).toMatchObject([
    { note: '3 isolated points, 1 of them real', points: [[expect.closeTo(1.26), expect.closeTo(1.26)]] },
    { stroke: 'faint' },
    { stroke: 'faint' },
  ]);
});

test('the first view shows each curve, also one that is far from the points', async () => {
  const { figure, polynomials } = await drawingOf('(x - 50) y, (x - 50) (x^2 - 1)', { operation });
  expect(polynomials.map((f) => trace(f, figure.view).length > 0)).toEqual([true]);
});

test('curves beyond the colours and dashes are counted', async () => {
  const lines = Array.from({ length: 26 }, (_, k) => `(y - ${k} x)`).join('*');
  const { figure } = await drawingOf(lines, { operation, find: 'irreducible' });
  expect([figure.layers.length, figure.remarks]).toEqual([24, [['Not drawn: 2 more components.']]]);
});
