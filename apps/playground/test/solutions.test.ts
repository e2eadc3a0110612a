import { expect, test, vi } from 'vitest';
import { Typesetter } from '../src/engine/typeset';
import { answer, drawingOf, formulasOf } from './answer';

const solving = { operation: 'solve', families: 'on', digits: '4' };
const solved = async (question) => (await answer({ ...solving, ...question })).outcome;

test.each([
  [{ input: 'x^2 = x + 1, x > 0' }, [String.raw`\frac{1 + \sqrt{5}}{2} \approx 1.618`]],
  [{ input: '2 cos(t) = 1, sin(t) > 0' }, [String.raw`\frac{\pi}{3} \approx 1.047`]],
  [{ input: 'sqrt(x + 3) = x - 3' }, ['6']],
  [{ input: 'abs(x) = 2, x != 2' }, ['-2']],
  [{ input: 'i x = 3i', imaginary: 'i' }, ['3']],
])('the solution of %j is typeset as %j', async (question, formulas) => {
  expect(formulasOf(await solved(question))).toEqual(formulas);
});

test.each([
  [{ input: 'x + y = 1' }, { '': ['x = 1 - y'], free: ['y'], 'for example': ['x = 1', 'y = 0'] }],
  [{ input: 'x^2 + y^2 + 2' }, { '': ['x^{2} + y^{2} + 2 = 0'], 'no real solution': [] }],
  [{ input: 'x y = 1, x > 0' }, { 'if (not decided)': ['x > 0'] }],
  [
    { input: 'x + a y = 1', parameters: 'a' },
    { '': ['x = 1 - a y'], free: ['y'] },
  ],
  [
    { input: 'x + y = 1', characteristic: '3' },
    { '': ['x = 1 - y'], free: ['y'] },
  ],
])('the family of %j has the lines %j', async (question, lines) => {
  const outcome = await solved(question);
  const { rows } = outcome.typeset(new Typesetter(outcome.ring)).find(({ kind }) => kind === 'lines');
  expect(Object.fromEntries(rows.map(({ label, formulas }) => [label, formulas]))).toMatchObject(lines);
  expect(outcome.isCutShort).toBeFalsy();
});

test.each([{}, { parameters: 'a' }, { characteristic: '3' }])(
  'with %j, families that run out of time are left to the field that finds them',
  async (ring) => {
    let time = 0;
    const clock = vi.spyOn(performance, 'now').mockImplementation(() => (time += 1000));
    const outcome = await solved({ input: 'x + a y = 1', families: '', ...ring }).finally(() => clock.mockRestore());
    expect(outcome.isCutShort).toBe(true);
    expect(outcome.summary).toContain('The families are left undone (“Families in full” finds them).');
  },
);

test.each(['sqrt(x) = y, x + y = 2', 'abs(x) = y', 'y = sin(x)', 'sin(t) = 1', 'x y = 1, x > 0'])(
  '%s has no figure, since the zeros of its polynomials are not its solutions',
  async (input) => {
    expect(await drawingOf(input, solving)).toBeUndefined();
  },
);

test('under an inequality only the solutions are marked, and the figure says so', async () => {
  const { figure } = await drawingOf('x^2 + y^2 = 5, x y = 2, x > y', solving);
  expect(figure.layers.flatMap(({ points }) => points).join(' ')).toBe('-1,-2 2,1');
  expect(figure.remarks.flat()).toEqual([expect.stringContaining('satisfy the inequalities')]);
});

test('a component that != rules out is not drawn, and a point that it rules out is a hole', async () => {
  const { figure } = await drawingOf('x y = 0, x != 0', solving);
  expect(figure.layers.filter(({ stroke }) => stroke).map(({ label }) => label[1].latex)).toEqual(['y = 0']);
  expect(figure.layers.find(({ mark }) => mark === 'hole').points).toEqual([[0, 0]]);
});
