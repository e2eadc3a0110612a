import { fc, test } from '@fast-check/vitest';
import { someRational } from '@modlift/arbitraries';
import { createRandom, rational } from '@modlift/number-theory';
import { afterEach, expect, vi } from 'vitest';
import { reconstruct } from '../src';
import { ImageClass } from '../src/image-class';
import { RationalVector } from '../src/lifting/rational-vector';
import { joinText } from '../src/lifting/request';
import { imageOf, shufflingExecutor, valuesOf } from './problems';

afterEach(() => vi.restoreAllMocks());

test.prop([fc.array(fc.array(someRational({ bits: 40 })))])('a packed text gives back its fractions', (lists) => {
  const encode = (list) => new TextEncoder().encode(list.map((x) => `${x.numerator}/${x.denominator},`).join(''));
  expect(new RationalVector(joinText(lists.map(encode), true), true).values()).toEqual(lists.flat());
});

/** Many short numbers, which lift at once, and then a few that need over 200 primes. */
const short = Array.from({ length: 8000 }, (_, i) => i % 100);
const long = [[rational(3n ** 1500n, 7n ** 900n), rational(-1n, 7n ** 900n)], [rational(5n ** 2800n)]];

const algorithm = {
  name: 'long numbers',
  image(_, prime) {
    const { residues, ...image } = imageOf(long, prime);
    const lengths = Uint32Array.of(short.length, ...image.layout.lengths);
    return { ...image, residues: Uint32Array.from([...short, ...residues]), layout: { lengths } };
  },
};

test.each([0, 1])('images give up the parts that are lifted, also after %i wrong candidates', async (wrong) => {
  const shorten = vi.spyOn(ImageClass.prototype, 'shorten');
  let candidates = 0;
  const verify = () => candidates++ >= wrong;
  const executor = shufflingExecutor(2, createRandom(wrong));
  const [first, ...others] = valuesOf(await reconstruct({ algorithm, input: {}, verify }, { seed: 1, executor }));
  expect([first.map(({ numerator }) => Number(numerator)), ...others]).toEqual([short, ...long]);
  expect(shorten).toHaveBeenCalled();
});
