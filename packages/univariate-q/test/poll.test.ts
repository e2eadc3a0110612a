import { expect, test } from 'vitest';
import { complexRoots, factorOverRationals, realRoots } from '../src';

test.each([factorOverRationals, realRoots, complexRoots])('a poll that throws stops %o', (work) => {
  const poll = () => {
    throw new Error('stop');
  };
  expect(() => work([1n, 0n, -10n, 0n, 1n], { poll })).toThrow('stop');
});
