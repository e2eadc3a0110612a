import { expect, onTestFinished, test } from 'vitest';
import { createThreadExecutor } from '../src';

function threads(count, headStart = 0) {
  const executor = createThreadExecutor({ worker: new URL('worker.mjs', import.meta.url), threads: count, headStart });
  onTestFinished(() => executor.close());
  return executor;
}

const task = (name) => ({ name, run: () => 'here' });

test('a task that workers serve runs there, and any other runs here', async () => {
  const executor = threads(2);
  expect(await executor.run(task('where'), {}, null)).toBeGreaterThan(0);
  expect(await executor.run(task('unheard of'), {}, null)).toBe('here');
});

test('during the head start tasks run here, and one that outlasts it moves to a worker', async () => {
  expect(await threads(2, 1e9).run(task('where'), {}, null)).toBe('here');
  const endless = {
    name: 'where',
    run(_shared, _args, poll) {
      for (;;) poll();
    },
  };
  expect(await threads(1, 5).run(endless, {}, null)).toBeGreaterThan(0);
});

test('a worker keeps shared input, and gets it again once it has forgotten it', async () => {
  const executor = threads(1);
  const shared = {};
  const seenBefore = (input) => executor.run(task('seen before'), input, null);
  expect([await seenBefore(shared), await seenBefore(shared)]).toEqual([false, true]);
  for (let i = 0; i < 10; i++) await seenBefore({});
  expect([await seenBefore(shared), await seenBefore(shared)]).toEqual([false, true]);
});

test('an error keeps its name and properties', async () => {
  await expect(threads(1).run(task('fail'), {}, null)).rejects.toMatchObject({
    name: 'OutOfMemoryError',
    code: 'memory',
    message: 'no room',
  });
});

test.each([true, false])('an abort frees the worker, whether its task polls (%s) or not', async (polls) => {
  const executor = threads(1);
  await executor.run(task('where'), {}, null);
  await expect(executor.run(task('spin'), {}, polls, AbortSignal.timeout(30))).rejects.toThrow(/timeout/i);
  expect(await executor.run(task('where'), {}, null)).toBeGreaterThan(0);
});

test('a thread that dies is replaced and its task tried again, but not for ever', async () => {
  const executor = threads(1);
  const die = (times) => executor.run(task('die'), {}, new Int32Array(new SharedArrayBuffer(4)).fill(times));
  expect(await die(2)).toBe('survived');
  await expect(die(100)).rejects.toThrow(/exit/);
  expect(await die(0)).toBe('survived');
});

test('a worker module that cannot be loaded is an error, and no endless wait', async () => {
  const executor = createThreadExecutor({ worker: new URL('absent.mjs', import.meta.url), threads: 2, headStart: 0 });
  onTestFinished(() => executor.close());
  const tries = [1, 2, 3].map(() => expect(executor.run(task('where'), {}, null)).rejects.toThrow(/absent/));
  await Promise.all(tries);
});

test('the number of threads is checked', () => {
  expect(() => threads(0)).toThrow(RangeError);
});
