import { createRandom, rational } from '@modlift/number-theory';
import { finiteField, numberField, PolynomialRing, primeField, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { functionField } from '../src';

const algebraic = (...coefficients) =>
  numberField(
    'a',
    coefficients.map((c) => rational(BigInt(c))),
  );

export const fields = {
  Q: rationals,
  F_2: primeField(2),
  F_3: primeField(3),
  F_101: primeField(101),
  F_32003: primeField(32003),
  'F_(2^31−1)': primeField(2 ** 31 - 1),
  'F_(2^89−1)': finiteField(2n ** 89n - 1n),
  'F_5 on bigints': finiteField(5),
  'GF(4)': finiteField(2, { degree: 2 }),
  'GF(27)': finiteField(3, { degree: 3 }),
  'GF(2^24)': finiteField(2, { degree: 24 }),
  'Q(i)': algebraic(1, 0, 1),
  'Q(α), 2α³ = 3α + 5': algebraic(-5, -3, 0, 2),
  'Q(s, t)': functionField(rationals, ['s', 't']),
  'F_3(t)': functionField(primeField(3), ['t']),
};

export const isFast = (field) => !field.generator && !field.parameters && typeof field.zero !== 'bigint';

/** A ring, and seeded sources of its elements. */
export function anySource(field, { least = 1, most = 4 } = {}) {
  const orderings = fc.constantFrom('dp', 'lp', 'ds');
  return fc.tuple(fc.integer({ min: least, max: most }), orderings, fc.nat()).map(([count, ordering, seed]) => {
    const ring = new PolynomialRing(
      field,
      Array.from({ length: count }, (_, i) => `x${i}`),
      ordering,
    );
    return sourceOf(ring, seed);
  });
}

export function sourceOf(ring, seed) {
  const { field } = ring;
  const random = createRandom(seed);
  const below = (bound) => random.uint32() % bound;
  const integer = (words) =>
    words === 0 ? BigInt(below(19) - 9) : (integer(words - 1) << 32n) + BigInt(random.uint32());
  const names = field.generator ? [field.generator] : (field.parameters ?? []);
  function coefficient(words = 0) {
    const denominator = field.characteristic === 0 && below(4) === 0 ? BigInt(1 + below(6)) : 1n;
    let c = field.fromRational(rational(integer(words), denominator));
    for (const { value } of names) {
      if (below(2)) c = field.add(field.multiply(c, value), field.fromRational(rational(integer(0))));
      if (field.parameters && below(8) === 0) c = field.divide(c, field.add(value, field.one));
    }
    return field.isZero(c) ? field.one : c;
  }
  /** Not zero. */
  function polynomial(terms, degree, words = 0) {
    const monomial = () => ring.variables.map(() => (below(3) ? below(degree + 1) : 0));
    const f = ring.fromTerms(
      Array.from({ length: terms }, () => ({ coefficient: coefficient(words), monomial: monomial() })),
    );
    return f.length > 0 ? f : ring.constant(field.one);
  }
  return {
    ring,
    below,
    coefficient,
    polynomial,
    [fc.toStringMethod]: () => `${ring.variables} ${ring.ordering.name} ${seed}`,
  };
}
