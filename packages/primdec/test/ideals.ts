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

/** Irreducible over Q. Those of one degree and field give conjugate points that no variable tells apart. */
const fields = ['x', 'x-1', '2*x+3', 'x^2-2', 'x^2+1', 'x^3-2', `${3n ** 30n}*x-${2n ** 50n}`, `x^2-${2n ** 71n}`];

/** Maximal ideals ⟨f(x), y − g(x)⟩ over Q, each with a primary ideal of known multiplicity. */
export const chosenComponents = () =>
  fc
    .uniqueArray(
      fc.record({
        f: fc.constantFrom(...fields),
        slope: fc.integer({ min: -1, max: 1 }),
        shift: fc.constantFrom('0', '1', `${5n ** 20n}/${7n ** 15n}`),
        shape: fc.constantFrom('simple', 'simple', 'double', 'tangent', 'fat'),
      }),
      { minLength: 1, maxLength: 3, selector: ({ f, slope, shift }) => `${f} ${f.includes('^') ? slope : 0} ${shift}` },
    )
    .map((list) =>
      list.map(({ f, slope, shift, shape }) => {
        const g = `(y-(${f.includes('^') ? slope : 0})*x-${shift})`;
        const [primary, multiplicity] = {
          simple: [[f, g], 1],
          double: [[f, `${g}^2`], 2],
          tangent: [[`(${f})^3`, `${g}-(${f})^2`], 3],
          fat: [[`(${f})^2`, `(${f})*${g}`, `${g}^2`], 3],
        }[shape];
        return { prime: [f, g], primary, multiplicity };
      }),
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
