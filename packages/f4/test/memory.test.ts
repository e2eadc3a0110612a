import { test } from '@fast-check/vitest';
import { buchberger } from '@modlift/buchberger';
import fc from 'fast-check';
import { expect } from 'vitest';
import { f4, OutOfMemoryError } from '../src';
import { Kernel, withKernel } from '../src/kernel';
import { cyclic, names, ringOver } from './ideals';

const sizes = fc.oneof(fc.nat(100), fc.integer({ min: 60_000, max: 90_000 }), fc.constant(17_000_000));

test.prop([fc.array(sizes, { maxLength: 4 })], { numRuns: 20 })(
  'a buffer of any size, after any others, overlaps no polynomial',
  (counts) => {
    const kernel = new Kernel();
    for (const count of counts) {
      const buffer = kernel.call.reserveBuffer(count);
      const terms = kernel.call.addTerms(1000);
      kernel.words(terms, 1000).fill(1);
      kernel.words(buffer, count).fill(2);
      expect(new Set(kernel.words(terms, 1000))).toEqual(new Set([1]));
    }
  },
);

test('matrices that outgrow their first chunk of memory', () => {
  const ring = ringOver(32003, 'dp', names(4));
  const [f, g, h] = ['(x0+2*x1+3*x2+4*x3+5)^10', '(x0-x1+x2-x3+2)^8', 'x0*x1+1'].map((text) => ring.parse(text));
  expect(f4(ring, [f, ring.multiply(f, g), ring.multiply(f, h)])).toEqual([ring.monic(f)]);
});

test('a request past the memory of WebAssembly is an error, and the next run is unharmed', () => {
  expect(() => withKernel(undefined, ({ call }) => call.reserveBuffer(2 ** 30))).toThrow(OutOfMemoryError);
  const ring = ringOver(101, 'dp', names(4));
  const generators = cyclic(4).map((text) => ring.parse(text));
  expect(f4(ring, generators)).toEqual(buchberger(ring, generators));
});
