import { test } from '@fast-check/vitest';
import { someOrdering } from '@modlift/arbitraries';
import { buchberger, normalForm } from '@modlift/buchberger';
import { createRandom, reduceRational } from '@modlift/number-theory';
import { PolynomialRing, packSupport, parseOrdering, rationals, unpackPolynomials } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect } from 'vitest';
import { propertyWithShares } from '../../../test/shares';
import { learn, packedF4, replay } from '../src';
import { reuseSlots } from '../src/reuse-slots';
import { cyclic, edgePrimes, linearForms, names, packForms, parsed, ringOver, smallIdeal } from './ideals';

function system(ring, generators) {
  const support = packSupport(generators, ring.variables.length);
  const modulo = (prime) => ({
    support,
    residues: Uint32Array.from(generators.flat(), (term) => reduceRational(term.coefficient, prime)),
  });
  const replayed = (learnedAt, primes) => {
    const { trace } = learn(modulo(learnedAt), learnedAt, ring.ordering);
    const residues = primes.map((prime) => modulo(prime).residues);
    return replay(trace, primes, residues).map(
      (basis) => basis && unpackPolynomials({ support: trace.support, residues: basis }),
    );
  };
  return { modulo, replayed };
}

const textSystem = (variables, texts) => {
  const ring = new PolynomialRing(rationals, variables);
  return {
    ring,
    ...system(
      ring,
      texts.map((text) => ring.parse(text)),
    ),
  };
};

const largePrimes = edgePrimes.filter((prime) => prime > 2 ** 23);
const ideal = smallIdeal(fc.integer({ min: -9, max: 9 }));

test.prop([ideal, someOrdering(), fc.shuffledSubarray(largePrimes, { minLength: 2, maxLength: 7 })])(
  'a replay gives the basis that Buchberger gives, in every lane',
  (texts, ordering, [learnedAt, ...primes]) => {
    const ring = new PolynomialRing(rationals, ['x', 'y', 'z'], ordering);
    const { modulo, replayed } = system(ring, parsed(ring, texts));
    const expected = primes.map((prime) => buchberger(ringOver(prime, ordering), unpackPolynomials(modulo(prime))));
    expect(replayed(learnedAt, primes)).toEqual(expected);
  },
);

/** Two or three multilinear polynomials, whose basis mostly has several elements. */
const multilinear = fc.array(
  fc
    .array(fc.tuple(fc.integer({ min: -9, max: 9 }), fc.nat(1), fc.nat(1), fc.nat(1)), { minLength: 2, maxLength: 3 })
    .map((terms) => terms.map(([c, i, j, k]) => `(${c})*x^${i}*y^${j}*z^${k}`).join('+')),
  { minLength: 2, maxLength: 3 },
);

propertyWithShares(
  [fc.oneof(ideal, multilinear), fc.shuffledSubarray([2, 3, 5, 7, 11, 13, 268435399], { minLength: 5 })],
  {
    numRuns: 300,
    shares: { acceptedSeveral: 0.2, rejected: 0.25 },
  },
)(
  'among bad primes, a trace fits the prime that taught it, and whatever a replay returns lies in the ideal',
  (texts, primes) => {
    const ring = new PolynomialRing(rationals, ['x', 'y', 'z']);
    const { modulo, replayed } = system(ring, parsed(ring, texts));
    const truths = primes.map((prime) =>
      buchberger(
        ringOver(prime),
        unpackPolynomials(modulo(prime)).map((f) => ringOver(prime).fromTerms(f)),
      ),
    );
    const bases = replayed(primes[0], primes);
    expect(bases[0]).toEqual(truths[0]);
    for (const [index, basis] of bases.entries()) {
      for (const g of basis ?? []) expect(normalForm(ringOver(primes[index]), g, truths[index])).toEqual([]);
    }
    return { acceptedSeveral: bases.slice(1).some((basis) => basis?.length > 1), rejected: bases.includes(undefined) };
  },
);

