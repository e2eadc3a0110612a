import { existsSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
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
  const controller = new AbortController();
  const started = new Int32Array(new SharedArrayBuffer(4));
  const spinning = executor.run(task('spin'), {}, { polls, started }, controller.signal);
  await expect.poll(() => Atomics.load(started, 0), { timeout: 100_000 }).toBe(1);
  controller.abort(new Error('enough'));
  await expect(spinning).rejects.toThrow('enough');
  expect(await executor.run(task('where'), {}, null)).toBeGreaterThan(0);
});

test('a thread that dies is replaced and its task tried again, but not for ever', async () => {
  const executor = threads(1);
  const die = (times) => executor.run(task('die'), {}, new Int32Array(new SharedArrayBuffer(4)).fill(times));
  expect(await die(2)).toBe('survived');
  await expect(die(100)).rejects.toThrow(/exit/);
  expect(await die(0)).toBe('survived');
});

test.each([
  ['is missing', undefined, /Cannot find module/],
  ['throws', 'throw new Error("broken")', /broken/],
  ['throws later', 'setTimeout(() => { throw new Error("late") }); await new Promise(() => {})', /late/],
  ['ends its thread', 'process.exit(0)', /exited/],
  ['serves nothing', '', /No handler/],
])('if the worker module %s, tasks run here after one warning', async (_, text, cause) => {
  const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const worker = pathToFileURL(join(folder, 'worker.mjs'));
  if (text !== undefined) writeFileSync(worker, text);
  const warnings = [];
  const executor = createThreadExecutor({ worker, threads: 2, headStart: 0, onWarning: (text) => warnings.push(text) });
  const where = () => executor.run(task('where'), {}, null);
  expect(await Promise.all([where(), where(), where()])).toEqual(['here', 'here', 'here']);
  await executor.close();
  expect([await where(), executor.concurrency]).toEqual(['here', 1]);
  expect(warnings).toEqual([expect.stringMatching(cause)]);
});

test('threads that are closed while they start give no warning', async () => {
  const warnings = [];
  const worker = new URL('worker.mjs', import.meta.url);
  const executor = createThreadExecutor({ worker, threads: 2, headStart: 0, onWarning: (text) => warnings.push(text) });
  onTestFinished(() => executor.close());
  executor.start();
  await executor.close();
  expect(await executor.run(task('where'), {}, null)).toBeGreaterThan(0);
  expect(warnings).toEqual([]);
});

test('a thread is not ended while it loads an ES module, which can abort Node', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'modlift-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const [worker, mark] = [pathToFileURL(join(folder, 'worker.mjs')), join(folder, 'loaded')];
  const text = `import fs from 'node:fs'; fs.writeFileSync(${JSON.stringify(mark)}, ''); export default () => {};`;
  writeFileSync(worker, text);
  const executor = createThreadExecutor({ worker, threads: 1 });
  executor.start();
  await executor.close();
  expect(existsSync(mark)).toBe(true);
});

test('the number of threads is checked', () => {
  expect(() => threads(0)).toThrow(RangeError);
});

test('the start of all threads is told once, and not before it', async () => {
  let told = 0;
  const worker = new URL('worker.mjs', import.meta.url);
  const executor = createThreadExecutor({ worker, threads: 2, headStart: 0, onStarted: () => told++ });
  onTestFinished(() => executor.close());
  const useBoth = () => Promise.all([0, 1].map(() => executor.run(task('where'), {}, null)));
  executor.start();
  expect(told).toBe(0);
  await useBoth();
  expect(told).toBe(1);
  await executor.close();
  await useBoth();
  expect(told).toBe(1);
});
