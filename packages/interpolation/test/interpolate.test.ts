import { fc, test } from '@fast-check/vitest';
import { polynomialGcd } from '@modlift/multivariate';
import { createRandom } from '@modlift/number-theory';
import {
  evaluate,
  finiteField,
  homogenize,
  PolynomialRing,
  primeField,
  rationals,
  totalDegree,
} from '@modlift/polynomial';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { interpolateRationalFunctions } from '../src';

const ringOver = (field, count) =>
  new PolynomialRing(
    field,
    Array.from({ length: count }, (_, i) => `t${i}`),
  );

const polynomialText = (count, degree, maxLength) =>
  fc
    .array(
      fc.tuple(fc.integer({ min: 1, max: 9999 }), fc.array(fc.nat(count - 1), { maxLength: degree, size: 'max' })),
      { minLength: 1, maxLength, size: 'max' },
    )
    .map((terms) => terms.map(([c, factors]) => [c, ...factors.map((i) => `t${i}`)].join('*')).join('+'));

/** Functions whose denominators are products of a few shared factors: dense in few variables, and sparse in many. */
const someFunctions = fc.noBias(
  fc.constantFrom([1, 9, 8], [2, 5, 20], [3, 3, 12], [5, 4, 4], [12, 3, 4]).chain(([count, degree, length]) =>
    fc.record({
      count: fc.constant(count),
      factors: fc.array(polynomialText(count, Math.ceil(degree / 2), 4), { minLength: 2, maxLength: 2 }),
      functions: fc.array(fc.tuple(polynomialText(count, degree, length), fc.nat(2), fc.nat(1)), {
        minLength: 1,
        maxLength: 4,
      }),
    }),
  ),
);

const planted = (ring, { factors, functions }) =>
  functions.map(([text, i, j]) => ({
    numerator: ring.parse(text),
    denominator: ring.parse(`(${factors[0]})^${i}*(${factors[1]})^${j}`),
  }));

function boxOf(ring, functions) {
  const box = (point) => {
    box.calls++;
    const below = functions.map(({ denominator }) => evaluate(ring, denominator, point));
    if (below.some(ring.field.isZero)) return undefined;
    return functions.map(({ numerator }, i) => ring.field.divide(evaluate(ring, numerator, point), below[i]));
  };
  box.calls = 0;
  return box;
}

function expectSame(ring, found, functions) {
  expect(found).toHaveLength(functions.length);
  for (const [i, { numerator, denominator }] of found.entries()) {
    expect(ring.multiply(numerator, functions[i].denominator)).toEqual(
      ring.multiply(denominator, functions[i].numerator),
    );
    expect(totalDegree(polynomialGcd(ring, numerator, denominator))).toBe(0);
    expect(denominator[0].coefficient).toBe(ring.field.one);
  }
}

const fields = [32003, 268435399, 2147483647].map(primeField);

propertyWithShares([fc.constantFrom(...fields), someFunctions, fc.nat()], {
  numRuns: 60,
  shares: { manyVariables: 0.25, severalDenominators: 0.4 },
})('planted functions come back in lowest terms', (field, plan, seed) => {
  const ring = ringOver(field, plan.count);
  const functions = planted(ring, plan);
  const found = interpolateRationalFunctions(ring, boxOf(ring, functions), { random: createRandom(seed) });
  expectSame(ring, found, functions);
  const denominators = new Set(found.map(({ denominator }) => ring.format(denominator)));
  return { manyVariables: plan.count > 3, severalDenominators: denominators.size > 1 };
});

test.prop([someFunctions], { numRuns: 25 })(
  'homogeneous functions need hardly more points than without a variable',
  (plan) => {
    const [ring, larger] = [ringOver(fields[1], plan.count), ringOver(fields[1], plan.count + 1)];
    const functions = planted(ring, plan);
    const homogeneous = functions.map(({ numerator, denominator }) => ({
      numerator: homogenize(larger, numerator),
      denominator: homogenize(larger, denominator),
    }));
    const [box, largerBox] = [boxOf(ring, functions), boxOf(larger, homogeneous)];
    interpolateRationalFunctions(ring, box);
    expectSame(larger, interpolateRationalFunctions(larger, largerBox), homogeneous);
    expect(largerBox.calls).toBeLessThan(1.5 * box.calls + 100);
  },
);

test.prop([someFunctions, fc.nat()], { numRuns: 15 })('points that the box refuses change nothing', (plan, seed) => {
  const ring = ringOver(fields[1], plan.count);
  const [functions, random] = [planted(ring, plan), createRandom(seed)];
  const box = boxOf(ring, functions);
  const unreliable = (point) => (random.uint32() % 12 === 0 ? undefined : box(point));
  expectSame(ring, interpolateRationalFunctions(ring, unreliable), functions);
});

test.prop([fc.nat(150)], { numRuns: 25 })('a wrong value is never taken into the result', (wrongCall) => {
  const ring = ringOver(fields[1], 2);
  const functions = [{ numerator: ring.parse('(t0+2*t1+3)^3'), denominator: ring.parse('t0^2-t1^3+5') }];
  const box = boxOf(ring, functions);
  const lying = (point) => (box.calls === wrongCall ? box(point).fill(7) : box(point));
  expectSame(ring, interpolateRationalFunctions(ring, lying), functions);
});

test.each([
  ['a prime of 61 bits', () => finiteField(2n ** 61n - 1n)],
  ['GF(2^20)', () => finiteField(2, { degree: 20 })],
])('the field may be %s', (_, field) => {
  const ring = ringOver(field(), 3);
  const functions = [
    { numerator: ring.parse('t0^4*t1+t2^2+1'), denominator: ring.parse('t0*t1+t2+1') },
    { numerator: [], denominator: ring.parse('1') },
  ];
  expectSame(ring, interpolateRationalFunctions(ring, boxOf(ring, functions)), functions);
});

test('a sparse function takes far fewer points than its degrees allow terms', () => {
  const ring = ringOver(fields[1], 10);
  const functions = [
    { numerator: ring.parse('t0^9*t3^7-t1^8*t9^9+t4^6*t5^6*t6^6'), denominator: ring.parse('t2^9*t7+t8^9') },
  ];
  const box = boxOf(ring, functions);
  expectSame(ring, interpolateRationalFunctions(ring, box), functions);
  expect(box.calls).toBeLessThan(1000);
});

test('a dense polynomial takes few more points than it has terms', () => {
  const ring = ringOver(fields[1], 3);
  const [box, power] = [boxOf(ring, [{ numerator: ring.parse('t0+t1+t2+1'), denominator: ring.parse('1') }]), 20];
  const raised = (point) => box(point).map((value) => new Array(power).fill(value).reduce(ring.field.multiply));
  const [{ numerator }] = interpolateRationalFunctions(ring, raised);
  expect(numerator).toEqual(ring.parse(`(t0+t1+t2+1)^${power}`));
  expect(box.calls).toBeLessThan(1.5 * numerator.length);
});

test('what cannot be interpolated is refused', () => {
  expect(() => interpolateRationalFunctions(ringOver(rationals, 1), () => [])).toThrow(/finite field/);
  expect(() => interpolateRationalFunctions(ringOver(primeField(5), 1), ([t]) => [t])).toThrow(/5 elements/);
  expect(() => interpolateRationalFunctions(ringOver(fields[0], 1), () => undefined)).toThrow(/found no rational/);
  const random = createRandom(1);
  const noise = () => [random.uint32() % 251];
  expect(() => interpolateRationalFunctions(ringOver(primeField(251), 1), noise)).toThrow(/found no rational/);
});
