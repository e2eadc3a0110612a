import { test } from '@fast-check/vitest';
import { someRational } from '@modlift/arbitraries';
import { createRandom, rational } from '@modlift/number-theory';
import fc from 'fast-check';
import { expect } from 'vitest';
import { Run, reconstruct, tasksOf } from '../src';
import { imageOf, shufflingExecutor, spoil, valuesOf } from './problems';

/** A store for one problem, which fails once it has been given so many images. */
const storeOf = (images, room = Number.POSITIVE_INFINITY) => ({
  open: async () => ({
    images: [...images],
    add(stored) {
      if (room-- <= 0) throw new Error('crash');
      images.push(stored);
    },
    close() {},
  }),
});

function algorithmOf(learns, computed = []) {
  const image = (parts, prime) => computed.push(prime) && imageOf(parts, prime);
  const shortcut = {
    lanes: 2,
    learn: (parts, prime) => ({ image: image(parts, prime), plan: null }),
    replay: (parts, _, primes) => primes.map((prime) => image(parts, prime).residues),
  };
  return { name: 'test', image, shortcut: learns ? shortcut : undefined };
}

test.prop(
  [fc.array(someRational({ bits: 400 }), { minLength: 1, maxLength: 4 }), fc.array(fc.nat(12)), fc.boolean(), fc.nat()],
  {
    numRuns: 40,
  },
)(
  'a run that crashes at any moments, and resumes, computes no stored prime again',
  async (part, crashes, learns, seed) => {
    const images = [];
    let result = null;
    for (const room of [...crashes, undefined]) {
      const [computed, stored] = [[], images.map(({ prime }) => prime)];
      const options = {
        seed,
        firstPrimes: [268435399, 2147483647],
        store: storeOf(images, room),
        executor: shufflingExecutor(3, createRandom(seed)),
      };
      result = await reconstruct({ algorithm: algorithmOf(learns, computed), input: [part] }, options).catch(
        (error) => {
          expect(error.message).toBe('crash');
        },
      );
      expect(computed.filter((prime) => stored.includes(prime))).toEqual([]);
      if (result) expect(result.statistics.restoredPrimes).toEqual(stored);
    }
    expect(valuesOf(result)).toEqual([part]);
  },
);

test.each([false, true])('stored images of another result do not decide the answer (plan: %s)', async (learns) => {
  const [images, algorithm] = [[], algorithmOf(learns)];
  await reconstruct({ algorithm, input: [[rational(5n ** 90n)]] }, { store: storeOf(images), seed: 1 });
  const input = [[rational(2n, 3n)]];
  expect(valuesOf(await reconstruct({ algorithm, input }, { store: storeOf(images), seed: 1 }))).toEqual(input);
});

test("a seed fixes an algorithm's random choices, however many primes were drawn before", async () => {
  const choiceAfter = async (value) => {
    const run = Run.of({ seed: 3 });
    await reconstruct({ algorithm: algorithmOf(true), input: [[rational(value)]] }, run);
    return run.random.uint32();
  };
  expect(await choiceAfter(7n ** 300n)).toBe(await choiceAfter(1n));
});

test.each([false, true])('machines that are not trusted cannot agree on a wrong answer (plan: %s)', async (learns) => {
  let lies = 60;
  const executor = {
    concurrency: 3,
    async run(task, shared, args) {
      const isLie = task.isWellFormed && lies-- > 0;
      const result = task.run(isLie ? { ...shared, input: [[rational(1n, 7n)]] } : shared, args, () => {});
      expect(task.isWellFormed?.(result, shared, args)).not.toBe(false);
      return result;
    },
  };
  const input = [[rational(2n, 3n)]];
  expect(valuesOf(await reconstruct({ algorithm: algorithmOf(learns), input }, { executor, seed: 1 }))).toEqual(input);
});

