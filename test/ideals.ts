// Ideals for properties. Each is a list of texts, so one ideal can be read into a ring over any field.
import { dimensionAndDegree } from '@modlift/polynomial';
import fc from 'fast-check';

/** Bias would shorten most numbers. */
const integerOf = (bits) => fc.noBias(fc.bigInt(-(2n ** BigInt(bits)), 2n ** BigInt(bits)));

/** Fractions with numerators of so many bits. The denominators are units in every characteristic but 3, 5 and 7. */
export const fractionOf = (bits) =>
  fc.tuple(integerOf(bits), fc.constantFrom(1, 1, 1, 3, 35)).map((pair) => `(${pair.join('/')})`);

/** Numbers r + s·a of a number field, where r and s have so many bits. */
export const algebraicOf = (bits) => fc.tuple(fractionOf(bits), integerOf(bits)).map(([r, s]) => `(${r}+(${s})*a)`);

/** All monomials whose degree is in a range. */
function monomials([first, ...rest], lowest, highest) {
  if (first === undefined) return lowest <= 0 ? ['1'] : [];
  return Array.from({ length: highest + 1 }, (_, e) =>
    monomials(rest, lowest - e, highest - e).map((monomial) => (e === 0 ? monomial : `${first}^${e}*${monomial}`)),
  ).flat();
}

const combination = (coefficient, support) =>
  fc.tuple(...support.map((monomial) => coefficient.map((c) => `${c}*${monomial}`))).map((terms) => terms.join('+'));

function sparse(variables, coefficient, { lowest = 0, minLength = 0, maxLength = 3 }) {
  const support = monomials(variables, lowest, 3).filter((monomial) => !monomial.includes('^3'));
  const term = fc.tuple(coefficient, fc.constantFrom(...support)).map((factors) => factors.join('*'));
  const polynomial = fc.array(term, { minLength, maxLength }).map((terms) => terms.join('+') || '0');
  return fc.array(polynomial, { minLength, maxLength });
}

/** As many equations as variables, two of them quadrics, with every monomial of at least the lowest degree. */
function denseSquare(variables, coefficient, lowest) {
  const degrees = variables.map((_, index) => (index < 2 ? 2 : 1));
  return fc.tuple(...degrees.map((d) => combination(coefficient, monomials(variables, Math.min(lowest, d), d))));
}

/** The product of the ideals of two linear spaces: a point and a second space, which passes through the origin. */
function plantedComponents(variables, coefficient) {
  const point = fc.tuple(...variables.map((variable) => coefficient.map((c) => `${variable}-${c}`)));
  const form = combination(coefficient, variables);
  const space = fc.array(form, { minLength: 1, maxLength: variables.length });
  return fc.tuple(point, space).map(([I, J]) => I.flatMap((f) => J.map((g) => `(${f})*(${g})`)));
}

/**
 * A mixture of dense square systems, planted components and binomials, mostly with coefficients of `bits` bits, and of
 * short sparse lists, which give the zero, unit and principal ideals. Those that are singular at the origin serve the
 * local orderings.
 */
export function someIdeal({ variables = ['x', 'y', 'z'], coefficientOf = fractionOf, bits = 40 } = {}) {
  const [small, large] = [coefficientOf(4), coefficientOf(bits)];
  return fc.noBias(
    fc.oneof(
      { weight: 3, arbitrary: sparse(variables, small, {}) },
      { weight: 2, arbitrary: sparse(variables, large, { lowest: 1, minLength: 2, maxLength: 2 }) },
      { weight: 1, arbitrary: denseSquare(variables, small, 0) },
      { weight: 2, arbitrary: denseSquare(variables, large, 0) },
      { weight: 2, arbitrary: denseSquare(variables, large, 2) },
      { weight: 3, arbitrary: plantedComponents(variables, large) },
    ),
  );
}

/** Up to two short polynomials with small coefficients: cofactors, divisors and disturbances. */
export const fewPolynomials = sparse(['x', 'y', 'z'], fractionOf(4), {}).map((list) => list.slice(0, 2));

/** The ideal of a plane or a line through the origin, which may be doubled. */
export const linearIdeal = fc.array(
  fc.oneof(fc.constantFrom('x', 'y', 'z^2'), combination(fractionOf(4), ['x', 'y', 'z'])),
  { minLength: 1, maxLength: 2 },
);

export const inRing = (ring, ideal) => ideal.map((text) => ring.parse(text));

/** Whether a number over Q or Q(α) is longer than the product of two primes of 28 bits, so that lifting needs a third. */
export const needsThreePrimes = (polynomials) =>
  polynomials
    .flat()
    .flatMap((term) => term.coefficient)
    .some((c) => typeof c === 'object' && (c.numerator * c.denominator) ** 2n > 2n ** 112n);

/** The traits of an ideal, from its minimal standard basis. */
export function traitsOf(ring, basis) {
  const leads = basis.map((g) => g[0].monomial);
  return {
    nonPrincipal: basis.length > 1,
    zeroDimensional: dimensionAndDegree(leads, ring.variables.length).dimension === 0,
    threePrimes: needsThreePrimes(basis),
  };
}
