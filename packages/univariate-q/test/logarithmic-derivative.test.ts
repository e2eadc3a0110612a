import { test } from '@fast-check/vitest';
import { absolute } from '@modlift/number-theory';
import { expect } from 'vitest';
import { coefficientBounds } from '../src/factoring/logarithmic-derivative';
import { derivative } from '../src/polynomial';
import { eisenstein, productOf } from './plain';

test.prop([eisenstein(8), eisenstein(8)], { numRuns: 300 })('the bounds hold for a divisor', (g, h) => {
  const bounds = coefficientBounds(productOf([g, h]));
  expect(productOf([h, derivative(g)]).filter((c, j) => absolute(c) >= 1n << BigInt(bounds[j]))).toEqual([]);
});
