import { inspect } from 'node:util';
import fc from 'fast-check';
import { solve } from 'modlift';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { distance, evaluate, pointOf } from './complex-numbers';

const small = fc.integer({ min: -6, max: 6 });
const formsOf = async (input, options) =>
  (await solve(input, options)).solutions.map(({ values }) => values.x.closedForm);

propertyWithShares([fc.array(small, { minLength: 9, maxLength: 9 })], {
  numRuns: 20,
  shares: { deep: 0.4, real: 0.3 },
})(
  'every coordinate of a tower of quadratic equations has a closed form, with its value',
  async ([a, b, c, d, e, f, g, h, i]) => {
    const tower = [
      `u^2+(${a})*u+(${b})`,
      `v^2+(${c})*u*v+(${d})*u+(${e})`,
      `w^2+(${f})*v+(${g})*u+(${h})`,
      `x=w+(${i})*v`,
    ];
    const { solutions, representation } = await solve(tower, { complex: true, seed: 1 });
    for (const { values } of solutions) {
      for (const [name, z] of Object.entries(pointOf(values))) {
        expect(values[name].closedForm).toMatch(/^(sqrt|[\d+\-*/()])+$/);
        expect(distance(evaluate(values[name].closedForm), z)).toBeLessThan(1e-6);
        // A real number needs no root of a negative one.
        if (z[1] === 0)
          expect(new Function('sqrt', `return ${values[name].closedForm}`)(Math.sqrt)).toBeCloseTo(z[0], 6);
      }
    }
    return {
      deep: representation.branches.some(({ degree }) => degree === 8),
      real: solutions.some(({ real }) => real),
    };
  },
);

test.each([
  ['x^2=x+1', '(1+sqrt(5))/2'],
  ['9*x^2=8', '2*sqrt(2)/3'],
  ['3*x=2', '2/3'],
  ['x^4-10*x^2+1', 'sqrt(2)+sqrt(3)'],
  ['x^4=2', 'sqrt(sqrt(2))'],
  ['x=1+sqrt(6)+sqrt(3)+sqrt(2)', '1+sqrt(2)+sqrt(3)+sqrt(6)'],
  ['x=sqrt(3+2*sqrt(2))', '1+sqrt(2)'],
  ['x^2=2, y^5=y+1', 'sqrt(2)'],
  ['x^3=2', undefined],
  ['x^4=x+1', undefined],
])('the largest x with %s is %s', async (input, form) => {
  expect((await formsOf(input, { prove: true })).at(-1)).toBe(form);
});

test("Gauss's cosine of the regular 17-gon is found", async () => {
  const [form] = await formsOf('x = cos(2*pi/17)');
  expect(evaluate(form)[0]).toBeCloseTo(Math.cos((2 * Math.PI) / 17), 13);
});

test('two roots that agree in a hundred digits get their own forms', async () => {
  expect(await formsOf('(10^100*(x-1))^2 = 2')).toEqual(
    ['-', '+'].map((sign) => `(${10n ** 100n}${sign}sqrt(2))/${10n ** 100n}`),
  );
});

propertyWithShares([fc.integer({ min: 2, max: 10 ** 9 }), fc.integer({ min: 1, max: 20 })], {
  numRuns: 40,
  shares: { few: 0.3 },
})('plain numbers are the nearest doubles, whatever the digits', async (n, digits) => {
  const { points, solutions } = await solve([`x^2=${n}`, `7*y=${n}`, `z^2=-${n}`], { digits, complex: true });
  expect(points).toEqual([]);
  expect(pointOf(solutions[3].values)).toEqual({ x: [Math.sqrt(n), 0], y: [n / 7, 0], z: [0, Math.sqrt(n)] });
  expect((await solve(`x^2=${n}`, { digits })).points).toEqual([{ x: -Math.sqrt(n) }, { x: Math.sqrt(n) }]);
  return { few: digits < 15 };
});

test('points are residues over a small prime field, and are refused where they would mislead', async () => {
  expect((await solve('x^2=2', { characteristic: 7 })).points).toEqual([{ x: 3 }, { x: 4 }]);
  for (const options of [{ characteristic: 'bn254' }, { characteristic: '2^4' }, { parameters: 'b', variables: 'x' }]) {
    const result = await solve('x=1', options);
    expect(() => result.points).toThrow('read solutions instead');
    expect(structuredClone(result).count).toBe(1);
    expect(inspect(result)).toContain("exact: '1'");
  }
});

test('the console shows the values, and names what it leaves out', async () => {
  const shown = inspect(await solve('x^2=2'));
  expect(shown).toContain('points: [ { x: -1.4142135623730951 }, { x: 1.4142135623730951 } ]');
  expect(shown).toContain("closedForm: 'sqrt(2)'");
  expect(shown).toMatch(/\} and .*representation.*statistics$/);
  expect(shown).not.toContain('[Object]');
});
