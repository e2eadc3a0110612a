import { test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { normalForm } from '@modlift/buchberger';
import {
  dimensionAndDegree,
  PolynomialRing,
  packPolynomials,
  parseOrdering,
  primeField,
  unpackPolynomials,
} from '@modlift/polynomial';
import { expect } from 'vitest';
import { Quotient } from '../src';
import { basisIn, quotientOf, system, systems } from './ideals';

const ordering = someOrdering();
const lex = parseOrdering('lp', 3);

test.prop([systems(3), ordering, ordering])('FGLM and Buchberger give the same reduced basis', (recipe, from, to) => {
  const source = basisIn(from, system(recipe));
  const target = basisIn(to, system(recipe));
  const { quotient, image } = quotientOf(source.ring, source.basis);
  expect(unpackPolynomials(quotient.changeOrdering(image, target.ring.ordering))).toEqual(target.basis);
});

test.prop([systems(7), ordering, ordering], { numRuns: 150 })(
  'a round trip through two orderings returns the basis',
  (recipe, first, second) => {
    const { ring, basis } = basisIn('dp', system(recipe));
    let packed = packPolynomials(basis, 3);
    let current = ring.ordering;
    for (const next of [first, second, 'dp'].map((name) => parseOrdering(name, 3))) {
      packed = new Quotient(packed.support, current).changeOrdering(
        { prime: recipe.prime, residues: packed.residues },
        next,
      );
      current = next;
    }
    expect(unpackPolynomials(packed)).toEqual(basis);
  },
);

test.prop([systems(4)], { numRuns: 20 })('the lex basis lies in the ideal and has its degree', (recipe) => {
  const { ring, basis } = basisIn('dp', system(recipe));
  const { quotient, image } = quotientOf(ring, basis);
  const result = unpackPolynomials(quotient.changeOrdering(image, lex));
  for (const f of result) expect(normalForm(ring, ring.fromTerms(f), basis)).toEqual([]);
  expect(
    dimensionAndDegree(
      result.map((f) => f[0].monomial),
      3,
    ),
  ).toEqual({ dimension: 0, degree: BigInt(quotient.dimension) });
});

test.each(['lp', 'wp(3,1,2)'])('one object serves images whose new staircases differ, in %s', (name) => {
  const target = parseOrdering(name, 3);
  const { ring, generators } = system({ prime: 2147483647, degrees: [3, 3, 3], density: 100, period: 1, seed: 1 });
  const { quotient, image } = quotientOf(ring, generators);
  const { support } = packPolynomials(generators, 3);
  const staircases = new Set();
  for (const prime of [32003, 2, 3, 32003, 5, 2, 7, 65521]) {
    const reduced = { prime, residues: image.residues.map((residue) => residue % prime) };
    const result = quotient.changeOrdering(reduced, target);
    expect(result).toEqual(new Quotient(support, ring.ordering).changeOrdering(reduced, target));
    expect(quotient.changeOrdering(reduced, target).support).toBe(result.support);
    staircases.add(`${result.support.exponents}`);
  }
  expect(staircases.size).toBeGreaterThan(1);
});

test('the unit ideal, no variables, and a basis that is not monic', () => {
  const convert = (variables, build) => {
    const ring = new PolynomialRing(primeField(7), variables);
    const { quotient, image } = quotientOf(ring, build(ring));
    return unpackPolynomials(quotient.changeOrdering(image, parseOrdering('lp', variables.length))).map((f) =>
      ring.format(f),
    );
  };
  expect(convert(['x', 'y'], (ring) => [ring.constant(1)])).toEqual(['1']);
  expect(convert([], () => [])).toEqual([]);
  expect(convert(['x'], (ring) => [ring.add(ring.scale(ring.variable(0), 3), ring.constant(6))])).toEqual(['x+2']);
});
