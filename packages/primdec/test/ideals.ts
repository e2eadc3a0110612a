import { buchberger, normalForm } from '@modlift/buchberger';
import { dimensionAndDegree, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';

export const ringOver = (characteristic, variables = 'x,y', ordering = 'dp') =>
  new PolynomialRing<unknown>(characteristic ? primeField(characteristic) : rationals, variables.split(','), ordering);

export const parseAll = (ring, texts) => texts.map((text) => ring.parse(text));

export const textsOf = (list) => list.leadingMonomials.map((_, index) => list.format(index));

export const degreeOf = (ring, basis) =>
  Number(
    dimensionAndDegree(
      basis.map((f) => f[0].monomial),
      ring.variables.length,
    ).degree,
  );

export const contains = (ring, basis, polynomials) => polynomials.every((f) => normalForm(ring, f, basis).length === 0);

export const basisText = (ring, generators) => buchberger(ring, generators).map((f) => ring.format(f));

export const product = (ring, a, b) =>
  buchberger(
    ring,
    a.flatMap((f) => b.map((g) => ring.multiply(f, g))),
  );

/** Two polynomials with pure powers as leading terms, as products, so that components and multiplicities are common. */
export const productSystem = () => {
  const small = fc.integer({ min: -2, max: 2 });
  const factor = (v, w) =>
    fc
      .tuple(fc.boolean(), small, small, small, fc.constantFrom(1, 1, 2))
      .map(([square, a, b, c, e]) => (square ? `(${v}^2+(${a})*${v}+(${b})*${w}+(${c}))` : `(${v}+(${c}))^${e}`));
  const side = (v, w) => fc.array(factor(v, w), { minLength: 1, maxLength: 3 }).map((list) => list.join('*'));
  return fc.tuple(side('x', 'y'), side('y', 'x'));
};
