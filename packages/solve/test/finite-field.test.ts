import { test } from '@fast-check/vitest';
import { evaluate, finiteField, PolynomialRing, primeField, rationals, substitute } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { indexIn, sizeOf, wideFields } from '../../../test/finite-fields';
import { propertyWithShares } from '../../../test/shares';
import { solveOverFiniteField } from '../src';

const smallFields = [
  ...[2, 3, 5, 7, 11].map((prime) => primeField(prime)),
  finiteField(7),
  ...[2, 3].map((degree) => finiteField(2, { degree })),
  finiteField(3, { degree: 2 }),
];

const elementsOf = (field) =>
  field.prime
    ? Array.from({ length: Number(sizeOf(field)) }, (_, n) => BigInt(n))
    : Array.from({ length: field.characteristic }, (_, n) => n);

const terms = fc.array(fc.tuple(fc.nat(), fc.array(fc.nat(2), { minLength: 3, maxLength: 3 })), {
  minLength: 2,
  maxLength: 4,
});

/** Each equation leads with a power of its own variable, so that there are finitely many solutions. */
const squareSystem = fc
  .tuple(terms, terms, terms)
  .map((system) =>
    system.map((f, variable) => [
      [1, [0, 0, 0].with(variable, 3)],
      ...f.filter(([, monomial]) => monomial[0] + monomial[1] + monomial[2] < 3),
    ]),
  );

propertyWithShares(
  [
    indexIn(smallFields),
    fc.noBias(fc.oneof(fc.array(terms, { minLength: 1, maxLength: 4 }), squareSystem)),
    fc.array(terms, { maxLength: 1 }),
    fc.boolean(),
  ],
  { numRuns: 120, shares: { finite: 0.12, infinite: 0.25, cut: 0.1, hasPoles: 0.1 } },
)('the solutions over a small field are those that brute force finds', async (index, system, poles, prove) => {
  const field = smallFields[index];
  const [ring, all] = [new PolynomialRing(field, ['x', 'y', 'z']), elementsOf(field)];
  const [equations, denominators] = [system, poles].map((list) =>
    list.map((f) => ring.fromTerms(f.map(([n, monomial]) => ({ coefficient: all[n % all.length], monomial })))),
  );
  const zeros = all
    .flatMap((x) => all.flatMap((y) => all.map((z) => [x, y, z])))
    .filter((point) => equations.every((f) => !evaluate(ring, f, point)));
  const expected = zeros.filter((point) => denominators.every((d) => evaluate(ring, d, point)));
  const found = await solveOverFiniteField(ring, equations, { denominators, prove, maxSolutions: Infinity });
  expect([found.solutions.map(({ values }) => values), found.complete]).toEqual([expected, true]);
  const isCut = found.dimension > 0 && expected.length > 5;
  const few = await solveOverFiniteField(ring, equations, { denominators, maxSolutions: 5 });
  expect([few.solutions, few.complete]).toEqual([isCut ? found.solutions.slice(0, 5) : found.solutions, !isCut]);
  const finite = found.dimension === 0 && expected.length > 0;
  return { finite, infinite: found.dimension > 0, cut: isCut, hasPoles: zeros.length > expected.length };
});

const fields = [...wideFields, ...smallFields];
const element = fc.noBias(fc.bigInt(0n, 2n ** 530n));
const powers = fc.array(fc.tuple(element, fc.integer({ min: 1, max: 3 })), { minLength: 1, maxLength: 2 });

test.prop([indexIn(fields), powers, powers, element, element], { numRuns: 60 })(
  'a planted grid in hidden coordinates comes back with its multiplicities',
  async (index, xs, ys, ...shears) => {
    const field = fields[index];
    const ring = new PolynomialRing(field, ['x', 'y']);
    const elementOf = (n) => (field.prime ? n % sizeOf(field) : Number(n % BigInt(field.characteristic)));
    const [columns, rows] = [xs, ys].map((list) => [...new Map(list.map(([n, power]) => [elementOf(n), power]))]);
    const [s, t] = shears.map(elementOf);
    const [x, y] = [0, 1].map((variable) => ring.variable(variable));
    const u = ring.add(x, ring.scale(y, s));
    const hidden = [u, ring.add(y, ring.scale(u, t))];
    const vanishing = (variable, roots) =>
      roots
        .map(([c, power]) => ring.power(ring.subtract(variable, ring.constant(c)), power))
        .reduce((f, g) => ring.multiply(f, g));
    const equations = [vanishing(x, columns), vanishing(y, rows)].map((f) => substitute(ring, f, hidden));
    const { count, solutions } = await solveOverFiniteField(ring, equations);
    const found = solutions.map(
      ({ values, multiplicity }) => `${hidden.map((f) => evaluate(ring, f, values))}:${multiplicity}`,
    );
    expect(found.sort()).toEqual(columns.flatMap(([a, m]) => rows.map(([b, n]) => `${a},${b}:${m * n}`)).sort());
    expect(count).toBe(found.length);
  },
);

test('solutions outside the field are counted and not listed', async () => {
  const ring = new PolynomialRing(finiteField(2n ** 127n - 1n), ['x', 'y']);
  const found = await solveOverFiniteField(
    ring,
    ['(x^2+1)^2*(x-2)', 'y^2-x^2'].map((text) => ring.parse(text)),
  );
  expect(found.count).toBe(6);
  expect(found.solutions.map(({ values }) => values)).toEqual([
    [2n, 2n],
    [2n, 2n ** 127n - 3n],
  ]);
});

test('over a large field, infinitely many solutions are not listed', async () => {
  const ring = new PolynomialRing(finiteField(2n ** 127n - 1n), ['x', 'y']);
  expect(await solveOverFiniteField(ring, [ring.parse('x*y-1')])).toMatchObject({
    dimension: 1,
    count: null,
    solutions: [],
    complete: false,
  });
});

test('the first of 2^39 solutions are listed', async () => {
  const names = Array.from({ length: 40 }, (_, index) => `x${index}`);
  const ring = new PolynomialRing(primeField(2), names);
  const { solutions, complete } = await solveOverFiniteField(ring, [ring.parse(`${names.join('+')}+1`)], {
    maxSolutions: 3,
  });
  expect([solutions.map(({ values }) => Number.parseInt(values.join(''), 2)), complete]).toEqual([[1, 2, 4], false]);
});

test('bad arguments are refused', async () => {
  await expect(solveOverFiniteField(new PolynomialRing(rationals, ['x']), [])).rejects.toThrow('a finite field');
  await expect(solveOverFiniteField(new PolynomialRing(primeField(2), ['x']), [], { maxSolutions: 0 })).rejects.toThrow(
    'positive',
  );
});
