import { fc, test } from '@fast-check/vitest';
import { someInteger } from '@modlift/arbitraries';
import { expect } from 'vitest';
import { compareRationals, createRandom, rational, reconstructRational, reduceRational } from '../src';
import { natural } from './plain';

test.prop([someInteger({ bits: 600 }), natural(600), fc.nat(10), fc.boolean()])(
  'refusals and wrong answers only delay it',
  (a, b, faults, verified) => {
    const value = rational(a, b + 1n);
    const random = createRandom(a);
    let calls = 0;
    const blackBox = (p) => {
      if (++calls > faults) return reduceRational(value, p);
      return calls % 3 ? random.uint32() % p : undefined;
    };
    const verify = verified ? (x) => compareRationals(x, value) === 0 : undefined;
    expect(reconstructRational(blackBox, { seed: b, firstPrimes: [2, 3, 5], verify }).value).toEqual(value);
  },
);

test('it names the bad primes, even when they agree with each other', () => {
  const firstPrimes = [5, 7, 11, 13];
  const blackBox = (p) => (firstPrimes.includes(p) ? 1 : reduceRational(rational(5n, 6n), p));
  expect(reconstructRational(blackBox, { seed: 1, firstPrimes })).toEqual({
    value: rational(5n, 6n),
    badFactor: 5005n,
  });
});

test('it gives up on noise, and stops when told to', () => {
  expect(reconstructRational((p) => Math.floor(Math.sqrt(p)), { seed: 1, maximumPrimes: 50 })).toBeUndefined();
  expect(() => reconstructRational(() => 1, { signal: AbortSignal.abort(new Error('enough')) })).toThrow('enough');
  expect(() => reconstructRational(() => 1, { firstPrimes: [9] })).toThrow('got 9');
});
