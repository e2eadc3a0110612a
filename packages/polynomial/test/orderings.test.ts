import { fc, test } from '@fast-check/vitest';
import { describe, expect } from 'vitest';
import { InputError, matrixOrdering, multiplyMonomials, PolynomialRing, parseOrdering, primeField } from '../src';

/** The monomials up to degree 2, as Singular prints their sum. */
const sorted = [
  ['lp', 'x^2+x*y+x*z+x+y^2+y*z+y+z^2+z+1'],
  ['rp', 'z^2+y*z+x*z+z+y^2+x*y+y+x^2+x+1'],
  ['dp', 'x^2+x*y+y^2+x*z+y*z+z^2+x+y+z+1'],
  ['Dp', 'x^2+x*y+x*z+y^2+y*z+z^2+x+y+z+1'],
  ['wp(2,1,3)', 'z^2+x*z+x^2+y*z+x*y+z+x+y^2+y+1'],
  ['Wp(2,1,3)', 'z^2+x*z+x^2+y*z+x*y+z+x+y^2+y+1'],
  ['ls', '1+z+z^2+y+y*z+y^2+x+x*z+x*y+x^2'],
  ['rs', '1+x+x^2+y+x*y+y^2+z+x*z+y*z+z^2'],
  ['ds', '1+x+y+z+x^2+x*y+y^2+x*z+y*z+z^2'],
  ['Ds', '1+x+y+z+x^2+x*y+x*z+y^2+y*z+z^2'],
  ['ws(2,1,3)', '1+y+x+y^2+x*y+z+x^2+y*z+x*z+z^2'],
  ['Ws(1,-2,1)', 'y^2+y+x*y+y*z+1+x+z+x^2+x*z+z^2'],
  ['ws(1,0,3)', '1+y+y^2+x+x*y+x^2+z+y*z+x*z+z^2'],
  ['(a(1,2),dp(3))', 'y^2+x*y+x^2+y*z+y+x*z+x+z^2+z+1'],
  ['(dp(2),lp(1))', 'x^2+x*y+y^2+x*z+x+y*z+y+z^2+z+1'],
  ['(lp(1),a(1,2),lp(2))', 'x^2+x*z+x*y+x+z^2+y*z+y^2+z+y+1'],
  ['(dp(1),ds(2))', 'x^2+x+x*y+x*z+1+y+z+y^2+y*z+z^2'],
  ['M(1,1,0,0,0,1,0,-1,0)', 'x^2+x*y+y^2+x*z+y*z+x+y+z^2+z+1'],
];
const monomial = fc.array(fc.nat(4), { minLength: 3, maxLength: 3 });
const sign = (x) => Math.sign(x) + 0 || 0;

describe.each(sorted)('%s', (name, text) => {
  const ordering = parseOrdering(name, 3);

  test('sorts as Singular does', () => {
    const ring = new PolynomialRing(primeField(7), ['x', 'y', 'z'], ordering);
    const square = ring.power(
      [0, 1, 2].map((i) => ring.variable(i)).reduce((f, g) => ring.add(f, g), ring.constant(1)),
      2,
    );
    expect(square.map((term) => ring.formatMonomial(term.monomial)).join('+')).toBe(text);
    expect(ordering.name).toBe(name);
    expect(ordering.kind).toBe(text.endsWith('+1') ? 'global' : text.startsWith('1+') ? 'local' : 'mixed');
  });

  const byMatrix = parseOrdering(matrixOrdering(ordering.matrix).name, 3);
  test.prop([monomial, monomial, monomial], { numRuns: 30 })(
    'is total, multiplicative and given by its matrix',
    (a, b, c) => {
      const comparison = sign(ordering.compare(a, b));
      expect(comparison === 0).toBe(`${a}` === `${b}`);
      expect(sign(ordering.compare(multiplyMonomials(a, c), multiplyMonomials(b, c)))).toBe(comparison);
      expect(sign(byMatrix.compare(a, b))).toBe(comparison);
    },
  );
});

test.each([
  ['grevlex', 'dp'],
  ['DegRevLex', 'dp'],
  ['lex', 'lp'],
  ['grlex', 'Dp'],
  ['deglex', 'Dp'],
  ['ip', 'rp'],
  ['(is(2),ip)', '(rs(2),rp(1))'],
  ['(dp,L(100000))', 'dp'],
  [' ( c , dp(3) ) ', 'dp'],
  ['dp(2), lex(1), C', '(dp(2),lp(1))'],
  ['(lp,dp,C)', '(lp(1),dp(2))'],
])('%s is %s', (given, name) => {
  expect(parseOrdering(given, 3).name).toBe(name);
});

test.each([
  ['', /expected an ordering/],
  ['dp(2', /expected an ordering/],
  ['dp,', /expected an ordering/],
  ['DP', /unknown ordering "DP"/],
  ['Ip', /unknown ordering "Ip"/],
  ['L(5)', /orders no variable/],
  ['wp(1,2305843009213693951,2)', /got "2305843009213693951"/],
  ['constructor', /unknown ordering/],
  ['C', /orders no variable/],
  ['dp(2)', /covers 2 of the 3/],
  ['a(1,1,1)', /covers 0 of the 3/],
  ['(dp(2),lp(2))', /needs more variables/],
  ['(dp(3),lp)', /needs more variables/],
  ['dp(0)', /positive number/],
  ['wp', /needs weights/],
  ['wp(1,0,2)', /must be positive/],
  ['wp(1,1.5,2)', /expected an integer/],
  ['wp(1,9999999999,2)', /2\^31/],
  ['ws(0,1,2)', /must not be zero/],
  ['M(1,2,3)', /square/],
  ['M(1,2,3,4,5,6,7,8,9)', /got rank 2/],
])('%j is refused', (name, message) => {
  expect(() => parseOrdering(name, 3)).toThrow(InputError);
  expect(() => parseOrdering(name, 3)).toThrow(message);
});

test('large weights and exponents compare exactly', () => {
  const n = 2 ** 31 - 1;
  expect(parseOrdering(`Wp(${n},${n - 1})`, 2).compare([n - 2, 0], [0, n - 1])).toBeLessThan(0);
});

test('1,000 variables', () => {
  const { matrix, compare } = parseOrdering('(dp(500),lp(500))', 1000);
  const variable = (i) => new Array(1000).fill(0).with(i, 1);
  expect(compare(variable(998), variable(999))).toBeGreaterThan(0);
  expect(matrixOrdering(matrix).compare(variable(500), variable(499))).toBeLessThan(0);
});
