import { createWorkerExecutor } from '@modlift/modular';
import { expect, onTestFinished, test } from 'vitest';
import { createThreadExecutor } from '../src';

/** The words by which the test and the task `team` of worker.mjs tell each other what happens. */
const [HELPERS, IS_DONE, DEATHS] = [0, 1, 2];

const words = () => new Int32Array(new SharedArrayBuffer(12));

function setUp(threads, createMemory = () => new WebAssembly.Memory({ initial: 1, maximum: 1, shared: true })) {
  const executor = createThreadExecutor({ worker: new URL('worker.mjs', import.meta.url), threads, headStart: 0 });
  onTestFinished(() => executor.close());
  const teamwork = { createMemory };
  const start = (signal, deaths = 0) => {
    const state = words().fill(deaths, DEATHS);
    const result = executor.run({ name: 'team', teamwork }, {}, state, signal);
    return {
      result,
      hasHelpers: (count) => expect.poll(() => Atomics.load(state, HELPERS), { timeout: 100_000 }).toBe(count),
      finish() {
        Atomics.store(state, IS_DONE, 1);
        return result;
      },
    };
  };
  return { executor, start };
}

test('idle workers help, leave for a task of their own, and come back', async () => {
  const { start } = setUp(3);
  const first = start();
  await first.hasHelpers(2);
  const [second, third] = [start(), start()];
  await first.hasHelpers(0);
  await Promise.all([second.finish(), third.finish()]);
  await first.hasHelpers(2);
  await first.finish();
});

test('helpers are shared evenly between tasks', async () => {
  const { start } = setUp(4);
  const tasks = [start(), start()];
  for (const task of tasks) await task.hasHelpers(1);
  await tasks[0].finish();
  await tasks[1].hasHelpers(3);
  await tasks[1].finish();
});

test('a memory serves one task after another, and never two at once', async () => {
  const { start } = setUp(2);
  const twice = () => Promise.all([start(), start()].map((task) => task.finish()));
  expect([await twice(), await twice()]).toEqual([
    [1, 1],
    [2, 2],
  ]);
});

test('without a memory, or without a second worker, a task runs alone', async () => {
  for (const { start } of [setUp(2, () => undefined), setUp(1)]) expect(await start().finish()).toBe('alone');
});

test('an abort frees the helpers too', async () => {
  const { start } = setUp(2);
  const controller = new AbortController();
  const task = start(controller.signal);
  await task.hasHelpers(1);
  controller.abort(new Error('enough'));
  await expect(task.result).rejects.toThrow('enough');
  const next = start();
  await next.hasHelpers(1);
  await next.finish();
});

test('if a helper dies, the task starts again in a new memory, but not for ever', async () => {
  const { start } = setUp(2);
  const task = start(undefined, 1);
  await task.hasHelpers(1);
  expect(await task.finish()).toBe(1);
  await expect(start(undefined, 100).result).rejects.toThrow(/exit/);
});

test("a user's own pool, which may be of processes, is sent no memory", async () => {
  const requests = [];
  const send = async (request) => ({ status: 'done', result: requests.push(request) });
  const executor = createWorkerExecutor(() => ({ send, async close() {} }), { concurrency: 2, headStart: 0 });
  await executor.run({ name: 'team', teamwork: { createMemory: () => ({}) } }, {}, null);
  expect(requests.map(Object.keys)).toEqual([['task', 'sharedId', 'args', 'shared', 'cancelled']]);
});

test('once the workers are started, a task in the calling thread leads a team, whose memory serves the next', async () => {
  const led = [];
  const teamwork = {
    createMemory: () => ({}),
    lead({ memory }, task) {
      led.push(memory);
      return task();
    },
  };
  const pool = { sharesMemory: true, async close() {} };
  const executor = createWorkerExecutor(() => pool, { concurrency: 2, headStart: 1e9 });
  onTestFinished(() => executor.close());
  const run = () => executor.run({ name: 'team', teamwork, run: () => led.length }, {}, null);
  expect(await run()).toBe(0);
  executor.start();
  expect([await run(), await run()]).toEqual([1, 2]);
  expect(led[1]).toBe(led[0]);
});
