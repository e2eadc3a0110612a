import { readSystem } from '@modlift/formats';
import { expressionToLatex } from '@modlift/formats/internal';
import { Run } from '@modlift/modular';
import { expect, test } from 'vitest';
import { solveInNumbers } from '../src/solve-numbers';
import { writeSolutions } from '../src/write/solutions';

async function written(format, input, families = true) {
  const system = await readSystem(input, { denominators: true, translates: true });
  return [...writeSolutions(format, await solveInNumbers(system, Run.of(), { digits: 4, families }))].join('');
}

test.each(['text', 'latex'])(
  'in %s, families that are left undone come with their unknowns and a way on',
  async (format) => {
    const text = await written(format, 'E = x + y, x = y', false);
    expect(text).toContain('infinitely many solutions in the 3 unknowns E, x, y: they form a set of dimension 1');
    expect(text).toContain('counts complex solutions');
    expect(text).toContain('--families');
  },
);

test('the text has the isolated solutions, and then each family', async () => {
  expect((await written('text', '(x*y-1)*(x^2-2), (x*y-1)*y, x > 0')).split('\n').slice(1)).toEqual([
    '# there is a real solution',
    '# 1 isolated real solution',
    '# certainty: probable',
    ' x                 y',
    ' sqrt(2) ≈ 1.414   0',
    '',
    'family 1, of dimension 1',
    '  x = 1/y',
    '  free: y',
    '  from: x*y-1 = 0',
    '  if (not decided): x > 0',
    '  for example: x = 1, y = 1',
    '',
  ]);
});

test('LaTeX typesets closed forms, angles and families', async () => {
  expect(await written('latex', 'x^2 = x + 1, x > 0, 2*sin(t) = 1')).toContain(
    '\\frac{5 \\pi}{6} \\approx 2.618 & \\frac{1 + \\sqrt{5}}{2} \\approx 1.618',
  );
  expect(await written('latex', 'x*y = 1, x >= 1')).toContain('& x = \\frac{1}{y} \\\\');
});

test.each([
  [
    '-3/4*x(1)^2+abs(y-1) <= (1-sqrt(5))/2',
    '-\\frac{3}{4} x_{1}^{2} + \\left|y - 1\\right| \\le \\frac{1 - \\sqrt{5}}{2}',
  ],
  [
    '((y+1)^(1/3))*surd(y,5) != cos(pi/7)^2',
    '((y + 1)^{1/3}) \\sqrt[5]{y} \\neq \\cos\\left(\\frac{\\pi}{7}\\right)^{2}',
  ],
  ['(y^(1/3))^2*(y+1)/(y*x(1))', '\\frac{(y^{1/3})^{2} (y + 1)}{y x_{1}}'],
])('%s is typeset', (text, latex) => {
  expect(expressionToLatex(['x(1)', 'y'])(text)).toBe(latex);
});

test('the root of −1 is written as the digits write it', async () => {
  const system = await readSystem('z^2 = 2*I', { imaginary: 'I', translates: true });
  const found = await solveInNumbers(system, Run.of(), { digits: 2, complex: true });
  expect([...writeSolutions('text', found)].join('')).toContain(' 1+i ≈ 1.0 + 1.0i');
  expect([...writeSolutions('json', found)].join('')).toContain('"closedForm": "1+sqrt(-1)"');
});
