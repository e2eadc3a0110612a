import { test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { buchberger, isGroebnerBasis, normalForm } from '@modlift/buchberger';
import { divideMonomials, packPolynomials } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { divide, divideSparsely, learn, planDivisions, replay } from '../src';
import { edgePrimes, names, parsed, ringOver, smallIdeal } from './ideals';

/** For each target: its polynomial, the sum of the multiples taken away from it, and its remainder. */
function divided(ring, basis, dividends, { pairs = false, lanes = 1 } = {}) {
  const n = ring.variables.length;
  const { support, residues } = packPolynomials([...basis, ...dividends], n);
  return planDivisions(support, basis.length, ring.ordering, { pairs }).flatMap((division) => {
    const { reducers, targets, exponents } = division;
    const primes = new Array(lanes).fill(ring.field.characteristic);
    const values = divide(
      division,
      { first: 0, end: targets.length },
      primes,
      primes.map(() => residues),
    ).at(-1);
    return Array.from(targets, (polynomial, target) => {
      const multiples = [];
      const remainder = [];
      for (const [column, reducer] of reducers.entries()) {
        const coefficient = values[target * reducers.length + column];
        const monomial = Array.from(exponents.subarray(column * n, (column + 1) * n));
        if (reducer < 0) remainder.push({ coefficient, monomial });
        else
          multiples.push(
            ring.scale(basis[reducer], coefficient, divideMonomials(monomial, basis[reducer][0].monomial)),
          );
      }
      return { polynomial, taken: ring.fromTerms(multiples.flat()), remainder: ring.fromTerms(remainder) };
    });
  });
}

function expectNormalForms(ring, basis, dividends, lanes) {
  const results = divided(ring, basis, dividends, { lanes });
  expect(results).toHaveLength(dividends.length);
  for (const { polynomial, taken, remainder } of results) {
    const dividend = dividends[polynomial - basis.length];
    expect(remainder).toEqual(normalForm(ring, dividend, basis));
    expect(ring.add(taken, remainder)).toEqual(dividend);
  }
}

const anyRing = fc.tuple(fc.constantFrom(...edgePrimes), someOrdering()).map(([p, o]) => ringOver(p, o));

test.prop([anyRing, smallIdeal(), smallIdeal(), fc.constantFrom(1, 3)])(
  'a dividend is its multiples of the basis plus its normal form',
  (ring, ideal, others, lanes) => {
    const basis = buchberger(ring, parsed(ring, ideal));
    const dividends = parsed(ring, others).filter((f) => f.length > 0);
    expectNormalForms(ring, basis, dividends, lanes);
  },
);

test.prop([anyRing, smallIdeal(), fc.integer({ min: -1, max: 5 })], { numRuns: 300 })(
  'the S-pairs leave no remainder exactly when the polynomials are a Gröbner basis',
  (ring, ideal, dropped) => {
    const generators = parsed(ring, ideal).filter((f) => f.length > 0);
    const candidate = [...buchberger(ring, generators).filter((_, i) => i !== dropped), ...generators].map((f) =>
      ring.monic(f),
    );
    const vanish = divided(ring, candidate, [], { pairs: true }).every(({ remainder }) => remainder.length === 0);
    expect(vanish).toBe(isGroebnerBasis(ring, candidate));
  },
);

/** Residues whose limbs are as large as limbs get, however the kernel splits them. */
function extremes(prime) {
  const half = (prime - 1) >> 1;
  const near = [13, 14, 15].flatMap((bit) =>
    [2 ** bit - 1, 2 ** bit].map((low) => half - (half % 2 ** (bit + 1)) - low),
  );
  return [half, ...near].filter((value) => value > 0).flatMap((value) => [value, prime - value]);
}

/** n reducers xⁱyⁿ⁻ⁱ + b, and a dividend with the coefficient a at each: n equal products meet in one column. */
function remainderOfEqualProducts(prime, a, b, n, lanes) {
  const ring = ringOver(prime, 'dp', names(2));
  const leads = Array.from({ length: n }, (_, i) => [n - i, i]);
  const basis = leads.map((monomial) => [
    { coefficient: 1, monomial },
    { coefficient: b, monomial: [0, 0] },
  ]);
  const { support, residues } = packPolynomials([...basis, leads.map((monomial) => ({ coefficient: a, monomial }))], 2);
  const [division] = planDivisions(support, n, ring.ordering);
  const primes = new Array(lanes).fill(prime);
  return divide(
    division,
    { first: 0, end: 1 },
    primes,
    primes.map(() => residues),
  )
    .at(-1)
    .at(-1);
}

const minusProduct = (prime, a, b, n) => Number((BigInt(prime - a) * BigInt(b) * BigInt(n)) % BigInt(prime));

test.each(edgePrimes)('sums of the largest products do not overflow modulo %i', (prime) => {
  for (const [i, a] of extremes(prime).entries()) {
    for (const b of extremes(prime)
      .slice(i % 2)
      .filter((_, j) => j % 2 === 0 || j === i)) {
      expect(remainderOfEqualProducts(prime, a, b, 40, 1 + (i % 4))).toBe(minusProduct(prime, a, b, 40));
    }
  }
});

test('a row with more terms than the top limb can sum at once', () => {
  const prime = 2147483647;
  const ring = ringOver(prime, 'dp', names(2));
  const terms = Array.from({ length: 70_000 }, (_, k) => ({
    coefficient: extremes(prime)[0],
    monomial: [k % 300, Math.floor(k / 300)],
  }));
  const f = ring.fromTerms(terms);
  // The projections see that the second generator depends on the first only if their long sums are exact.
  const { trace } = learn(packPolynomials([f, ring.scale(f, 7)], 2), prime, ring.ordering);
  const { residues } = packPolynomials([f, ring.scale(f, 11)], 2);
  expect(replay(trace, [prime], [residues])).toEqual([packPolynomials([ring.monic(f)], 2).residues]);
});

/** The sparse quotients of every step-th target, against the dense ones. */
function expectSparseAsDense(ring, basis, dividends, lanes, step) {
  const { support, residues } = packPolynomials([...basis, ...dividends], 3);
  const inputs = [new Array(lanes).fill(ring.field.characteristic), new Array(lanes).fill(residues)];
  for (const division of planDivisions(support, basis.length, ring.ordering, { pairs: true })) {
    const width = division.reducers.length;
    const chosen = [...division.targets.keys()].filter((target) => target % step === 0);
    const dense = divide(division, { first: 0, end: division.targets.length }, ...inputs).at(-1);
    const { targets, columns, values } = divideSparsely(division, chosen, ...inputs).at(-1);
    const spread = new Uint32Array(dense.length);
    for (const [i, value] of values.entries()) spread[targets[i] * width + columns[i]] = value;
    expect(spread).toEqual(dense.map((value, place) => (chosen.includes(Math.floor(place / width)) ? value : 0)));
  }
}

test.prop([anyRing, smallIdeal(), smallIdeal(), fc.constantFrom(1, 4), fc.integer({ min: 1, max: 3 })])(
  'sparse quotients are the nonzero values of the chosen targets',
  (ring, ideal, dividends, lanes, step) => {
    const basis = parsed(ring, ideal).flatMap((g) => (g.length > 0 ? [ring.monic(g)] : []));
    expectSparseAsDense(ring, basis, parsed(ring, dividends), lanes, step);
  },
);

test.each([1, 4])('more dividends of one degree than a pass holds, in %i lanes', (lanes) => {
  const ring = ringOver(268435399);
  const basis = buchberger(ring, parsed(ring, ['x^2+2*y*z-3', 'y^3-5*x*z+7']));
  const texts = Array.from({ length: 130 }, (_, i) => `x^${i % 7}*y^${8 - (i % 7)}+${i + 1}*x^3*z^${i % 5}-${i}*y`);
  const dividends = parsed(ring, texts);
  expectNormalForms(ring, basis, dividends, lanes);
  for (const step of [1, 2]) expectSparseAsDense(ring, basis, dividends, lanes, step);
});
