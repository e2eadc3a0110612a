import { test } from '@fast-check/vitest';
import fc from 'fast-check';
import { expect } from 'vitest';
import { fromBands, toBands } from '../src/lifting/bands';

test.prop([fc.integer({ min: 1, max: 300 }), fc.integer({ min: 1, max: 4 })])('bands lose nothing', (degree, count) => {
  const polynomials = Array.from({ length: count }, (_, j) =>
    Uint32Array.from({ length: degree }, (_, i) => i * 7 + j),
  );
  const bands = toBands(polynomials, degree);
  expect(fromBands(() => [...bands.shift()], degree)).toEqual(polynomials.map((f) => [...f]));
  expect(bands).toEqual([]);
});
