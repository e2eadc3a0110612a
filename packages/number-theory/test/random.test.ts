import { expect, test } from 'vitest';
import { createRandom } from '../src';

test('a seed counts as its text', () => {
  expect(new Set([7, 7n, '7'].map((seed) => createRandom(seed).uint32())).size).toBe(1);
});

test('neighbouring seeds differ in each bit half of the time', () => {
  const outputs = Array.from({ length: 4001 }, (_, i) => createRandom(`seed/${i}`).uint32());
  for (let bit = 0; bit < 32; bit++) {
    const flips = outputs.slice(1).filter((output, i) => ((output ^ outputs[i]) >>> bit) & 1).length;
    expect(Math.abs(flips - 2000)).toBeLessThan(150);
  }
});
