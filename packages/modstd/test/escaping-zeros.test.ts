import { buchberger } from '@modlift/buchberger';
import { Run } from '@modlift/modular';
import { rational } from '@modlift/number-theory';
import { evaluate, rationals } from '@modlift/polynomial';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { inRing } from '../../../test/ideals';
import { propertyWithShares } from '../../../test/shares';
import { modStd } from '../src';
import { reduceAll } from '../src/internal';
import { hasNoEscapingZeros } from '../src/proof/escaping-zeros';
import { isBoundedOnOrbits } from '../src/proof/infinity';
import { overQ, parsed } from './ideals';

const PRIME = 1000003;
const ring = overQ();
const unitIdeal = [ring.parse('1')];

/** Whether the argument accepts a Gröbner basis of a larger ideal, when it draws this prime. */
function accepts(generators, candidate, prime = PRIME) {
  const ground = { hasNoEscapingZeros, reduce: reduceAll };
  return isBoundedOnOrbits({ ground, ring, generators, run: Run.of({ firstPrimes: [prime], seed: 1 }) }, candidate);
}

const box = Array.from({ length: 64 }, (_, code) => [code & 3, (code >> 2) & 3, code >> 4]);

/** A polynomial with a zero at the point, whose coordinates have these valuations. Two of its terms have the least. */
function vanishingAt(point, valuations, picks) {
  const valuationOf = (monomial) => monomial.reduce((sum, e, i) => sum + (e && e * valuations[i]), 0);
  const from = (list, place) => list[picks[place] % list.length];
  const tiesOf = (first) => box.filter((other) => other !== first && valuationOf(other) === valuationOf(first));
  const first = from(
    box.filter((monomial) => Number.isFinite(valuationOf(monomial)) && tiesOf(monomial).length > 0),
    0,
  );
  if (!first) return undefined;
  const higher = box.filter((monomial) => valuationOf(monomial) > valuationOf(first));
  const others = [from(tiesOf(first), 1), from(higher, 2), from(higher, 3)].filter(Boolean);
  const tail = ring.fromTerms(others.map((monomial, i) => ({ monomial, coefficient: rational(BigInt(2 + picks[i])) })));
  const lead = [{ monomial: first, coefficient: rationals.one }];
  return ring.subtract(
    tail,
    ring.scale(lead, rationals.divide(evaluate(ring, tail, point), evaluate(ring, lead, point))),
  );
}

const valuation = fc.constantFrom(-2, -1, 0, 1, 2, Number.POSITIVE_INFINITY);
const picks = fc.array(fc.nat(999), { minLength: 4, maxLength: 4 });

propertyWithShares(
  [
    fc.noBias(fc.tuple(valuation, valuation, valuation)).filter((list) => list.some((value) => value < 0)),
    fc.noBias(fc.array(picks, { minLength: 4, maxLength: 5 })),
  ],
  { numRuns: 100, shares: { onHyperplane: 0.15, acceptedOnceMoved: 0.2 } },
)('a zero that is not integral at the prime is never overlooked', async (valuations, lists) => {
  const point = valuations.map((value, i) => {
    if (!Number.isFinite(value)) return rationals.zero;
    const [unit, power] = [BigInt(i + 2), BigInt(PRIME) ** BigInt(Math.abs(value))];
    return value < 0 ? rational(unit, power) : rational(unit * power);
  });
  const generators = lists.map((list) => vanishingAt(point, valuations, list));
  fc.pre(!generators.includes(undefined));
  expect(await hasNoEscapingZeros(ring, generators, unitIdeal, PRIME, Run.of())).toBe(false);
  const moved = generators.map((f, i) =>
    f.map(({ monomial }, j) => ({ monomial, coefficient: rational(BigInt(3 + 7 * i * i + j * (j + 11 * i))) })),
  );
  const acceptedOnceMoved = await hasNoEscapingZeros(
    ring,
    moved,
    (await modStd(ring, moved)).polynomials(),
    PRIME,
    Run.of(),
  );
  return { onHyperplane: !valuations.every(Number.isFinite), acceptedOnceMoved };
});

const term = fc
  .tuple(fc.constantFrom(1, -1, 2, -2, 3, 4), fc.array(fc.constantFrom('x', 'y', 'z'), { maxLength: 3 }))
  .map(([coefficient, factors]) => [`(${coefficient})`, ...factors].join('*'));
const sparse = fc.array(term, { minLength: 2, maxLength: 3 }).map((terms) => terms.join('+'));

propertyWithShares(
  [fc.noBias(fc.array(sparse, { minLength: 3, maxLength: 4 })), fc.noBias(sparse), fc.constantFrom(3, 5, 7, PRIME)],
  { numRuns: 200, shares: { accepted: 0.3, larger: 0.25 } },
)('whatever the prime, the basis of a larger ideal is not accepted', async (ideal, more, prime) => {
  const generators = inRing(ring, ideal).filter((f) => f.length > 0);
  const basis = buchberger(ring, generators);
  const wrong = [buchberger(ring, [...generators, ring.parse(more)]), unitIdeal].filter(
    (other) => other.length !== basis.length || other.some((g, i) => !ring.equals(g, basis[i])),
  );
  for (const candidate of wrong) expect(await accepts(generators, candidate, prime)).toBe(false);
  return { accepted: await accepts(generators, basis, prime), larger: wrong.length > 0 };
});

test.each([
  ['a point', [`y-${PRIME + 1}*x`, 'x*(y-x-1)', 'z'], ['x', 'y', 'z']],
  ['the only point', [`y-${PRIME + 1}*x`, 'y-x-1', 'z-1'], ['1']],
  ['a point whose coefficient vanishes', [`${PRIME}*x-1`, 'y-1', 'z-1'], ['1']],
  ['a point on a line of zeros', ['z^2', `z*(y-${PRIME + 1}*x)`, 'z*(y-x-1)'], ['z']],
])('a candidate that lacks %s is refused, at a prime that hides it and at another', async (_, texts, wrong) => {
  const [generators, candidate] = [parsed(ring, texts), buchberger(ring, parsed(ring, wrong))];
  expect(buchberger(ring, generators)).not.toEqual(candidate);
  for (const prime of [PRIME, 1000033]) expect(await accepts(generators, candidate, prime)).toBe(false);
});

test('random sparse generators of a high degree are proved without their homogenized basis', async () => {
  const generators = parsed(ring, [
    '47*x^5*y^6*z^3+91*x^5*y^2*z^5+28*x^3*y^4*z^6+63*x^2*y',
    '21*x^3*y^2*z^7+57*x*y^5*z+15*x^3*y*z^4+51*x*y^3*z^3',
    '32*x^5*y^4*z^6+53*x^4*y^4*z^2+17*x^3*y^5*z^2+74*x*y^4*z',
    '32*x^7*y^6*z^4+23*x^4*y^6*z^6+21*x^2*y^3*z^5+27*y^4*z',
    '81*x^7*y^7*z+19*x^3*y^4*z^4+79*x^4*z^5+36*x*y^2*z^3',
  ]);
  const [proved, probable] = [await modStd(ring, generators, { prove: true }), await modStd(ring, generators)];
  expect([proved.polynomials(), proved.proof]).toEqual([probable.polynomials(), 'homogenized generators']);
  expect(proved.statistics.primes.length).toBeLessThan(10);
});
