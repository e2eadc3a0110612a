import fc from 'fast-check';
import { contains, idealsEqual, solve } from 'modlift';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { pointOf, vanishes } from './complex-numbers';

const small = fc.integer({ min: -4, max: 4 });
const triple = fc.tuple(small, small, small);
const described = (input, options) => solve(input, { families: true, seed: 1, ...options });
const products = (ideals) => ideals.reduce((a, b) => a.flatMap((f) => b.map((g) => `(${f})*(${g})`)));

propertyWithShares(
  [
    triple,
    fc.uniqueArray(triple, { minLength: 1, maxLength: 2, selector: String }),
    fc.integer({ min: 1, max: 3 }),
    fc.boolean(),
  ],
  {
    numRuns: 15,
    shares: { multiple: 0.3 },
  },
)(
  'a planted curve is the one family, and planted points off it are the isolated solutions',
  async ([a, b, c], points, power, prove) => {
    const curve = [`x-(${a})*z^2-(${b})`, `y*(z-(${c}))-1`];
    const fat = points.map(([x, y, z], i) => [`(x-(${x}))^${i === 0 ? power : 1}`, `y-(${y})`, `z-(${z})`]);
    const { families, solutions, dimension, count, certainty } = await described(products([curve, ...fat]), { prove });
    const isolated = points.flatMap(([x, y, z], i) =>
      x === a * z * z + b && y * (z - c) === 1 ? [] : `${[x, y, z]}: ${i === 0 ? power : 1}`,
    );
    const listed = solutions.map(
      ({ values, multiplicity }) => `${Object.values(values).map(({ exact }) => exact)}: ${multiplicity}`,
    );
    expect(listed.sort()).toEqual(isolated.sort());
    expect([dimension, count, families.length, certainty]).toEqual([1, null, 1, prove ? 'proved' : 'probable']);
    const [{ basis, free, parametrization, samples }] = families;
    expect((await idealsEqual(basis, curve, { variables: 'x,y,z' })).equal).toBe(true);
    expect([...free, ...Object.keys(parametrization)].sort()).toEqual(['x', 'y', 'z']);
    const substituted = curve.map((f) => f.replace(/[xyz]/g, (name) => `(${parametrization[name] ?? name})`));
    expect(substituted.every((f) => vanishes(f, { [free[0]]: [0.37, 0.21] }))).toBe(true);
    expect(samples.length).toBeGreaterThan(0);
    for (const sample of samples) expect(curve.every((f) => vanishes(f, pointOf(sample)))).toBe(true);
    return { multiple: power > 1 };
  },
);

/** Far from the first slices, so that only critical points find it. */
const sphere = ([x, y, z], square) => `(x-(${x}+20))^2+(y-(${y}+30))^2+(z-(${z}-40))^2-(${square})`;
const offset = fc.constantFrom([1, 2, 2], [0, 3, 4], [2, -3, 6], [0, 0, 1], [-2, 1, 2]);

propertyWithShares([triple, offset, fc.integer({ min: 1, max: 4 }), fc.integer({ min: -1, max: 1 })], {
  numRuns: 15,
  shares: { apart: 0.1, touching: 0.1, meeting: 0.1 },
})('two spheres have a real point in common just if the triangle inequalities hold', async (centre, step, r, slack) => {
  const d = Math.hypot(...step);
  const s = Math.abs(d - r) + slack;
  const spheres = [
    sphere(centre, r * r),
    sphere(
      centre.map((value, i) => value + step[i]),
      s * s,
    ),
  ];
  const { hasRealSolution, families } = await described(spheres);
  const room = Math.min(r + Math.abs(s) - Math.round(d), Math.round(d) - Math.abs(r - Math.abs(s)));
  expect(hasRealSolution).toBe(room >= 0);
  for (const sample of families.flatMap(({ samples }) => samples))
    expect(spheres.every((f) => vanishes(f, pointOf(sample)))).toBe(true);
  return { apart: room < 0, touching: room === 0, meeting: room > 0 };
});

propertyWithShares([triple, fc.integer({ min: -1, max: 1 })], { numRuns: 9, shares: { point: 0.1, empty: 0.1 } })(
  'a sum of squares has real zeros only if its constant allows, if only at a singular point',
  async ([a, b, c], constant) => {
    const f = `(x-(${a})-9)^2+(y-(${b})*x-7)^2+(z-x*(${c})-x^2)^2+(${constant})`;
    const { hasRealSolution, families } = await described(f);
    expect(hasRealSolution).toBe(constant <= 0);
    if (constant === 0) expect(families[0].samples.map(({ x }) => x.exact)).toEqual([`${a + 9}`]);
    return { point: constant === 0, empty: constant > 0 };
  },
);

