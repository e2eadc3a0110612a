import { fc, test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { rational } from '@modlift/number-theory';
import {
  dehomogenize,
  dimensionAndDegree,
  homogenize,
  matrixOrdering,
  minimalMonomials,
  monomialDivides,
  numberField,
  PolynomialRing,
  primeField,
  rationals,
} from '@modlift/polynomial';
import { expect } from 'vitest';
import { buchberger, buchbergerAsync, isGroebnerBasis, normalForm, reduceBasis, sPolynomial } from '../src';

const gaussian = numberField('i', [rational(1n), rational(0n), rational(1n)]);
const field = fc.constantFrom(primeField(2), primeField(32003), rationals, gaussian);
const globalOrdering = someOrdering();
const otherOrdering = fc.constantFrom('ds', 'Ds', 'ls', 'ws(2,1,3)', '(dp(1),ds(2))');
const monomial = fc
  .array(fc.nat(2), { maxLength: 3 })
  .map((factors) => [0, 1, 2].map((i) => factors.filter((j) => j === i).length));
const lists = fc.array(fc.array(fc.tuple(fc.bigInt(-4n, 4n), monomial), { minLength: 2, maxLength: 3 }), {
  minLength: 2,
  maxLength: 3,
});
const ideal = (ordering) =>
  fc.tuple(field, ordering, lists).map(([k, name, termLists]) => {
    const ring = new PolynomialRing(k, ['x', 'y', 'z'], name);
    const element = (n) => (k.generator && n > 2n ? k.generator.value : k.fromRational(rational(n)));
    return {
      ring,
      generators: termLists.map((list) =>
        ring.fromTerms(list.map(([n, m]) => ({ coefficient: element(n), monomial: m }))),
      ),
    };
  });

/** The criterion with no pair left out. */
function allPairsReduce(ring, list) {
  const basis = list.filter((g) => g.length > 0);
  return basis.every((f, i) =>
    basis.slice(0, i).every((g) => normalForm(ring, sPolynomial(ring, f, g), basis).length === 0),
  );
}

test.prop([ideal(globalOrdering)], { numRuns: 300 })(
  'every generator and every S-polynomial reduces to zero',
  ({ ring, generators }) => {
    const basis = buchberger(ring, generators);
    expect(generators.flatMap((f) => normalForm(ring, f, basis))).toEqual([]);
    expect(allPairsReduce(ring, basis)).toBe(true);
    expect(isGroebnerBasis(ring, basis)).toBe(true);
  },
);

test.prop([ideal(globalOrdering)], { numRuns: 300 })(
  'the criteria leave out no pair that matters',
  ({ ring, generators }) => {
    expect(isGroebnerBasis(ring, generators)).toBe(allPairsReduce(ring, generators));
  },
);

test.prop([ideal(globalOrdering)])('the basis is reduced, and depends only on the ideal', ({ ring, generators }) => {
  const basis = buchberger(ring, generators);
  const [f, g, ...rest] = generators;
  expect(buchberger(ring, [...rest, ring.add(f, ring.multiply(g, ring.variable('y'))), [], g])).toEqual(basis);
  expect(reduceBasis(ring, [...basis.map(ring.negate, ring), ...generators])).toEqual(basis);
  for (const h of basis) {
    expect(h[0].coefficient).toEqual(ring.field.one);
    expect(basis.filter((other) => h.some((term) => monomialDivides(other[0].monomial, term.monomial)))).toEqual([h]);
  }
});

test.prop([ideal(globalOrdering)])('generators with a common zero keep it', ({ ring, generators }) => {
  const valueAtOnes = (f) => f.reduce((sum, term) => ring.field.add(sum, term.coefficient), ring.field.zero);
  const shifted = generators.map((f) => ring.subtract(f, ring.constant(valueAtOnes(f))));
  for (const g of buchberger(ring, shifted)) expect(valueAtOnes(g)).toEqual(ring.field.zero);
});

test.prop([ideal(otherOrdering)], { numRuns: 300 })(
  "Mora's algorithm and Lazard's homogenization agree",
  ({ ring, generators }) => {
    const ordering = matrixOrdering([[1, 1, 1, 1], ...ring.ordering.matrix.map((row) => [...row, 0])]);
    const graded = new PolynomialRing(ring.field, ['x', 'y', 'z', 'h'], ordering);
    const lazard = buchberger(
      graded,
      generators.map((f) => homogenize(graded, f)),
    ).map((g) => dehomogenize(ring, g));
    const leaders = (list) =>
      minimalMonomials(list.flatMap((g) => (g.length > 0 ? [g[0].monomial] : []))).sort(ring.ordering.compare);
    expect(buchberger(ring, generators).map((g) => g[0].monomial)).toEqual(leaders(lazard));
    expect(isGroebnerBasis(ring, generators)).toBe(leaders(generators).join(' ') === leaders(lazard).join(' '));
  },
);

test('known bases', () => {
  const basis = (ordering, ...texts) => {
    const ring = new PolynomialRing(rationals, ['x', 'y'], ordering);
    return buchberger(
      ring,
      texts.map((text) => ring.parse(text)),
    ).map((g) => ring.format(g));
  };
  expect(basis('Dp', 'x^3-2*x*y', 'x^2*y-2*y^2+x')).toEqual(['y^2-1/2*x', 'x*y', 'x^2']);
  expect(basis('dp', '0')).toEqual([]);
  expect(basis('dp', 'x*y-1', 'x')).toEqual(['1']);
  expect(basis('ds', '2+x')).toEqual(['1']);
});

test('a local ordering sees only the origin', () => {
  // The singularity T(p,q,r) has Milnor number p + q + r − 1, and its polynomial has other critical points.
  const degree = (ordering) => {
    const ring = new PolynomialRing(rationals, ['x', 'y', 'z'], ordering);
    const basis = buchberger(
      ring,
      ['3*x^2+y*z', '4*y^3+x*z', '5*z^4+x*y'].map((text) => ring.parse(text)),
    );
    return dimensionAndDegree(
      basis.map((g) => g[0].monomial),
      3,
    ).degree;
  };
  expect(['ds', 'Ds', 'ls', 'ws(2,1,3)', 'dp'].map(degree)).toEqual([11n, 11n, 11n, 11n, 24n]);
});

test("Mora's normal form divides by units", () => {
  const ring = new PolynomialRing(rationals, ['x'], 'ds');
  expect(normalForm(ring, ring.parse('x'), [ring.parse('x-x^2')])).toEqual([]);
});

test('an abort stops a long reduction with its reason', async () => {
  const ring = new PolynomialRing(primeField(32003), ['x']);
  const generators = [ring.subtract(ring.power(ring.variable(0), 2 ** 30), ring.constant(1)), ring.parse('x-2')];
  expect(() => buchberger(ring, generators, { signal: AbortSignal.abort(new Error('stop')) })).toThrow('stop');
  await expect(buchbergerAsync(ring, generators, { signal: AbortSignal.timeout(1) })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  expect(await buchbergerAsync(ring, generators.slice(1))).toEqual(generators.slice(1));
});
