import { PolynomialRing, rationals } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { writeSolutions } from '../src/write/solutions';

test.each(['text', 'latex'])('in %s, infinitely many solutions come with their unknowns and their field', (format) => {
  const ring = new PolynomialRing(rationals, ['E', 'x', 'y']);
  const found = { dimension: 1, count: null, solutions: [], certainty: 'probable' };
  const text = [...writeSolutions(format, ring, found)].join('');
  expect(text).toContain('infinitely many solutions in the 3 unknowns E, x, y: they form a set of dimension 1');
  expect(text).toContain('counts complex solutions');
});
