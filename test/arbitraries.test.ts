// The planted answers are true. These tests lie outside the package, since its judges are packages whose tests use it.
import { test } from '@fast-check/vitest';
import {
  plantedBasis,
  plantedComponents,
  plantedResidue,
  plantedSolutions,
  someIdeal,
  someOrdering,
  somePolynomial,
  someRational,
} from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { gcd, isPrime, reduceRational } from '@modlift/number-theory';
import { dimensionAndDegree, monomialDegree, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { inRing, traitsOf } from './ideals';
import { propertyWithShares } from './shares';

const someVariables = fc.constantFrom(['x', 'y', 'z'], ['x', 'y', 'z'], ['v', 'u'], ['t']);
const withVariables = (arbitrary) =>
  fc.noBias(someVariables).chain((variables) => fc.tuple(fc.constant(variables), arbitrary({ variables })));
const basisOf = (ring, texts) => buchberger(ring, inRing(ring, texts));
const sizeOf = (ring, basis) =>
  dimensionAndDegree(
    basis.map(([lead]) => lead.monomial),
    ring.variables.length,
  );
const contains = (ring, basis, polynomials) => polynomials.every((f) => normalForm(ring, f, basis).length === 0);

propertyWithShares([someRational({ bits: 500 })], { shares: { long: 0.3, tiny: 0.03 } })(
  'a rational is in lowest terms, and no longer than asked',
  ({ numerator, denominator }) => {
    expect([gcd(numerator, denominator), denominator > 0n]).toEqual([1n, true]);
    expect(numerator ** 2n <= 2n ** 1000n && denominator <= 2n ** 500n).toBe(true);
    return { long: numerator ** 2n > 2n ** 400n, tiny: numerator ** 2n < 200n };
  },
);

propertyWithShares([plantedResidue()], { shares: { bad: 0.5, good: 0.1 } })(
  'a planted residue is wrong exactly at the bad primes, and the good ones outweigh them',
  ({ value, residue, modulus, badFactor, congruences }) => {
    const productOf = (list) => list.reduce((product, one) => product * one.modulus, 1n);
    const primes = congruences.map((one) => one.modulus);
    expect(primes.every((p, i) => isPrime(p) && p > (primes[i - 1] ?? 1n) && p < 2n ** 31n)).toBe(true);
    expect(primes.map((p) => residue % p)).toEqual(congruences.map((one) => one.residue));
    const wrong = congruences.filter((one) => reduceRational(value, Number(one.modulus)) !== Number(one.residue));
    expect([productOf(congruences), productOf(wrong)]).toEqual([modulus, badFactor]);
    expect((value.numerator ** 2n + value.denominator ** 2n) * badFactor ** 2n).toBeLessThan(modulus);
    return { bad: badFactor > 1n, good: badFactor === 1n };
  },
);

test.prop([somePolynomial({ variables: ['p', 'q'], minDegree: 2, maxDegree: 40, maxTerms: 7 })])(
  'a polynomial keeps to its bounds',
  (text) => {
    const degrees = new PolynomialRing(rationals, ['p', 'q'])
      .parse(text)
      .map(({ monomial }) => monomialDegree(monomial));
    expect(degrees.length <= 7 && degrees.every((degree) => degree >= 2 && degree <= 40)).toBe(true);
  },
);

test.each([
  ['global', [true]],
  ['local', [false]],
  ['mixed', [false, true]],
])('an ordering that is asked to be %s is so', (kind, expected) => {
  for (const variables of [['x', 'y'], ['a', 'b', 'c', 'd'], ...(kind === 'mixed' ? [] : [['x']])]) {
    for (const ordering of fc.sample(someOrdering({ variables, kind }), 50)) {
      const ring = new PolynomialRing(rationals, variables, ordering);
      const leads = variables.map((variable) => monomialDegree(ring.parse(`1+${variable}`)[0].monomial) === 1);
      expect(new Set(leads)).toEqual(new Set(expected));
    }
  }
});

propertyWithShares(
  [withVariables(plantedBasis), fc.constantFrom('dp', 'Dp', 'lp', '(dp(1),dp)'), fc.constantFrom(0, 0, 2, 32003)],
  { shares: { nonPrincipal: 0.5, zeroDimensional: 0.2, threePrimes: 0.15, disguised: 0.4 } },
)('a planted basis is that of Buchberger', ([variables, { generators, basis, leadingMonomials }], ordering, p) => {
  const ring = new PolynomialRing(p ? primeField(p) : rationals, variables, variables.length > 2 ? ordering : 'lp');
  const [planted, found] = [inRing(ring, basis), basisOf(ring, generators)];
  expect(new Set(planted)).toEqual(new Set(found));
  expect(planted.map(([lead]) => lead.monomial)).toEqual(leadingMonomials);
  const disguised = inRing(ring, generators).some(([lead], i) => `${lead.monomial}` !== `${leadingMonomials[i]}`);
  return { ...traitsOf(ring, found), disguised };
});

/** The absolute value of f at a complex point, over the sum of those of its terms. */
function relativeValue(f, values) {
  const times = (a, b) => ({ re: a.re * b.re - a.im * b.im, im: a.re * b.im + a.im * b.re });
  const terms = f.map(({ coefficient, monomial }) =>
    monomial
      .flatMap((e, i) => Array(e).fill(values[i]))
      .reduce(times, { re: Number(coefficient.numerator) / Number(coefficient.denominator), im: 0 }),
  );
  const total = (part) => terms.reduce((sum, z) => sum + part(z), 0);
  return (
    Math.hypot(
      total((z) => z.re),
      total((z) => z.im),
    ) / (total((z) => Math.hypot(z.re, z.im)) || 1)
  );
}

propertyWithShares([withVariables(plantedSolutions)], {
  numRuns: 60,
  shares: { several: 0.4, multiple: 0.4, complex: 0.3 },
})('planted solutions are distinct zeros, and their multiplicities are the colengths', ([variables, planted]) => {
  const { generators, components, solutions } = planted;
  const ring = new PolynomialRing(rationals, variables);
  const rest = [...solutions];
  for (const { prime, primary, degree, multiplicity } of components) {
    const [p, q] = [basisOf(ring, prime), basisOf(ring, primary)];
    expect([p, q].map((basis) => Number(sizeOf(ring, basis).degree))).toEqual([degree, degree * multiplicity]);
    expect(contains(ring, q, [...inRing(ring, generators), ...p.map((f) => ring.power(f, multiplicity))])).toBe(true);
    for (const { values, real, multiplicity: own } of rest.splice(0, degree)) {
      for (const f of p) expect(relativeValue(f, values)).toBeLessThan(1e-12);
      expect([real, own]).toEqual([values.every(({ im }) => im === 0), multiplicity]);
    }
  }
  expect(new Set(solutions.map(({ values }) => values.flatMap(({ re, im }) => [re, im]).join())).size).toBe(
    solutions.length,
  );
  const modular = new PolynomialRing(primeField(2147483647), variables);
  const total = solutions.reduce((sum, { multiplicity }) => sum + multiplicity, 0);
  expect(sizeOf(modular, basisOf(modular, generators))).toEqual({ dimension: 0, degree: BigInt(total) });
  return {
    several: components.length > 1,
    multiple: total > solutions.length,
    complex: solutions.some((one) => !one.real),
  };
});

propertyWithShares([plantedComponents({ characteristics: [0, 2, 3, 5, 17] })], {
  numRuns: 60,
  shares: { embedded: 0.2, splits: 0.3 },
})('a planted component has its prime as radical, and is embedded if that contains another', (planted) => {
  const { characteristic, components, product } = planted;
  const ring = new PolynomialRing(characteristic ? primeField(characteristic) : rationals, ['x', 'y', 'z']);
  const primes = components.map(({ prime }) => basisOf(ring, prime));
  for (const [index, { prime, primary, dimension, embedded, splits }] of components.entries()) {
    const [p, q] = [primes[index], basisOf(ring, primary)];
    expect(
      contains(ring, p, q) &&
        contains(
          ring,
          q,
          inRing(ring, prime).map((f) => ring.power(f, 4)),
        ),
    ).toBe(true);
    expect(contains(ring, q, inRing(ring, product.slice(-1)))).toBe(true);
    expect(sizeOf(ring, p).dimension).toBe(dimension);
    expect(primes.some((other) => other !== p && contains(ring, p, other))).toBe(embedded);
    if (!splits || characteristic === 0) continue;
    const fieldEquations = ring.variables.map((variable) => `${variable}^${characteristic}-${variable}`);
    expect(basisOf(ring, [...prime, ...fieldEquations])).toEqual([ring.parse('1')]);
  }
  return { embedded: components.some((one) => one.embedded), splits: components.some((one) => one.splits) };
});

test('counterexamples shrink to short texts', () => {
  const least = (arbitrary, fails) => fc.check(fc.property(arbitrary, (value) => !fails(value))).counterexample[0];
  expect(least(someRational(), ({ numerator }) => numerator > 5n).denominator).toBe(1n);
  expect(least(someOrdering(), () => true)).toBe('dp');
  expect(least(somePolynomial(), (text) => text.includes('y'))).toMatch(/^(\(-1\)\*)?y$/);
  expect(least(someIdeal(), (ideal) => ideal.length > 1).join().length).toBeLessThan(10);
  expect(least(plantedResidue(), ({ badFactor }) => badFactor > 1n).modulus).toBeLessThan(100n);
  expect(least(plantedBasis(), ({ basis }) => basis.length > 2).generators.join().length).toBeLessThan(20);
  const complex = least(plantedSolutions(), ({ solutions }) => solutions.some(({ real }) => !real));
  expect(complex.generators.join().length).toBeLessThan(60);
});

test.each([
  [() => someRational({ bits: 0 }), /bits .* got 0/],
  [() => somePolynomial({ minDegree: 4 }), /maxDegree .* from 4 on, got 3/],
  [() => someIdeal({ variables: ['x', 'x'] }), /distinct variables/],
  [() => someOrdering({ variables: ['x'], kind: 'mixed' }), /two variables/],
  [() => plantedSolutions({ maxDegree: 1.5 }), /got 1.5/],
  [() => plantedComponents({ characteristics: [0, 9] }), /0 or a prime/],
])('a bad option is refused: %#', (make, reason) => {
  expect(make).toThrow(reason);
});
