import { fc, test } from '@fast-check/vitest';
import { rational } from '@modlift/number-theory';
import { describe, expect } from 'vitest';
import { Evaluator, InputError, numberField, PolynomialRing, primeField, rationals, Scanner } from '../src';

const ring = new PolynomialRing(rationals, ['x', 'y', 'z']);
const modular = new PolynomialRing(primeField(7), ['x', 'y', 'z']);
const gaussian = new PolynomialRing(numberField('i', [rational(1n), rational(0n), rational(1n)]), ['x', 'y', 'z']);

function refusal(text, where = ring) {
  try {
    where.parse(text);
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
  throw new Error(`${text.slice(0, 50)} was accepted`);
}

test.each([
  ['x*y/4 - 1', '1/4*x*y-1'],
  ['5*x+y*y-2*x+x*y*x', 'x^2*y+y^2+3*x'],
  ['-x^2 + 2^3', '-x^2+8'],
  ['-2^2', '-4'],
  ['x - -y + x*-z', '-x*z+x+y'],
  ['2x(y+1) = 3', '2*x*y+2*x-3'],
  ['(x-1)(x+2) == y', 'x^2+x-y-2'],
  ['x y z**2', 'x*y*z^2'],
  ['2x^2y', '2*x^2*y'],
  ['1/2x', '1/2*x'],
  ['x^4/2', '1/2*x^4'],
  ['x/2/3', '1/6*x'],
  ['1.25x - .1 + 3e-2y + 2.E2z', '5/4*x+3/100*y+200*z-1/10'],
  ['1.5*^-1 x + 10^-2', '3/20*x+1/100'],
  ['x² − 2·𝑦¹⁰ × z ÷ 4', '-1/2*y^10*z+x^2'],
  ['x^{1+1} + [y+1]^(4/2)', 'x^2+y^2+2*y+1'],
  ['x /* one */ + (* two *) y # three', 'x+y'],
  ['0*x + 0*y + 0^0 + (-1)^(10^30)', '2'],
  ['x - x', '0'],
])('reads %s', (text, expected) => {
  expect(ring.format(ring.parse(text))).toBe(expected);
});

test('coefficients are reduced modulo p, and exponents are not', () => {
  expect(modular.format(modular.parse('8x^(7+1) + 7y + 1/3'))).toBe('x^8-2');
  for (const text of ['1/14*x-1', 'x/7', '1/7', 'x/(3+4)'])
    expect(refusal(text, modular).code).toBe('division-by-zero');
});

test("a number field's generator is a constant", () => {
  expect(gaussian.format(gaussian.parse('(x+i)(x-i) + y/(1+i)'))).toBe('x^2+(-1/2*i+1/2)*y+1');
});

test('indexed and Greek names have one spelling', () => {
  const indexed = new PolynomialRing(rationals, ['x1', 'x_2', 'x(3)', 'x[4,5]', 'μ']);
  expect(indexed.format(indexed.parse('x₁ + x_{2} + x( 3 ) + x[4, 5] + µ'))).toBe('x1+x_2+x(3)+x[4,5]+μ');
});

test.each([
  ['', 'syntax', 1],
  ['x +', 'syntax', 4],
  ['(x - (y + 2)', 'syntax', 1],
  ['(x]', 'syntax', 3],
  ['x)', 'syntax', 2],
  ['x = y = z', 'syntax', 7],
  ['x % 2', 'syntax', 3],
  ['x + xy + 1', 'unknown-name', 5],
  ['x^-1', 'not-polynomial', 2],
  ['x^(1/2)', 'not-polynomial', 2],
  ['2^x', 'not-polynomial', 2],
  ['1/(x+1)', 'not-polynomial', 2],
  ['x < 1', 'not-polynomial', 3],
  ['1/0*x+1', 'division-by-zero', 2],
  ['x/(y-y)', 'division-by-zero', 2],
  ['x 2', 'ambiguous', 3],
  ['1 000', 'ambiguous', 3],
  ['x/2y', 'ambiguous', 4],
  ['x^2^3', 'ambiguous', 4],
  ['x = 5   (2)', 'ambiguous', 9],
  ['x//2', 'ambiguous', 2],
  ['x -- y', 'ambiguous', 3],
  ['x^1000001+1', 'limit', 2],
  ['x^600000*x^600000+1', 'limit', 9],
  ['(x+y+z+1)^99999999999', 'limit', 10],
  ['(x+y+z+1)^1000', 'limit', 10],
  ['(2x)^1000000*9^(9^9)', 'limit', 15],
  ['1e999999999', 'limit', 1],
])('refuses %s', (text, code, column) => {
  expect(refusal(text)).toMatchObject({ code, line: 1, column });
});

test('exponent notation is refused where e is a variable', () => {
  expect(refusal('2e-3', new PolynomialRing(rationals, ['e'])).code).toBe('ambiguous');
});

test('nesting has a limit, and long chains have none', () => {
  const nested = (depth) => `${'('.repeat(depth)}x${')'.repeat(depth)}`;
  expect(ring.parse(nested(500))).toEqual(ring.variable('x'));
  expect(refusal(nested(100_000)).code).toBe('limit');
  expect(ring.format(ring.parse(`${'-'.repeat(50_000)}x${'+x'.repeat(50_000)}`))).toBe('50001*x');
});

test('an error shows its line with a caret', () => {
  const error = refusal('x +\r\n𝑦 + \u001b?');
  expect(error).toMatchObject({ line: 2, column: 5, excerpt: '𝑦 +  ?\n    ^' });
  expect(error.message).toBe('line 2, column 5: expected a number, a variable or "(", got "U+001B"');
});

test('on request, quotients give their numerator and every divisor', () => {
  const denominators = [];
  const f = new Evaluator(ring, new Scanner('1/x + y^-1 = z/(1/(x-1))'), denominators).equation();
  expect(f).toEqual(ring.parse('y + x - x y z (x-1)'));
  expect(denominators.map((g) => ring.format(g))).toEqual(['x', 'y', 'x-1']);
});

describe.each([
  ['Q', ring],
  ['F_7', modular],
  ['Q(i)', gaussian],
])('over %s', (_, where) => {
  const { field } = where;
  const number = fc
    .tuple(fc.bigInt(-(10n ** 30n), 10n ** 30n), fc.integer({ min: 1, max: 6 }))
    .map(([a, b]) => field.fromRational(rational(a, BigInt(b))));
  const coefficient = fc
    .tuple(number, number)
    .map(([a, b]) => field.add(a, field.multiply(b, field.generator?.value ?? field.zero)));
  const monomial = fc.array(fc.nat(3), { minLength: 3, maxLength: 3 });
  const polynomial = fc.array(fc.record({ coefficient, monomial }), { maxLength: 5 }).map((t) => where.fromTerms(t));

  test.prop([polynomial])('what is printed reads back, with the shortcut and without', (f) => {
    expect(where.parse(where.format(f))).toEqual(f);
    expect(where.parse(where.format(f).replaceAll('*', ' * '))).toEqual(f);
  });

  test.prop([polynomial, polynomial, fc.nat(3)], { numRuns: 30 })('the operators are those of the ring', (f, g, k) => {
    const text = `(${where.format(f)})(${where.format(g)}) - (${where.format(g)})^${k}`;
    expect(where.parse(text)).toEqual(where.subtract(where.multiply(f, g), where.power(g, k)));
  });
});

describe.each(['dp', 'lp', 'ds', '(a(1,-1,2),dp(60),ls(60))', `(a(${2 ** 30}),Dp)`])(
  'in 120 variables and %s',
  (order) => {
    const names = Array.from({ length: 120 }, (_, i) => `v${i}`);
    const wide = new PolynomialRing(primeField(3), names, order);
    // Few variables occur, so that terms meet and cancel. Some terms have too many of them for a key.
    const powers = fc.oneof(...[2, 14].map((maxLength) => fc.array(fc.nat(11), { maxLength, size: 'max' })));
    const term = powers.map((list) => ({
      coefficient: 1,
      monomial: names.map((_, i) => list.filter((k) => (k < 3 ? k : 10 * k) === i).length),
    }));

    test.prop([fc.array(term, { minLength: 30, maxLength: 60 })], { numRuns: 20 })(
      'a sum is that of the ring',
      (terms) => {
        expect(wide.parse(terms.map((t) => wide.format([t])).join('+'))).toEqual(wide.fromTerms(terms));
      },
    );
  },
);

test('a long sum adds up the terms that repeat, with either sign for a power', () => {
  expect(ring.format(ring.parse(`${'x**2*y-2*z+y*x^2+2*z+'.repeat(3000)}1`))).toBe('6000*x^2*y+1');
});
