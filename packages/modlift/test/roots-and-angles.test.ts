import fc from 'fast-check';
import { solve } from 'modlift';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { distance, evaluate, pointOf, vanishes } from './complex-numbers';

const small = fc.integer({ min: -4, max: 4 });
const nonzero = fc.constantFrom(-3, -2, -1, 1, 2, 3);
const xs = async (input, options) => (await solve(input, options)).points.map(({ x }) => x);

/** How each function is written, the power that undoes it, and whether its value may be negative. */
const kinds = [
  { write: (f) => `sqrt(${f})`, index: 2 },
  { write: (f) => `(${f})^(1/3)`, index: 3 },
  { write: (f) => `(${f})^(1/4)`, index: 4 },
  { write: (f) => `cbrt(${f})`, index: 3, isSigned: true },
  { write: (f) => `abs(${f})`, index: 1 },
];
const someTerm = fc.record({ kind: fc.constantFrom(...kinds), factor: nonzero, slope: nonzero, value: small });

propertyWithShares([small, fc.array(someTerm, { minLength: 1, maxLength: 2 }), nonzero], {
  numRuns: 60,
  shares: { extraneous: 0.6, several: 0.1 },
})(
  'of the zeros of the translated system, just the solutions are listed, and the planted one',
  async (x0, terms, slope) => {
    const parts = terms.map(({ kind, factor, slope, value }, i) => {
      const planted = kind.isSigned ? value : Math.abs(value);
      const argument = `(${slope})*(x-(${x0}))+(${kind.index === 1 ? value : planted ** kind.index})`;
      const definition = kind.index === 1 ? `r${i}^2-(${argument})^2` : `r${i}^${kind.index}-(${argument})`;
      return { definition, with: (text) => `(${factor})*(${text ?? kind.write(argument)}-(${planted}))` };
    });
    const rest = `(${slope})*(x-(${x0}))*(x-1)`;
    const equation = [...parts.map((part) => part.with()), rest].join('+');
    const { solutions, count, points } = await solve(equation, { complex: true, seed: 1 });
    expect(points).toContainEqual({ x: x0 });
    expect(solutions).toHaveLength(count);
    expect((await solve(equation, { seed: 2 })).count).toBe(count);

    const cleared = [
      [...parts.map((part, i) => part.with(`r${i}`)), rest].join('+'),
      ...parts.map((part) => part.definition),
    ];
    const candidates = (await solve(cleared, { complex: true, seed: 1 })).solutions.map(
      ({ values }) => pointOf(values).x,
    );
    const listed = solutions.map(({ values }) => pointOf(values).x);
    for (const x of listed) expect(vanishes(equation, { x })).toBe(true);
    for (const x of candidates)
      expect(listed.filter((z) => distance(x, z) < 1e-9)).toHaveLength(Number(vanishes(equation, { x })));
    return { extraneous: candidates.some((x) => !vanishes(equation, { x })), several: count > 1 };
  },
);

const someRelation = fc.tuple(small, small, small, fc.constantFrom('<', '<=', '>', '>=', '!='));

propertyWithShares(
  [fc.uniqueArray(small, { minLength: 3, maxLength: 5 }), fc.array(someRelation, { minLength: 1, maxLength: 2 })],
  {
    numRuns: 40,
    shares: { some: 0.4, onBoundary: 0.2 },
  },
)('inequalities keep just the points that satisfy them, also on their boundaries', async (roots, relations) => {
  // The points are √2·(k, k²), so a boundary is met by an exact cancellation.
  const system = [roots.map((k) => `(x-(${k})*sqrt(2))`).join('*'), 'sqrt(2)*y=x^2'];
  const conditions = relations.map(([a, b, c, sign]) => `(${a})*x+(${b})*y ${sign} (${a * c + b * c * c})*sqrt(2)`);
  const sides = (k) => relations.map(([a, b, c, sign]) => [a * (k - c) + b * (k * k - c * c), sign]);
  const kept = roots.filter((k) => sides(k).every(([value, sign]) => new Function(`return ${value} ${sign} 0`)()));
  const { points, count } = await solve([...system, ...conditions], { seed: 1 });
  expect(points.map(({ x }) => Math.round(x / Math.SQRT2))).toEqual(kept.toSorted((a, b) => a - b));
  expect(count).toBe(kept.length);
  return {
    some: kept.length > 0 && kept.length < roots.length,
    onBoundary: roots.some((k) => sides(k).some(([value]) => value === 0)),
  };
});

const twelfths = fc.integer({ min: -11, max: 12 });

