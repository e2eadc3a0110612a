import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Multipliers } from '../src/multipliers';

const [TARGETS, COLUMNS] = [3, 4];
const reducers = Int32Array.from({ length: COLUMNS }, (_, column) => 10 + column);
const places = fc.shuffledSubarray([...new Array(TARGETS * COLUMNS).keys()]);

test.prop([fc.array(places, { minLength: 2, maxLength: 5 })])(
  'a multiplier has the same place for all primes, whichever of them leave it out',
  (patterns) => {
    const multipliers = new Multipliers({ reducers });
    for (const pattern of patterns.map((list) => Uint32Array.from(list))) {
      const [targets, columns] = [pattern.map((place) => place / COLUMNS), pattern.map((place) => place % COLUMNS)];
      multipliers.add({ targets, columns, values: pattern.map((place) => place + 1) });
    }
    const union = [...new Set(patterns.flat())];
    expect([...multipliers.rows]).toEqual(union.map((place) => reducers[place % COLUMNS]));
    expect(multipliers.values.map((values) => [...values])).toEqual(
      patterns.map((pattern) => union.map((place) => (pattern.includes(place) ? place + 1 : 0))),
    );
  },
);
