import { rational } from '@modlift/number-theory';
import { expect, test } from 'vitest';
import { createInlineExecutor, reconstruct } from '../src';
import { imageOf } from './problems';

const problem = { algorithm: { name: 'test', image: imageOf }, input: [[rational(3n ** 50n, 7n)]] };
const open = async () => ({ images: [], add() {}, close() {} });

/** The statistics of a run, and the seed that its workers were sent. */
async function observe(options) {
  const inline = createInlineExecutor();
  let sent = null;
  function run(task, shared, ...rest) {
    if (task.isWellFormed) sent = shared.seed;
    return inline.run(task, shared, ...rest);
  }
  const { statistics } = await reconstruct(problem, { ...options, executor: { concurrency: 1, run } });
  return { seed: statistics.seed, sent, first: statistics.primes[0], tests: statistics.testPrimes };
}

test('the seed that a run shows repeats it, and the seed that its workers see does not give its test prime', async () => {
  const fresh = await observe({});
  expect(await observe({ seed: fresh.seed })).toEqual(fresh);
  expect(await observe({ seed: Number(fresh.seed) })).toEqual(fresh);
  expect((await observe({ seed: fresh.sent })).tests).not.toEqual(fresh.tests);
});

test.each([undefined, '1'])("a store's own seed fixes all but the test prime (passed on: %s)", async (seed) => {
  const options = { seed, store: { seed: '1', choseSeed: true, open } };
  const [a, b] = [await observe(options), await observe(options)];
  expect(a.tests).not.toEqual(b.tests);
  expect({ ...a, tests: [] }).toEqual({ ...b, tests: [] });
  expect(a.seed).toBe('1');
});

test("the user's seed fixes the test prime, also with a store", async () => {
  const options = { seed: 1, store: { seed: '1', choseSeed: false, open } };
  expect(await observe(options)).toEqual(await observe(options));
});
