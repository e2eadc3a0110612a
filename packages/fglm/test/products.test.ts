import { fc, test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { normalForm } from '@modlift/buchberger';
import { PolynomialRing, packPolynomials, primeField } from '@modlift/polynomial';
import { expect } from 'vitest';
import { basisIn, quotientOf, system, systems } from './ideals';

const terms = fc.array(fc.record({ coefficient: fc.nat(), monomial: fc.tuple(fc.nat(4), fc.nat(4), fc.nat(4)) }), {
  maxLength: 5,
});

test.prop([systems(3), someOrdering(), terms, terms], { numRuns: 60 })(
  'normal forms and products are the remainders of division',
  (recipe, ordering, ...lists) => {
    const { ring, basis } = basisIn(ordering, system(recipe));
    const { quotient, image } = quotientOf(ring, basis);
    const [f, g] = lists.map((list) =>
      ring.fromTerms(list.map((term) => ({ ...term, coefficient: term.coefficient % recipe.prime }))),
    );
    const toPolynomial = (coordinates) =>
      ring.fromTerms(quotient.standardMonomials.map((monomial, i) => ({ coefficient: coordinates[i], monomial })));
    const [a, b, ab, one] = quotient.normalForms(
      image,
      packPolynomials([f, g, ring.multiply(f, g), ring.constant(1)], 3),
    );
    expect([a, b].map(toPolynomial)).toEqual([f, g].map((h) => normalForm(ring, h, basis)));
    expect(quotient.multiply(image, a, [b, one])).toEqual([ab, a]);
  },
);

test('huge powers: the Frobenius map conjugates a square root', () => {
  const prime = 2147483647;
  const ring = new PolynomialRing(primeField(prime), ['x']);
  const power = (exponent) => ring.power(ring.variable('x'), exponent);
  const { quotient, image } = quotientOf(ring, [ring.add(power(2), ring.constant(1))]);
  expect(quotient.normalForms(image, packPolynomials([power(prime)], 1))).toEqual([Uint32Array.of(0, prime - 1)]);
});
