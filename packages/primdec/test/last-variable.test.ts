import { test } from '@fast-check/vitest';
import { Context, finish, finishInLanes } from '@modlift/modstd/internal';
import { PolynomialRing, packPolynomials, primeField } from '@modlift/polynomial';
import fc from 'fast-check';
import { afterEach, expect, vi } from 'vitest';
import { branchAlgorithm } from '../src/lifting/branches';

afterEach(() => vi.restoreAllMocks());

const primes = [268435399, 134217757, 201296533];

/** With 128 solutions or 192, between which no single variable tells. A multiple one is what `power` 3 adds. */
function branchesAt(prime, mode, { constants, power, withNumerators }) {
  const ring = new PolynomialRing(primeField(prime), [...'abcdefg']);
  const texts = ring.variables.map((x, i) =>
    i === 0 ? `a^${power}-${constants[0]}*a^${power - 1}` : `${x}^2-${constants[i]}-${ring.variables[i >> 1]}^2`,
  );
  const generators = packPolynomials(
    texts.map((text) => ring.parse(text)),
    7,
  );
  return branchAlgorithm.compute(new Context(prime, mode), generators, { withNumerators });
}

const systems = fc.record({
  constants: fc.uniqueArray(fc.integer({ min: 1, max: 99 }), { minLength: 7, maxLength: 7 }),
  power: fc.constantFrom(2, 3),
  withNumerators: fc.boolean(),
});

test.prop([systems, fc.boolean()], { numRuns: 10 })(
  'a separator that F4 makes a variable, in time or too late, gives the branches of its dense matrix',
  (system, isLate) => {
    let clock = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (isLate ? 1e6 * clock++ : 0));
    const record = [];
    const learned = finish(branchesAt(primes[0], { record }, system));
    const replayed = finishInLanes(primes.slice(1).map((prime) => branchesAt(prime, { follow: record }, system)));
    expect([learned, ...replayed]).toEqual(primes.map((prime) => finish(branchesAt(prime, {}, system))));
    expect(record.some(({ kind, support }) => kind === 'trace' && support.variableCount === 8)).toBe(!isLate);
  },
);