propertyWithShares([twelfths, twelfths, fc.integer({ min: 1, max: 3 })], { numRuns: 12, shares: { bent: 0.6 } })(
  'a robot arm reaches a planted point with the planted angles, and with the other elbow',
  async (p, q, length) => {
    const arm = ['cos', 'sin'].map(
      (f) => `4*${f}(a)+${length}*${f}(a+b)-4*${f}(${p}*pi/12)-${length}*${f}(${p + q}*pi/12)`,
    );
    const { solutions, count } = await solve(arm, { seed: 1 });
    const bent = q % 12 !== 0;
    expect([count, solutions.length]).toEqual(bent ? [2, 2] : [1, 1]);
    for (const { values } of solutions) expect(arm.every((f) => vanishes(f, pointOf(values)))).toBe(true);
    const inTwelfths = ({ multipleOfPi, exact }) => Math.round(12 * evaluate(multipleOfPi ?? exact ?? 'none')[0]);
    expect(solutions.map(({ values }) => [inTwelfths(values.a), inTwelfths(values.b)])).toContainEqual([p, q]);
    return { bent };
  },
);

propertyWithShares([nonzero, small, small, small], { numRuns: 20, shares: { mixed: 0.3 } })(
  'a trigonometric polynomial of degree 2 has four zeros in a period',
  async (a, b, c, d) => {
    const f = `(${a})*sin(2*x)+(${b})*cos(x+pi/3)+(${c})*sin(x)+(${d})`;
    const { solutions, points } = await solve(f, { complex: true, seed: 1 });
    expect(solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0)).toBe(4);
    for (const { values } of solutions) {
      expect(vanishes(f, pointOf(values))).toBe(true);
      expect(values.x.nearest.re > -Math.PI && values.x.nearest.re <= Math.PI).toBe(true);
    }
    expect(new Set(solutions.map(({ values }) => `${pointOf(values).x}`)).size).toBe(solutions.length);
    return { mixed: points.length > 0 && points.length < solutions.length };
  },
);

test('the digits of angles are right', async () => {
  const valuesOf = async (input, options) => (await solve(input, options)).solutions.map(({ values }) => values.x);
  const [pi] = await valuesOf('cos(x) = -1', { digits: 50 });
  expect(pi).toMatchObject({ re: '3.1415926535897932384626433832795028841971693993751', multipleOfPi: '1' });
  // cosh(log 2) = 5/4
  const [, log] = await valuesOf('cos(x) = 5/4', { digits: 30, complex: true });
  expect([log.re, log.im, log.nearest.im]).toEqual(['0', '0.693147180559945309417232121458', Math.LN2]);
  expect((await valuesOf('sin(x) = 10^(-400)', { digits: 3 })).map(({ re }) => re)).toEqual(['1.00e-400', '3.14']);
  expect((await valuesOf('sin(x) = 1/2 + 10^(-30)')).map((x) => x.multipleOfPi)).toEqual([undefined, undefined]);
  expect(await xs('tan(x) = 1')).toEqual([(-3 * Math.PI) / 4, Math.PI / 4]);
});

test('the sign of a tiny imaginary part picks the principal root', async () => {
  const rootOf = async (sign) =>
    (await solve(`x = sqrt(-1 ${sign} I/10^200)`, { imaginary: 'I', complex: true })).solutions;
  expect((await rootOf('+')).map(({ values }) => values.x.nearest)).toEqual([{ re: 5e-201, im: 1 }]);
  expect((await rootOf('-')).map(({ values }) => values.x.nearest)).toEqual([{ re: 5e-201, im: -1 }]);
});

test('related roots of numbers have their true signs', async () => {
  expect(await solve('(sqrt(2)*sqrt(3) + sqrt(6))*x = 0', { families: false })).toMatchObject({
    count: 1,
    points: [{ x: 0 }],
  });
  expect(await solve('(sqrt(2)*sqrt(3) - sqrt(6))*x = 0', { families: false })).toMatchObject({ count: null });
  expect(await solve('(x + y)/(sqrt(2)*sqrt(3) - sqrt(6)) = 0', { families: false })).toMatchObject({ count: 0 });
});

test('a principal root that may surprise gets a warning', async () => {
  expect(await solve('x^(1/3) = -2')).toMatchObject({
    dimension: -1,
    count: 0,
    warnings: [expect.stringContaining('cbrt')],
  });
  expect(await xs('cbrt(x) = -2')).toEqual([-8]);
  const { points, warnings } = await solve('sqrt(x) = sqrt(2*x+1)');
  expect([points, warnings[0]]).toEqual([[{ x: -1 }], expect.stringContaining('root of a negative number')]);
});

test("the answer has the user's unknowns alone, and a proof covers it", async () => {
  const result = await solve('abs(x) = 0, sin(t) = x + 1', { prove: true });
  expect(result).toMatchObject({
    variables: ['t', 'x'],
    certainty: 'proved',
    count: 1,
    points: [{ t: Math.PI / 2, x: 0 }],
  });
  expect([result.solutions[0].multiplicity, result.representation]).toEqual([1, undefined]);
});