/** The reduced echelon form of rows modulo a prime, and the pivot of each row when they are taken in order. */
function gaussJordan(rows, prime) {
  const { field } = ringOver(prime);
  const [reduced, pivots] = [[], []];
  const without = (row, other, pivot) =>
    row[pivot] === 0 ? row : row.map((entry, at) => field.subtract(entry, field.multiply(row[pivot], other[at])));
  for (const given of rows) {
    const row = reduced.reduce(
      (rest, other, index) => without(rest, other, pivots[index]),
      given.map((entry) => entry % prime),
    );
    const pivot = row.findIndex(Boolean);
    if (pivot < 0) return undefined;
    const monic = row.map((entry) => field.divide(entry, row[pivot]));
    for (const [index, other] of reduced.entries()) reduced[index] = without(other, monic, pivot);
    reduced.push(monic);
    pivots.push(pivot);
  }
  return { pivots, rows: [...reduced].sort((a, b) => b.findIndex(Boolean) - a.findIndex(Boolean)) };
}

const somePrimes = fc.constantFrom(101, 251, 1009, 268435399, 1073741827, 2147483647);

propertyWithShares(
  [
    fc.constantFrom(3, 17, 40, 131),
    fc.constantFrom(0, 5, 70),
    fc.constantFrom(1, 12),
    fc.nat(),
    somePrimes,
    fc.oneof(fc.tuple(somePrimes), fc.array(somePrimes, { minLength: 4, maxLength: 4 })),
  ],
  { numRuns: 60, shares: { accepted: 0.4, rejected: 0.2, acceptedMany: 0.05 } },
)(
  'a replay of linear forms gives their echelon form or nothing, and fits if the pivots are the same and no term is new',
  (count, extra, sparsity, seed, learnedAt, primes) => {
    const forms = linearForms(createRandom(seed), count, count + extra, sparsity);
    const taught = gaussJordan(forms, learnedAt);
    if (!taught) return {};
    const { trace } = learn(packForms(forms, learnedAt), learnedAt, parseOrdering('dp', count + extra));
    const bases = replay(
      trace,
      primes,
      primes.map((prime) => packForms(forms, prime).residues),
    );
    for (const [lane, prime] of primes.entries()) {
      const own = gaussJordan(forms, prime);
      const hasNewTerm = own?.rows.some((row, index) => row.some((entry, at) => entry && !taught.rows[index][at]));
      if (own?.pivots.join() === taught.pivots.join()) expect(!!bases[lane]).toBe(!hasNewTerm);
      if (!bases[lane]) continue;
      expect(hasNewTerm).toBe(false);
      expect([...bases[lane]]).toEqual(own.rows.flatMap((row, index) => row.filter((_, at) => taught.rows[index][at])));
    }
    const accepted = bases.some(Boolean);
    return { accepted, rejected: bases.includes(undefined), acceptedMany: accepted && count > 128 };
  },
);

test('a prime that kills a pivot does not fit, and its neighbours are unharmed', () => {
  const { replayed } = textSystem(['x', 'y'], ['x+y+1', 'x+102*y+3']);
  expect(replayed(32003, [103, 101, 107]).map((basis) => basis?.length)).toEqual([2, undefined, 2]);
});

test('a trace that lost a term fits no prime that has it', () => {
  const { replayed } = textSystem(['x', 'y'], ['x+y+1', 'x+2*y+102']);
  expect(replayed(101, [103, 107])).toEqual([undefined, undefined]);
});

test.prop([ideal, someOrdering()])('a trace replays the same in reused slots', (texts, ordering) => {
  const ring = new PolynomialRing(rationals, ['x', 'y', 'z'], ordering);
  const { modulo } = system(ring, parsed(ring, texts));
  const { trace } = learn(modulo(32003), 32003, ring.ordering);
  const residues = largePrimes.map((prime) => modulo(prime).residues);
  const expected = replay(trace, largePrimes, residues);
  expect(expected).not.toContain(undefined);
  expect(replay(reuseSlots(trace, 0), largePrimes, residues)).toEqual(expected);
});

test('cyclic 6 needs far fewer slots when they are reused', () => {
  const { ring, modulo } = textSystem(names(6), cyclic(6));
  const { trace, basis } = learn(modulo(32003), 32003, ring.ordering);
  const compact = reuseSlots(trace, 0);
  expect(compact.slotCount).toBeLessThan(0.8 * trace.slotCount);
  expect(replay(compact, [32003], [modulo(32003).residues])).toEqual([basis.residues]);
});

test('cyclic 6 replays as it runs from scratch', () => {
  const { ring, modulo, replayed } = textSystem(names(6), cyclic(6));
  const expected = largePrimes.map((prime) => unpackPolynomials(packedF4(modulo(prime), prime, ring.ordering)));
  expect(replayed(268435367, largePrimes)).toEqual(expected);
});
