import { fc, test } from '@fast-check/vitest';
import { expect } from 'vitest';
import { readSystem } from '../src';
import { concat, entriesOf, replace, ropeOf, slice } from '../src/read/singular/rope';
import { polynomialsOf, refusalOf } from './helpers';

const ring = 'ring r = 0, (x,y,z), dp;\n';

/** Checks that picking the generators of I by their numbers gives these, and that there is no further one. */
async function expectNumbering(script, expected, options) {
  const count = expected.split(', ').length;
  expect(await polynomialsOf(`${script} std(ideal(I[1..${count}]));`, options)).toBe(expected);
  expect((await refusalOf(readSystem(`${script} poly f = I[${count + 1}];`, options))).message).toMatch(/no generator/);
}

// The lists are those that Singular 4.3.1 prints.
test.each([
  ['Z, x', '0, x'],
  ['ideal(), x', '0, x'],
  ['A + B', 'x, y, z'],
  ['B + A', 'y, z, x'],
  ['Z + Z, x', '0, x'],
  ['x, Z + x', 'x, x'],
  ['A + 3', '1'],
  ['B * A', 'x*y, y^2, x*z, y*z'],
  ['A * Z', '0'],
  ['x * B', 'x*y, 0, x*z, 0'],
  ['A^1', 'x, 2*x, y'],
  ['A^2', 'x^2, 2*x^2, x*y, 4*x^2, 2*x*y, y^2'],
  ['Z^0', '0'],
  ['maxideal(2)', 'z^2, y*z, y^2, x*z, x*y, x^2'],
  ['jacob(Z)', '0, 0, 0'],
  ['diff(A + B, x)', '1, 0, 0'],
  ['subst(A + B, x, y)', 'y, y, z'],
  ['homog(B, z)', 'y, 0, z, 0'],
  ['cyclic(1)', '0, x-1'],
])('%s is numbered as in Singular', (expression, expected) =>
  expectNumbering(
    `${ring}ideal Z; ideal A = 0, x, 0, x, 2x, y, 0; ideal B = y, 0, z, 0; ideal I = ${expression};`,
    expected,
  ),
);

test("a unit is one in the script's ordering, whatever the options say", async () => {
  const script = (order) => `ring r = 0, (x,y), ${order}; ideal I = ideal(y) + (1+x);`;
  await expectNumbering(script('ds'), '1', { order: 'dp' });
  await expectNumbering(script('dp'), 'y, 1+x', { order: 'ds' });
});

test('ideal() gets a warning only where the versions of Singular can differ', async () => {
  expect((await readSystem(`${ring}ideal I = ideal(), x;`)).warnings).toEqual([]);
  expect((await readSystem(`${ring}ideal I = ideal(), x; I[2] = y;`)).warnings).toEqual([
    expect.stringMatching(/4\.4/),
  ]);
});

const name = fc.constantFrom('I', 'J');
const generator = fc.constantFrom('0', 'x', '2*x', 'y', '3*y', 'z', 'x*y', 'x*z', 'y*z');
const step = fc.tuple(fc.constantFrom('+', '+', ',', '[]'), name, name, generator, fc.integer({ min: 1, max: 4 }));

test.prop([fc.array(step, { minLength: 8, maxLength: 30 })], { numRuns: 300 })(
  'assignments in any order number the generators as plain lists do',
  async (steps) => {
    const lists = { I: ['0'], J: ['0'] };
    const monic = (f) => f.replace(/^\d\*/, '');
    const statements = steps.map(([operator, target, source, f, k]) => {
      if (operator === '[]') {
        lists[target] = Array.from({ length: Math.max(k, lists[target].length) }, (_, i) => lists[target][i] ?? '0');
        lists[target][k - 1] = f;
        return `${target}[${k}] = ${f};`;
      }
      const all = [...lists[source], f];
      const kept = all.filter((g, i) => g !== '0' && all.map(monic).indexOf(monic(g)) === i);
      lists[target] = operator === ',' ? all : kept.length > 0 ? kept : ['0'];
      return `${target} = ${source} ${operator} ${f};`;
    });
    await expectNumbering(`${ring}ideal I, J; ${statements.join(' ')}`, lists.I.join(', '));
  },
);

test.prop([
  fc.array(fc.tuple(fc.nat(40), fc.boolean()), { minLength: 1, maxLength: 60, size: 'max' }),
  fc.nat(),
  fc.nat(),
])('a rope behaves as an array, and stays shallow', (pieces, a, b) => {
  let [rope, array, next] = [ropeOf([[0]]), [[0]], 1];
  for (const [length, inFront] of pieces) {
    const piece = Array.from({ length }, () => [next++]);
    rope = inFront ? concat(ropeOf(piece), rope) : concat(rope, ropeOf(piece));
    array = inFront ? [...piece, ...array] : [...array, ...piece];
  }
  const [start, end] = [a % next, b % (next + 1)];
  expect(entriesOf(slice(rope, start, end))).toEqual(array.slice(start, end));
  expect(entriesOf(replace(rope, start, [-1]))).toEqual(array.with(start, [-1]));
  expect(entriesOf(rope)).toEqual(array);
  expect(rope.height ?? 0).toBeLessThanOrEqual(1.45 * Math.log2(next + 2));
});

// Work that grows with the square of the count would exceed the limit on expansion.
test.each([
  ['I[k] = f', (k) => `I[${k}] = x-${k};`],
  ['I = I, f', (k) => `I = I, x-${k};`],
  ['I = f, I', (k) => `I = x-${k}, I;`],
  ['I = I + f', (k) => `I = I + (x-${k});`],
  ['I = I + f and I[k] = g in turn', (k) => `I = I + (x-${k}); I[${k}] = y-${k};`],
])('a script may have many statements %s', async (_, statement) => {
  const statements = Array.from({ length: 20_000 }, (_, i) => statement(i + 1));
  expect((await readSystem(`${ring}ideal I; ${statements.join('\n')}`)).polynomials).toHaveLength(20_000);
});

test('a polynomial may grow a term at a time', async () => {
  const statements = Array.from({ length: 20_000 }, (_, k) => `f = f + x^${k};`);
  expect((await readSystem(`${ring}poly f; ${statements.join('\n')}`)).polynomials[0]).toHaveLength(20_000);
});

test.each([
  ['generators in one ideal', `ideal I = x; ${'I = I, I;'.repeat(21)}`],
  ['generators in one ideal', 'ideal I; I[2000001] = x;'],
  ['entries', `ideal I = x; ${'I = I, I;'.repeat(20)} ideal J = I; ideal K = I; ideal L = I;`],
  ['entries', 'intvec w = 1..5000000;'],
])('too many %s are refused', async (what, script) => {
  expect(await refusalOf(readSystem(ring + script))).toMatchObject({
    code: 'limit',
    message: expect.stringContaining(`too many ${what}`),
  });
});
