import { buchberger, normalForm } from '@modlift/buchberger';
import { functionField } from '@modlift/multivariate';
import { dimensionAndDegree, PolynomialRing, primeField, rationals, substitute } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { solve, solveOverFiniteField, solveWithParameters } from '../src';

const groundOf = (p) => (p ? primeField(p) : rationals);
const ringOver = (p) => new PolynomialRing(functionField<unknown>(groundOf(p), ['a', 'b']), ['x', 'y']);

function solved(p, texts, divisors = [], options = {}) {
  const ring = ringOver(p);
  const [equations, denominators] = [texts, divisors].map((list) => list.map((text) => ring.parse(text)));
  return solveWithParameters(ring, equations, { seed: 1, denominators, ...options });
}

const assumed = (p, { assuming }) => assuming.map((f) => ringOver(p).field.ring.format(f));

function sizeOf(ring, generators) {
  const leads = buchberger(ring, generators).map(([{ monomial }]) => monomial);
  const { dimension, degree } = dimensionAndDegree(leads, ring.variables.length);
  return { dimension, degree: Number(degree) };
}

const coefficient = fc.constantFrom('1', '1', '-1', '2', 'a', 'a', 'b', 'b', '(a-1)', '(a+b)', 'a*b');
const sumOf = (...monomials) =>
  fc
    .uniqueArray(fc.tuple(coefficient, fc.constantFrom(...monomials)), {
      minLength: 2,
      maxLength: 3,
      selector: ([, m]) => m,
    })
    .map((terms) => terms.map(([c, m]) => `(${c})*${m}`).join('+'));
const line = sumOf('1', 'x', 'y');
const conic = sumOf('1', 'x', 'y', 'x^2', 'x*y', 'y^2');
const twoLines = fc.tuple(line, line).map(([f, g]) => `(${f})*(${g})`);

const system = fc.oneof(
  fc.tuple(line, fc.oneof(line, conic, twoLines, sumOf('1', 'x', 'y^3', 'x^2*y'))),
  fc.tuple(
    line.map((f) => `(${f})^2`),
    line,
  ),
  fc.tuple(sumOf('1', 'x', 'x^2'), sumOf('1', 'x', 'y', 'y^2')),
  fc.tuple(conic, sumOf('1', 'x', 'y', 'x*y')),
  fc.tuple(
    fc.tuple(coefficient, line).map(([c, f]) => `(${c})*y^3+${f}`),
    sumOf('1', 'x', 'x*y'),
  ),
  fc.oneof(fc.tuple(conic), fc.tuple(line, line, line)),
);

const grid = [-1, 0, 1, 2].flatMap((a) => [-1, 0, 1, 2].map((b) => [a, b]));

/** The ideal in k[w, v, x, y] of the points that a branch gives for some values of a and b. It has `count` zeros if all is well. */
function specialized(target, { ring, radicands, eliminant, values }, point, names) {
  const roots = names.slice(0, ring.variables.length - 2);
  const images = [...roots, ...point].map((text) => target.parse(`${text}`));
  const at = (f) => substitute(target, f, images);
  return [
    ...names.slice(roots.length).map((name) => target.variable(name)),
    ...(eliminant ? [at(eliminant)] : radicands.map((d, i) => target.subtract(target.power(images[i], 2), at(d)))),
    ...values.map(({ numerator, denominator }, i) =>
      target.subtract(target.multiply(at(denominator), target.variable('xy'[i])), at(numerator)),
    ),
  ];
}

async function expectSpecialization(p, texts, divisors, generic, point) {
  const read = (ring, list) =>
    list.map((text) => ring.parse(text.replace(/[ab]/g, (name) => `(${point['ab'.indexOf(name)]})`)));
  const plane = new PolynomialRing<unknown>(groundOf(p), ['x', 'y']);
  const options = { seed: 1, complex: true, digits: 1, maxSolutions: 1, denominators: read(plane, divisors) };
  const truth = await (p ? solveOverFiniteField : solve)(plane, read(plane, texts), options);
  expect([truth.dimension, truth.count], `at ${point}`).toEqual([generic.dimension, generic.count]);
  if (!p) {
    const multiplicities = generic.branches.flatMap(({ count, multiplicity }) => new Array(count).fill(multiplicity));
    expect(truth.solutions.map(({ multiplicity }) => multiplicity).sort()).toEqual(multiplicities.sort());
  }
  const space = new PolynomialRing<unknown>(groundOf(p), ['w', 'v', 'x', 'y'], 'lp');
  const ideals = generic.branches.map((branch) => buchberger(space, specialized(space, branch, point, ['w', 'v'])));
  for (const basis of ideals) {
    expect(sizeOf(space, basis).dimension).toBe(0);
    expect(read(space, texts).flatMap((f) => normalForm(space, f, basis))).toEqual([]);
    for (const d of read(space, divisors)) expect(sizeOf(space, [...basis, d]).dimension).toBe(-1);
  }
  if (ideals.length === 0) return;
  // All these points solve the system. They are all its solutions if they are as many.
  const inPlane = (f) => f.map((term) => ({ ...term, monomial: term.monomial.slice(2) }));
  const union = ideals
    .map((basis) =>
      basis.filter(([{ monomial }]) => !monomial[0] && !monomial[1]).map((f) => plane.fromTerms(inPlane(f))),
    )
    .reduce((first, second) => first.flatMap((f) => second.map((g) => plane.multiply(f, g))));
  expect((await (p ? solveOverFiniteField : solve)(plane, union, { seed: 1, digits: 1 })).count).toBe(generic.count);
}

