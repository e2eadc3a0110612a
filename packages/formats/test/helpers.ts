import { fc } from '@fast-check/vitest';
import { functionField } from '@modlift/multivariate';
import { rational } from '@modlift/number-theory';
import { InputError, numberField, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import { describeRing, readSystem } from '../src';

/** The polynomials of an input, on one line. */
export async function polynomialsOf(input, options) {
  const { ring, polynomials } = await readSystem(input, options);
  return polynomials.map((f) => ring.format(f)).join(', ');
}

export async function ringOf(input, options) {
  return describeRing((await readSystem(input, options)).ring);
}

/** The error with which a reading is refused. */
export async function refusalOf(reading) {
  const outcome = await reading.catch((error) => error);
  if (outcome instanceof InputError) return outcome;
  throw outcome instanceof Error ? outcome : new Error('the input was accepted');
}

const fields = [
  rationals,
  primeField(2),
  primeField(2147483647),
  numberField(
    'a',
    [3n, -2n, 5n].map((n) => rational(n)),
  ),
];

/** A ring with any field and ordering, and a few polynomials of it. */
export function system(
  variableLists = [
    ['x', 'y', 'z'],
    ['x10', 'x2', 'x'],
    ['x(1)', 'x(2)', 'e'],
  ],
) {
  const orders = ['dp', 'lp', 'ds', 'wp(1,2,3)', '(dp(2),lp(1))', '(a(1,0,-2),Dp)', 'M(1,1,1,0,0,-1,0,-1,0)'];
  return fc
    .tuple(fc.constantFrom(...fields), fc.constantFrom(...variableLists), fc.constantFrom(...orders))
    .chain(([field, variables, order]) => {
      const ring = new PolynomialRing(field, variables, order);
      const number = fc
        .tuple(fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(10n ** 25n), 10n ** 25n)), fc.constantFrom(1n, 3n, 15n))
        .map(([a, b]) => field.fromRational(rational(a, b)));
      const generator = field.generator?.value ?? field.zero;
      const coefficient = fc.tuple(number, number).map(([a, b]) => field.add(a, field.multiply(b, generator)));
      const term = fc.record({ coefficient, monomial: fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }) });
      const polynomial = fc.array(term, { maxLength: 4 }).map((terms) => ring.fromTerms(terms));
      return fc.array(polynomial, { minLength: 1, maxLength: 3 }).map((polynomials) => ({ ring, polynomials }));
    });
}

const nameLists = [
  { variables: ['x', 'y'], parameters: ['t'] },
  { variables: ['y', 'x'], parameters: ['d', 'e', 'a'] },
  { variables: ['x1', 'u'], parameters: ['u2', 'u1'] },
  { variables: ['x(1)', 'x(2)'], parameters: ['t(1)', 'speed'] },
];

/** A ring over Q(t) or F_p(t), and a few polynomials of it whose coefficients are quotients. */
export function systemWithParameters(lists = nameLists) {
  const grounds = fc.constantFrom(rationals, rationals, primeField(2), primeField(536870909));
  return fc
    .tuple(grounds, fc.constantFrom(...lists), fc.constantFrom('dp', 'lp', 'ds', 'wp(2,3)'))
    .chain(([ground, { variables, parameters }, order]) => {
      const field = functionField(ground, parameters);
      const ring = new PolynomialRing(field, variables, order);
      const polynomial = (of, coefficient, minLength) => {
        const { length } = of.variables;
        const term = fc.record({
          coefficient,
          monomial: fc.array(fc.nat(2), { minLength: length, maxLength: length }),
        });
        const selector = ({ monomial }) => monomial.join();
        return fc.uniqueArray(term, { minLength, maxLength: 3, selector }).map((terms) => of.fromTerms(terms));
      };
      const number = fc
        .tuple(fc.oneof(fc.bigInt(-2n, 2n), fc.bigInt(-(10n ** 12n), 10n ** 12n)), fc.constantFrom(1n, 1n, 3n))
        .map(([a, b]) => ground.fromRational(rational(a, b)));
      const coefficient = fc
        .tuple(polynomial(field.ring, number, 1), polynomial(field.ring, number, 0))
        .map(([above, below]) => field.fraction(above, below.length > 0 ? below : undefined));
      return fc
        .array(polynomial(ring, coefficient, 1), { minLength: 1, maxLength: 3 })
        .map((polynomials) => ({ ring, polynomials }));
    });
}