test.each([
  ['x^2+y^2=1, x>1', false],
  ['x^2+y^2=1, x>=1', true],
  ['x^2+y^2=2, x+y>=2', true],
  ['x^2+y^2=2, x+y>2', false],
  ['x*y=1, x>1000, y>1/1001', true],
  ['x^2+y^2=0, x!=0', false],
  ['(x-9)^2+(y-8)^2=0, x!=0', true],
  ['sqrt(x-50)+sqrt(y-70)=1', true],
  ['sqrt(x)=sqrt(y), x<-77', true],
  ['y=sqrt(-x^2-1)', false],
  ['x^2+y^2=1-sqrt(2)', false],
  ['x^2+y^2=sqrt(2)-1', true],
  ['sin(a)+cos(b)=2', true],
  ['sin(a)+cos(b)=201/100', false],
])('whether %s has a real solution: %s', async (input, expected) => {
  expect((await described(input)).hasRealSolution).toBe(expected);
});

test.each([
  ['x+y=1', { free: ['y'], parametrization: { x: '1-y' }, basis: ['x+y-1'], conditions: [] }],
  ['y=x^2', { free: ['x'], parametrization: { y: 'x^2' } }],
  ['z=x*y', { free: ['x', 'y'], parametrization: { z: 'x*y' } }],
  ['2*x*y+3*x=y', { free: ['y'], parametrization: { x: 'y/(2*y+3)' } }],
  ['y=sqrt(3)*x', { free: ['x'], parametrization: { y: 'sqrt(3)*x' } }],
  ['x=cos(t), y=sin(t)', { free: ['t'], parametrization: { x: 'cos(t)', y: 'sin(t)' } }],
  ['y=sqrt(x)', { parametrization: { x: 'y^2' }, conditions: ['sqrt(x) = y'] }],
  ['x/y=2, x>1', { conditions: ['x > 1', 'y != 0'] }],
  ['x*y=0, x>0', { basis: ['y'] }],
  ['x*y/x=0', { basis: ['y'], conditions: ['x != 0'] }],
])('the one family of %s', async (input, family) => {
  const result = await described(input);
  expect(result.families).toMatchObject([family]);
  expect(result.mayBeFewer).toBeUndefined();
});

test('a circle has no parametrization by its own unknowns, and a basis is in the given ordering', async () => {
  const [family] = (await described('x^2+y^2=1, z=x*y', { order: 'lex' })).families;
  expect([family.parametrization, family.basis[0]]).toEqual([undefined, 'y^4-y^2+z^2']);
});

test('conditions that may leave less are flagged, and a family that they rule out is dropped', async () => {
  expect(await described('abs(x)+abs(y)=0')).toMatchObject({ count: null, mayBeFewer: true, hasRealSolution: true });
  expect(await described('abs(x)+abs(x-1)=-1')).toMatchObject({
    dimension: -1,
    count: 0,
    families: [],
    hasRealSolution: false,
  });
  expect(await described('x*(y-2), x*(x-3), x>0')).toMatchObject({ dimension: 0, count: 1, points: [{ x: 3, y: 2 }] });
});

test('without families, both keys are null', async () => {
  expect(await solve('x+y=1', { families: false })).toMatchObject({
    dimension: 1,
    families: null,
    hasRealSolution: null,
  });
});

test('with parameters, the isolated solutions and the formulas hold where the assumptions do', async () => {
  const line = await described('a*x+b*y=1', { unknowns: 'x,y' });
  expect(line).toMatchObject({
    assuming: ['a'],
    families: [{ basis: ['x+b/a*y-1/a'], parametrization: { x: '(1-b*y)/a' } }],
  });
  const both = await described('x*(y-a), x*(x-b)', { unknowns: 'x,y' });
  expect(both).toMatchObject({
    assuming: ['b'],
    families: [{ basis: ['x'] }],
    solutions: [{ values: { x: { exact: 'b' }, y: { exact: 'a' } } }],
  });
  // For a = 0 the line x = 1 is a solution too.
  expect((await described('y*(x-1), a*y', { unknowns: 'x,y' })).assuming).toEqual(['a']);
  expect((await described('x*y=a, y!=0', { unknowns: 'x,y' })).families[0].conditions).toEqual(['y != 0']);
});

test.each([7, '2^4', 'bn254'])('over the field %s, the families cover the equations', async (characteristic) => {
  const system = ['z*(x*y-1)', 'z*(z-x)'];
  const { families } = await described(system, { characteristic, maxSolutions: 1 });
  expect(families.map(({ dimension, free }) => [dimension, free.length])).toEqual([
    [2, 2],
    [1, 1],
  ]);
  for (const { basis } of families)
    expect((await contains(basis, system, { characteristic, variables: 'x,y,z' })).members).toEqual([true, true]);
  expect(Object.keys(families[1].parametrization)).toHaveLength(2);
});