propertyWithShares([fc.constantFrom(0, 0, 0, 2, 3, 7), system, fc.array(line, { maxLength: 1 })], {
  numRuns: 50,
  shares: { tested: 0.7, excluded: 0.5, squareRoots: 0.04, root: 0.02, several: 0.04, none: 0.02, infinite: 0.02 },
})('where no assumption fails, the generic answer specializes to the true one', async (p, texts, divisors) => {
  const generic = await solved(p, texts, divisors).catch((error) => {
    // Two inseparable equations can need two roots.
    if (p !== 2 || error.code !== 'unsupported') throw error;
  });
  if (!generic) return {};
  const constants = new PolynomialRing<unknown>(groundOf(p), []);
  const isAllowed = (point) =>
    generic.assuming.every(
      (f) =>
        substitute(
          constants,
          f,
          point.map((n) => constants.parse(`${n}`)),
        ).length > 0,
    );
  const allowed = grid.filter(isAllowed);
  for (const point of allowed) await expectSpecialization(p, texts, divisors, generic, point);
  return {
    tested: allowed.length > 0,
    excluded: allowed.length < grid.length,
    squareRoots: generic.branches.some(({ radicands }) => radicands.length > 0),
    root: generic.branches.some(({ eliminant }) => eliminant),
    several: generic.branches.length > 1,
    none: generic.count === 0,
    infinite: generic.count === null,
  };
});

test.each([
  ['a factor that the basis loses', ['a*x', 'y'], 1, ['a']],
  ['a pivot that is no exception', ['a*x+y-1', 'x+b*y'], 1, ['a*b-1']],
  ['a leading coefficient that is no exception', ['x^2+y^2-1', 'a*x+b*y-1'], 2, ['a^2+b^2', 'a^2+b^2-1']],
  ['solutions that meet', ['(x-a)*(x-b)', 'y'], 2, ['a-b']],
  ['solutions that never meet', ['(x-a)*(x-a-1)', 'y-b'], 2, []],
  ['a solution that appears', ['x*(x-1)', 'x*a', 'y'], 1, ['a']],
  ['no solution', ['x+y-a', 'x+y-b'], 0, ['a-b']],
  ['a curve', ['a*x*y-a*b*x-1'], null, ['a']],
  ['a denominator of a coefficient', ['x/a', 'y-1/b'], 1, ['a', 'b']],
])('the assumptions for %s', async (_, texts, count, expected) => {
  const found = await solved(0, texts);
  expect([found.count, assumed(0, found)]).toEqual([count, expected]);
});

test('a pole, and a divisor in the parameters alone, are assumed away', async () => {
  expect(assumed(0, await solved(0, ['x-a', 'y'], ['x-1', 'b']))).toEqual(['b', 'a-1']);
  expect((await solved(0, ['x-a', 'y'], ['x-a'])).count).toBe(0);
});

test('an inseparable solution counts once, and is refused if it needs two roots', async () => {
  const { count, branches } = await solved(3, ['x^3-a', 'y^3-a']);
  expect([count, branches.map(({ multiplicity }) => multiplicity)]).toEqual([1, [9]]);
  await expect(solved(3, ['x^3-a', 'y^3-b'])).rejects.toMatchObject({ code: 'unsupported' });
});

test('a proof is given on request, and the degree has a limit', async () => {
  expect((await solved(0, ['x^2-a', 'b*y-x'], [], { prove: true })).certainty).toBe('proved');
  await expect(solved(0, ['x^3-a', 'y^3-b'], [], { maxDegree: 8 })).rejects.toMatchObject({ code: 'limit' });
});

test('each function refuses the field of the other', async () => {
  await expect(solve(ringOver(0), [])).rejects.toThrow('solveWithParameters');
  await expect(solveWithParameters(new PolynomialRing<unknown>(rationals, ['x']), [])).rejects.toThrow('use solve');
});
