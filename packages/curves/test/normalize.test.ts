import { test } from '@fast-check/vitest';
import { contains, idealsEqual, quotient, saturate } from '@modlift/ideal';
import { type Polynomial, PolynomialRing, substitute } from '@modlift/polynomial';
import { radical } from '@modlift/primdec';
import { expect } from 'vitest';
import { normalize } from '../src';
import { characteristics, imageOf, parametrization, type System, system, texts } from './curves';

const seeded = { seed: 1 };

type Ideal = Polynomial<unknown>[];

/** Whether U/d is a ring: U·U ⊆ d·U. */
async function isRing([ring, curve]: System, U: Ideal, d: Polynomial<unknown>): Promise<boolean> {
  const squares = U.flatMap((u) => U.map((v) => ring.multiply(u, v)));
  const { members } = await contains(ring, [...curve, ...U.map((u) => ring.multiply(d, u))], squares, seeded);
  return members.every(Boolean);
}

/** Grauert and Remmert's criterion d·J : J = ⟨d⟩, for J = √⟨d⟩, in the ring with a new variable for each u/d. */
async function isNormal([small, curve]: System, U: Ideal, denominator: Polynomial<unknown>): Promise<boolean> {
  const ring = new PolynomialRing(small.field, [...U.map((_, i) => `u${i}`), ...small.variables]);
  const old = small.variables.map((name) => ring.variable(name));
  const [d, ...rest] = [denominator, ...U, ...curve].map((f) => substitute(ring, f, old));
  const relations = rest.map((f, i) => (i < U.length ? ring.subtract(f, ring.multiply(d, ring.variable(i))) : f));
  const ideal = (await saturate(ring, relations, [d], seeded)).polynomials();
  const J = (await radical(ring, [...ideal, d], seeded)).polynomials();
  const endomorphisms = await quotient(ring, [...ideal, ...J.map((g) => ring.multiply(d, g))], J, seeded);
  return (await idealsEqual(ring, endomorphisms.polynomials(), [...ideal, d], seeded)).equal;
}

async function expectNormalization(curve: System): Promise<void> {
  const { numerator, denominator } = await normalize(...curve, seeded);
  expect(await isRing(curve, numerator.polynomials(), denominator)).toBe(true);
  expect(await isNormal(curve, numerator.polynomials(), denominator)).toBe(true);
}

test.prop([parametrization('xy', 4), characteristics], { numRuns: 8 })(
  'U/d of a plane curve is a ring that passes the normality criterion',
  async (equations, characteristic) => expectNormalization(await imageOf('xy', equations, characteristic)),
);

test.each([
  ['xyw', 'y^2-x*w,x^3-y*w,w^2-x^2*y', 0],
  ['xyw', 'x^2+y^2+w^2-4,(x-1)^2+y^2-1', 0],
  ['xyw', 'w^2-x^3-y^3,x*y-w^3', 2],
  ['xy', 'y^2-x*(x^2+1)^4', 3],
])('so is that of the curve in %s with %s, in characteristic %i', (variables, text, characteristic) =>
  expectNormalization(system(variables, text, characteristic)),
);

test('the criterion refuses a ring that is too small', async () => {
  const [ring, [f, d, u]] = system('xy', 'y^2-x^5,y,x^4');
  expect([await isRing([ring, [f]], [d, u], d), await isNormal([ring, [f]], [d, u], d)]).toEqual([true, false]);
});

test.each([
  [[3, 5], 4],
  [[3, 5, 7], 3],
  [[4, 6, 9], 6],
  [[4, 5, 6, 7], 3],
])('delta of the monomial curve %j is its number of gaps', async (exponents, gaps) => {
  const variables = 'xywu'.slice(0, exponents.length);
  const curve = await imageOf(variables, exponents.map((e, i) => `${variables[i]}-t^${e}`).join(), 0);
  expect((await normalize(...curve, seeded)).delta).toBe(gaps);
});

test('a smooth curve is its own normalization', async () => {
  const { numerator, denominator, delta } = await normalize(...system('xy', 'y-x^2'), seeded);
  expect([texts(numerator), denominator.length, delta]).toEqual([['1'], 1, 0]);
});

test.each([0, 3])('a domain may split over the algebraic closure, in characteristic %i', async (characteristic) => {
  const found = await normalize(...system('xy', 'x^2+y^2', characteristic), seeded);
  expect([texts(found.numerator), found.delta]).toEqual([['y', 'x'], 1]);
});

test('the local contributions are rings that sum to the normalization', async () => {
  const curve = system('xy', 'y^2-x^5*(x^2-2)^2', 0, 'lp');
  const found = await normalize(...curve, { ...seeded, prove: true }, { local: true });
  const { contributions = [], denominator } = found;
  expect(contributions.map(({ prime, delta }) => [texts(prime), delta])).toEqual(
    expect.arrayContaining([
      [['y', 'x'], 2],
      [['y', 'x^2-2'], 2],
    ]),
  );
  const parts = contributions.map(({ numerator }) => numerator.polynomials());
  for (const U of parts) expect(await isRing(curve, U, denominator)).toBe(true);
  expect((await idealsEqual(curve[0], parts.flat(), found.numerator.polynomials())).equal).toBe(true);
  expect([parts.length, found.delta, found.certainty]).toEqual([2, 4, 'proved']);
});

test('a proof catches what the test prime misses', async () => {
  const firstPrimes = [268435399, 268435367, 268435361, 268435337, 268435331, 268435313, 268435291, 268435273];
  const curve = system('xy', `y^2-x^5-${firstPrimes.reduce((all, prime) => all * BigInt(prime), 1n)}*x^3`);
  const deltaWith = async (prove: boolean) => (await normalize(...curve, { ...seeded, firstPrimes, prove })).delta;
  expect([await deltaWith(false), await deltaWith(true)]).toEqual([2, 1]);
});
