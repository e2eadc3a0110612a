import { readSystem } from '@modlift/formats';
import { Run } from '@modlift/modular';
import { expect, test } from 'vitest';
import { solve } from '../src';
import { loadGenericSolving } from '../src/internal';

const options = { threads: 1, seed: 1 };
const solved = (input, unknowns, more = {}) => solve(input, { unknowns, ...options, ...more });

async function written(input, unknowns, format) {
  const { solveGenerically, writeGenericSolutions } = await loadGenericSolving();
  const system = await readSystem(input, { unknowns, denominators: true });
  return [...writeGenericSolutions(format, system.ring, await solveGenerically(system, Run.of(options), {}))].join('');
}

/** NaN if a square root is not real. */
function evaluate(expression, values) {
  const script = expression.replaceAll('^', '**').replace(/(?<=^|\()-/g, '0-');
  return new Function('sqrt', ...Object.keys(values), `return ${script}`)(Math.sqrt, ...Object.values(values));
}

test.each([
  ['a*x^2+b*x+c', 'x'],
  ['x^2+y^2 = c^2, a*x+b*y = 1', 'x,y'],
  ['x^2+y^2 = a^2, (x-c)^2+y^2 = b^2', 'x,y'],
  ['x^2+y^2 = c^2+b^2, x*y = a', 'x,y'],
  ['x^2 = a, (y-x)^2 = 12*c, z = x*y/b', 'x,y,z'],
  ['x^4-c^2*x^2+b', 'x'],
  ['x*(1-x/c) = a*x*y/(1+x), y*(b*x/(1+x)-2)', 'x,y'],
  ['x = (a-b)^2*(2*c+4)/(3*a*(b+c)^2), y^2/5 = -b*(a-c)^2', 'x,y'],
])('the closed forms for %s have the values of the real solutions', async (input, unknowns) => {
  const generic = await solved(input, unknowns);
  const text = (numbers) => numbers.map((n) => Number(Number(n).toPrecision(8)) + 0).join();
  let compared = 0;
  for (const point of [
    { a: 3, b: 5, c: 7 },
    { a: 5, b: -4, c: 3 },
    { a: -2, b: 7, c: 6 },
  ]) {
    expect(generic.assuming.map((f) => evaluate(f, point))).not.toContain(0);
    const truth = await solve(
      input.replace(/[abc]/g, (name) => `(${point[name]})`),
      options,
    );
    const values = generic.solutions.map(({ values }) =>
      Object.values(values).map(({ closedForm }) => evaluate(closedForm, point)),
    );
    const real = values.filter((numbers) => !numbers.some(Number.isNaN));
    expect(real.map(text).sort()).toEqual(
      truth.solutions.map(({ values }) => text(Object.values(values).map(({ re }) => re))).sort(),
    );
    compared += real.length;
  }
  expect(compared).toBeGreaterThan(1);
});

test('a rational function is exact, a square root is a closed form, and the rest is in a root', async () => {
  const { count, assuming, solutions } = await solved('(x^2-a)*(x^3-x-a), y = 1/a, z = x^2', 'x,y,z');
  expect([count, assuming]).toEqual([5, ['a', '27*a^2-4', 'a^2-3*a+1']]);
  expect(solutions.map(({ root }) => root)).toEqual([
    undefined,
    undefined,
    { name: 'x', polynomial: 'x^3-x-a', count: 3 },
  ]);
  expect(solutions[1].values).toMatchObject({ x: { re: 'sqrt(a)', closedForm: 'sqrt(a)' }, y: { exact: '1/a' } });
  expect(solutions[1].values.x).not.toHaveProperty('exact');
  expect(solutions[2].values.z).toEqual({ re: 'x^2', im: '0', inRoot: 'x^2' });
});

test('a divisor that cancels is still assumed not to vanish', async () => {
  expect((await solved('a*x/a = 1', 'x')).assuming).toEqual(['a']);
  expect((await solved('(x-1)/(a*(x-b)) = 0', 'x')).assuming).toEqual(['a', 'b-1']);
});

test('parameters that the input declares need no option', async () => {
  const { solutions, assuming } = await solve('ring r = (7,a),(x),dp; ideal i = a*x-2;', options);
  expect([solutions[0].values.x.exact, assuming]).toEqual(['2/a', ['a']]);
});

test('the text has the assumptions and a block for each solution', async () => {
  expect(await written('a*x = 1, x + y = b', 'x,y', 'text')).toBe(
    '# for generic a, b: 1 solution\n# certainty: probable\nassuming a ≠ 0\n\nsolution 1\n  x = 1/a\n  y = (a*b-1)/a\n',
  );
  expect(await written('(x^3-a)^2, y = x^2', 'x,y', 'text')).toContain(
    'solutions 1 to 3, multiplicity 2\n  for each root x of x^3-a\n  y = x^2\n',
  );
  expect(await written('x = a, x = a+1', 'x', 'text')).toContain('# for all a: no solution');
  expect(await written('x = a*y', 'x,y', 'text')).toContain('infinitely many solutions');
});

test('LaTeX has fractions, roots and the names of Greek letters', async () => {
  const latex = await written('alpha*x^2+b*x = 1', 'x', 'latex');
  expect(latex).toContain('\\text{assuming:} \\quad & \\alpha \\neq 0');
  expect(latex).toContain('x = \\frac{-b - \\sqrt{b^{2} + 4 \\alpha}}{2 \\alpha}');
});

test('the JSON has no digits', async () => {
  expect(JSON.parse(await written('a*x = 1', 'x', 'json'))).toMatchObject({
    parameters: ['a'],
    count: 1,
    assuming: ['a'],
  });
  const { solutions } = JSON.parse(await written('a*x = 1', 'x', 'json'));
  expect(solutions).toEqual([{ multiplicity: 1, values: { x: { exact: '1/a', closedForm: '1/a' } }, branch: 0 }]);
});
