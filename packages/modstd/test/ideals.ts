import { rational } from '@modlift/number-theory';
import { PolynomialRing, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export const globalOrderings = ['dp', 'lp', 'Dp', 'wp(2,1,3)', '(dp(1),dp(2))', '(dp(2),lp(1))'];
export const localOrderings = ['ds', 'Ds', 'ls', 'ws(2,1,3)', '(dp(1),ds(2))', '(ds(2),lp(1))'];

export const overQ = (ordering = 'dp', variables = ['x', 'y', 'z']) =>
  new PolynomialRing(rationals, variables, ordering);

const coefficient = fc
  .tuple(fc.integer({ min: -30, max: 30 }), fc.constantFrom(1, 1, 1, 2, 3, 35))
  .map(([numerator, denominator]) => rational(BigInt(numerator), BigInt(denominator)));
const monomial = fc.array(fc.nat(2), { minLength: 3, maxLength: 3 }).filter(([a, b, c]) => a + b + c <= 3);

/** Up to three generators in three variables, as lists of terms over Q. */
export const smallIdeal = fc.array(fc.array(fc.record({ coefficient, monomial }), { maxLength: 3 }), { maxLength: 3 });

export const inRing = (ring, ideal) =>
  ideal.map((terms) =>
    ring.fromTerms(terms.map((term) => ({ ...term, coefficient: ring.field.fromRational(term.coefficient) }))),
  );

export const parsed = (ring, texts) => texts.map((text) => ring.parse(text));