test('an answer of the wrong form is told from one with wrong residues', () => {
  const [images, replay] = tasksOf(algorithmOf(true)).filter((task) => task.isWellFormed);
  const image = spoil(imageOf([[rational(1n), rational(2n)]], 7), 7, 5);
  const labelled = (indexes) => ({ ...image, layout: { ...image.layout, labels: { names: ['a', 'b'], indexes } } });
  const good = [image, labelled(Uint32Array.of(1, 0)), { type: 1, reason: '' }];
  const bad = [null, { ...image, residues: [1] }, labelled(Uint32Array.of(0, 2)), { type: 4, reason: '' }];
  expect([...good, ...bad].filter((outcome) => images.isWellFormed([outcome], {}, [7]))).toEqual(good);
  const answers = [[image.residues], [undefined], [new Uint32Array(3)], [], 'text'];
  expect(answers.filter((answer) => replay.isWellFormed(answer, { residueCount: 2 }, [7]))).toEqual(
    answers.slice(0, 2),
  );
});

test.prop([fc.shuffledSubarray([0, 1, 2, 3], { minLength: 4 }), fc.boolean(), fc.nat()])(
  'stored images do not decide the order of the names',
  async (order, isShort, seed) => {
    const values = [rational(1n), rational(5n ** 30n, 7n), rational(-3n), rational(2n, 11n)];
    const names = ['a', 'b', 'c', 'd'];
    const imageIn = (indexes, prime) => {
      const image = imageOf([indexes.map((index) => values[index])], prime);
      return { ...image, layout: { ...image.layout, labels: { names, indexes: Uint32Array.from(indexes) } } };
    };
    const primes = isShort ? [268435399] : [268435399, 268435367, 268435361, 268435337, 268435331, 268435313];
    const store = storeOf(primes.map((prime) => ({ prime, image: imageIn(order, prime), replayed: false })));
    const algorithm = { name: 'test', image: (_, prime) => imageIn([0, 1, 2, 3], prime) };
    const executor = shufflingExecutor(3, createRandom(seed));
    const result = await reconstruct({ algorithm, input: null }, { store, seed, executor });
    const { labels } = result.layout;
    expect(Array.from(labels.indexes, (index) => labels.names[index])).toEqual(names);
    expect(valuesOf(result)).toEqual([values]);
    expect(result.statistics.primes).toContain(primes[0]);
  },
);

const storedPrimes = [268435399, 268435367, 268435361, 268435337];

test('a stored image that has a name twice does not pass it on to another number', async () => {
  const named = (names, prime) => {
    const image = imageOf([[rational(1n), rational(2n)]], prime);
    return { ...image, layout: { ...image.layout, labels: { names, indexes: Uint32Array.of(0, 1) } } };
  };
  const store = storeOf(storedPrimes.map((prime) => ({ prime, image: named(['a', 'a'], prime), replayed: false })));
  const algorithm = { name: 'test', image: (_, prime) => named(['a', 'b'], prime) };
  const result = await reconstruct({ algorithm, input: null }, { store, seed: 1 });
  const { names, indexes } = result.layout.labels;
  expect(Array.from(indexes, (index) => names[index])).toEqual(['a', 'b']);
  expect(valuesOf(result)).toEqual([[rational(1n), rational(2n)]]);
});

test('what is stored and is no image at a new prime is left out', async () => {
  const input = [[rational(2n, 3n)]];
  const [good] = storedPrimes;
  const stored = [
    ...[good, good, 0, 1, 35, 7.5, 2 ** 31 + 11].map((prime) => ({ prime, image: imageOf(input, good) })),
    { prime: 11, image: { ...imageOf(input, 11), residues: Uint32Array.of(11) } },
    { prime: 13, image: { ...imageOf(input, 13), residues: Uint32Array.of(1, 2) } },
  ];
  const result = await reconstruct({ algorithm: algorithmOf(true), input }, { store: storeOf(stored), seed: 1 });
  expect(valuesOf(result)).toEqual(input);
  expect(result.statistics.restoredPrimes).toEqual([good]);
});
