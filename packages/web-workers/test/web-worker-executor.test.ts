import { serve } from '@modlift/modular';
import { createWebWorkerExecutor } from '@modlift/web-workers';
import { expect, onTestFinished, test } from 'vitest';

const where = { name: 'where', run: (_shared, _args) => 'here' };
const answer = serve([{ name: 'where', run: ({ base }, offset) => base + offset }]);

/** An executor on stand-ins for workers, which answer any request but that for the task `endless`. */
function open(threads, behave = (_worker, _count) => {}) {
  const workers = [];
  const warnings = [];
  const createWorker = () => {
    const worker = {
      ended: false,
      requests: 0,
      terminate: () => (worker.ended = true),
      postMessage(request) {
        const copy = structuredClone(request);
        worker.requests++;
        if (copy.task !== 'endless') setImmediate(() => worker.ended || worker.onmessage({ data: answer(copy) }));
      },
    };
    workers.push(worker);
    behave(worker, workers.length);
    return worker;
  };
  const executor = createWebWorkerExecutor({
    createWorker,
    threads,
    headStart: 0,
    onWarning: (text) => warnings.push(text),
  });
  onTestFinished(() => executor.close());
  return { executor, workers, warnings };
}

test('more tasks than workers each get their own result, and all workers take part', async () => {
  const { executor, workers } = open(3);
  const shared = { base: 100 };
  const offsets = Array.from({ length: 10 }, (_, index) => index);
  const results = await Promise.all(offsets.map((offset) => executor.run(where, shared, offset)));
  expect(results).toEqual(offsets.map((offset) => 100 + offset));
  expect(workers.map(({ requests }) => requests > 1)).toEqual([true, true, true]);
  await executor.close();
  expect(workers.every(({ ended }) => ended)).toBe(true);
});

test('an abort ends the worker of a running task, and a waiting task gets a new one', async () => {
  const { executor, workers } = open(1);
  const controller = new AbortController();
  const endless = executor.run({ ...where, name: 'endless' }, {}, 0, controller.signal);
  const waiting = executor.run(where, { base: 1 }, 2);
  controller.abort(new Error('enough'));
  await expect(endless).rejects.toThrow('enough');
  expect(await waiting).toBe(3);
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
});

test('input that cannot be sent fails its own task only', async () => {
  const { executor } = open(1);
  await expect(executor.run(where, { base: 1 }, () => {})).rejects.toThrow(/cloned/);
  expect(await executor.run(where, { base: 1 }, 1)).toBe(2);
});

test.each([
  ['are refused', () => new URL('no address')],
  ['are refused after the first', (_, count) => count > 1 && new URL('no address')],
  ['fail to load', (worker) => queueMicrotask(() => worker.onerror(new Event('error')))],
])('if workers %s, tasks run in the calling thread after one warning', async (_, behave) => {
  const { executor, workers, warnings } = open(2, behave);
  expect(await executor.run(where, { base: 1 }, 1)).toBe('here');
  expect(await executor.run({ ...where, name: 'endless' }, {}, 1)).toBe('here');
  expect(warnings).toEqual([expect.stringContaining('one thread')]);
  expect([executor.concurrency, workers.slice(0, -1).every(({ ended }) => ended)]).toEqual([1, true]);
});

test('a worker that fails while another is busy ends both, and its error goes no further', async () => {
  const { executor, workers, warnings } = open(2);
  const running = executor.run({ ...where, name: 'endless' }, {}, 0);
  const event = new Event('error', { cancelable: true });
  workers[1].onerror(event);
  expect(await running).toBe('here');
  expect([event.defaultPrevented, warnings.length, ...workers.map(({ ended }) => ended)]).toEqual([
    true,
    1,
    true,
    true,
  ]);
});
