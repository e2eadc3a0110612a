import { test } from '@fast-check/vitest';
import { createInlineExecutor, type Executor } from '@modlift/modular';
import { dimensionAndDegree, substitute, totalDegree } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { adjoint, methods, tasks } from '../src';
import { characteristics, imageOf, parametrization, planeCurves, sextic, system, texts } from './curves';

const seeded = { seed: 1 };

test.prop([parametrization('xy', 5), characteristics], { numRuns: 25 })(
  'the image of a parametrization has genus 0, and the degree of its adjoint ideal is delta',
  async (equations, characteristic) => {
    const [ring, curve] = await imageOf('xy', equations, characteristic);
    const found = await adjoint(ring, curve, seeded);
    const n = totalDegree(curve[0]);
    expect([found.genus, found.delta]).toEqual([0, (n * n - 3 * n + 2) / 2]);
    expect(Number(dimensionAndDegree(found.leadingMonomials, 3).degree)).toBe(found.delta);
  },
);

test.prop([parametrization('xyw', 4), characteristics], { numRuns: 6 })(
  'the image of a parametrization in space has genus 0',
  async (equations, characteristic) => {
    expect((await adjoint(...(await imageOf('xyw', equations, characteristic)), seeded)).genus).toBe(0);
  },
);

const entries = fc.array(fc.integer({ min: -2, max: 2 }), { minLength: 6, maxLength: 6 });

test.prop([fc.constantFrom(...planeCurves), entries], { numRuns: 6 })(
  'a projective change of coordinates keeps the genus',
  async ([, equation, genus], [a, b, c, d, e, f]) => {
    const [ring, curve] = system('xyz', equation);
    const shears = [`x+(${a})*y+(${b})*z,y+(${c})*z,z`, `x,y+(${d})*x,z+(${e})*x+(${f})*y`];
    const moved = shears.reduce((form, shear) => substitute(ring, form, system('xyz', shear)[1]), curve[0]);
    expect((await adjoint(ring, [moved], seeded)).genus).toBe(genus);
  },
);

test.each(planeCurves)(
  'all methods agree on %s, and degree n − 3 has the canonical series',
  async (_, f, genus, delta) => {
    const [ring, curve] = system('xyz', f);
    const expected = texts(await adjoint(ring, curve, seeded));
    for (const method of methods) {
      const found = await adjoint(ring, curve, seeded, { method });
      expect([texts(found), found.genus, found.delta, found.certainty]).toEqual([expected, genus, delta, 'probable']);
    }
    expect(texts(await adjoint(ring, curve, seeded, { degree: totalDegree(curve[0]) - 3 }))).toHaveLength(genus);
  },
);

test.each(methods)('%s finds the conductor of a space curve, also in characteristic 2', async (method) => {
  for (const characteristic of [0, 2]) {
    const found = await adjoint(...system('xyw', 'y^2-x*w,x^3-y*w,w^2-x^2*y', characteristic), seeded, { method });
    expect([texts(found), found.genus, found.delta]).toEqual([['w', 'y', 'x'], 0, 2]);
  }
});

test('an affine curve stands for its closure, in the given ordering', async () => {
  const found = await adjoint(...system('xy', 'y^3-x^5', 0, 'lp'), seeded);
  expect([found.ring.variables, found.ring.ordering.name]).toEqual([['x', 'y', 'z'], 'lp']);
  expect(texts(found)).toEqual(['y^2*z', 'x*y*z', 'x^2*y', 'x^3']);
});

test('an ideal that is not saturated gives the same curve', async () => {
  expect(await adjoint(...system('xyz', 'x*z,y*z,z^2'), seeded)).toMatchObject({ genus: 0, delta: 0 });
});

test('a graded piece is in reduced echelon form', async () => {
  const piece = async (degree: number) => texts(await adjoint(...system('xyz', sextic), seeded, { degree }));
  expect(await piece(0)).toEqual([]);
  expect(await piece(2)).toEqual(['y*z', 'y^2', 'x*y', 'x^2+2*x*z-24*z^2']);
});

test.each(methods)('%s proves its result', async (method) => {
  const curve = system('xyz', 'y^2*z^3-x^3*(x-z)^2');
  const proved = await adjoint(...curve, { ...seeded, prove: true }, { method });
  expect([texts(proved), proved.certainty]).toEqual([texts(await adjoint(...curve, seeded)), 'proved']);
});

test('a proof catches what the test prime misses', async () => {
  const firstPrimes = [268435399, 268435367, 268435361, 268435337, 268435331, 268435313];
  const product = firstPrimes.reduce((all, prime) => all * BigInt(prime), 1n);
  for (const equation of [`y^2*z-x^3-x^2*z-${product}*z^3`, `y^2*z^3-x^5-x^4*z-${product}*x^3*z^2`]) {
    const genusWith = async (prove: boolean) =>
      (await adjoint(...system('xyz', equation), { ...seeded, firstPrimes, prove })).genus;
    expect([await genusWith(false), await genusWith(true)]).toEqual([0, 1]);
  }
});

test('primes at which the curve or a derivative degenerates do no harm', async () => {
  const curve = system('xyz', '3*y^2*z^3-2*x^5-7*x^3*z^2');
  const found = await adjoint(...curve, { ...seeded, firstPrimes: [5, 2, 3, 7], prove: true });
  expect([texts(found), found.genus]).toEqual([texts(await adjoint(...curve, seeded)), 1]);
});

test('components of the singular locus go to the workers, who are sent only tasks that they serve', async () => {
  const inline = createInlineExecutor();
  const names: string[] = [];
  const executor: Executor = {
    concurrency: 2,
    run(task, shared, args, signal) {
      names.push(task.name);
      return inline.run(task, structuredClone(shared), structuredClone(args), signal);
    },
  };
  for (const method of methods) {
    expect((await adjoint(...system('xyz', 'y^3*z^2-x^5'), { ...seeded, executor }, { method })).genus).toBe(0);
  }
  expect(names).toContain('curves/conductor');
  expect(tasks.map(({ name }) => name)).toEqual(expect.arrayContaining([...new Set(names)]));
});
