import { readSystem } from '@modlift/formats';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { equation, InputError, solve } from '../src/index';

/** A value, with its numerator and its denominator. */
const value = fc.oneof(
  fc.integer({ min: -9, max: 9 }).map((n) => [n, BigInt(n), 1n]),
  fc.bigInt({ min: -(10n ** 40n), max: 10n ** 40n }).map((n) => [n, n, 1n]),
  // A decimal of at most 15 digits is what JavaScript prints for the nearest number.
  fc
    .tuple(fc.bigInt({ min: -(10n ** 14n), max: 10n ** 14n }), fc.integer({ min: -40, max: 40 }))
    .map(([n, e]) => [Number(`${n}e${e}`), n * 10n ** BigInt(Math.max(e, 0)), 10n ** BigInt(Math.max(-e, 0))]),
  fc
    .tuple(fc.bigInt({ min: -999n, max: 999n }), fc.bigInt({ min: 1n, max: 999n }))
    .chain(([n, d]) =>
      fc
        .constantFrom(`${n}/${d}`, { numerator: n, denominator: d }, { numerator: -Number(n), denominator: -Number(d) })
        .map((given) => [given, n, d]),
    ),
);

/** Texts with a place `@` for a value a = n/d, each with the polynomial that it means, as numerator and denominator. */
const positions: [string, (n: bigint, d: bigint) => [Record<string, bigint>, bigint]][] = [
  ['@', (n, d) => [{ 1: n }, d]],
  ['x = @', (n, d) => [{ x: d, 1: -n }, d]],
  ['@ = x', (n, d) => [{ x: -d, 1: n }, d]],
  ['x=@^2', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
  ['x = @²', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
  ['x - @**3', (n, d) => [{ x: d ** 3n, 1: -(n ** 3n) }, d ** 3n]],
  ['-@^2 + x', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
  ['x-@', (n, d) => [{ x: d, 1: -n }, d]],
  ['x/@', (n, d) => [{ x: d }, n]],
  ['x/@/2', (n, d) => [{ x: d }, 2n * n]],
  ['x + @^-1', (n, d) => [{ x: n, 1: d }, n]],
  ['@x', (n, d) => [{ x: n }, d]],
  ['@ x = 1', (n, d) => [{ x: n, 1: -d }, d]],
  ['@e + x', (n, d) => [{ e: n, x: d }, d]],
  ['x @', (n, d) => [{ x: n }, d]],
  ['x = 5  @', (n, d) => [{ x: d, 1: -5n * n }, d]],
  ['2@ + x', (n, d) => [{ x: d, 1: 2n * n }, d]],
  ['@(x + 1)', (n, d) => [{ x: n, 1: n }, d]],
  ['(x + 1)@', (n, d) => [{ x: n, 1: n }, d]],
  ['(@*x)', (n, d) => [{ x: n }, d]],
  ['x +\n@', (n, d) => [{ x: d, 1: n }, d]],
  ['Solve[{x == @^2}, {x}]', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
  ['from sympy import *\nsolve([Eq(x, @**2)])', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
  ['\\frac{x}{2} - @^{2}', (n, d) => [{ x: d * d, 1: -2n * n * n }, 2n * d * d]],
  ['ring r = 0,(x),dp; ideal i = x - @^2;', (n, d) => [{ x: d * d, 1: -n * n }, d * d]],
];

const fill = (text: string, ...values) => equation({ raw: text.split('@') } as never, ...values);

propertyWithShares([value.filter(([, n]) => n !== 0n)], {
  numRuns: 60,
  shares: { isNegative: 0.3, isFraction: 0.2, printsExponent: 0.08 },
})('a value means itself in any position', async ([given, n, d]) => {
  for (const [text, meaning] of positions) {
    const { ring, polynomials } = await readSystem(fill(text, given));
    const [terms, denominator] = meaning(n, d);
    expect(polynomials, text).toHaveLength(1);
    const found = polynomials[0].map(({ monomial, coefficient }) => {
      const { numerator: top, denominator: bottom } = coefficient as { numerator: bigint; denominator: bigint };
      const name = ring.variables.filter((_, i) => monomial[i] === 1).join() || '1';
      return [name, top * denominator === terms[name] * bottom];
    });
    expect(Object.fromEntries(found), text).toEqual(Object.fromEntries(Object.keys(terms).map((name) => [name, true])));
  }
  return { isNegative: n < 0n, isFraction: n % d !== 0n, printsExponent: /\de/.test(`${given}`) };
});

test.each([
  [equation`x = ${-2}^2`, '4'],
  [equation`x = 2^${-2}`, '1/4'],
  [equation`x = ${8}^${'2/3'}`, '4'],
  [equation`x = sqrt(${0.25}) + abs(${-3n})`, '7/2'],
  [equation`x^2 = 4, x > ${-1}`, '2'],
  [equation`${0}x + x = ${-0}`, '0'],
  [equation`x = ${0.1} + ${0.2}`, '3/10'],
  [equation`x = ${Number.MIN_VALUE}*10^324`, '5'],
])('%s has the solution %s', async (text, exact) => {
  expect((await solve(text)).solutions.map(({ values }) => values.x.exact)).toEqual([exact]);
});

function refusalOf(work: () => unknown): InputError | undefined {
  try {
    work();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

test.each([
  [Number.NaN, 'NaN'],
  [Number.POSITIVE_INFINITY, 'Infinity'],
  [undefined, 'undefined'],
  [null, 'null'],
  [true, 'true'],
  ['', 'the string ""'],
  ['1, y = 2', 'the string "1, y = 2"'],
  [[1], 'an array'],
  [{ numerator: 0.5, denominator: 1 }, 'an object that is no fraction'],
  [Symbol('a'), 'a symbol'],
])('the value %s is refused, at its place', (given, words) => {
  const reason = expect.stringContaining(`value 2 is ${words}`);
  expect(refusalOf(() => fill('x = @,\ny = @', 1, given))).toMatchObject({ code: 'value', reason, line: 2, column: 5 });
});

test.each(['1/0', { numerator: 1n, denominator: 0n }])('the fraction %o is refused', (given) => {
  expect(refusalOf(() => fill('x = @', given))?.code).toBe('division-by-zero');
});

test.each(['x@', 'x_@', 'x_{@}', 'x(@)', 'x[1,@]', '1.@', '@.5', '@0', '@e3', '1e@', '1e-@'])(
  'a value that may be a part of a name or a number is refused: %s',
  (text) => {
    expect(refusalOf(() => fill(text, 2))?.code).toBe('ambiguous');
  },
);

test('a call with a finished string is refused', () => {
  expect(refusalOf(() => equation('x = -2^2' as never))?.reason).toMatch(/tag of a template/);
});
