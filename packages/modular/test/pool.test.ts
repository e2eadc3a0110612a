import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { createWorkerExecutor } from '../src';
import { FixedPool } from '../src/workers/pool';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

/** A pool of workers that never answer, and what has happened to them. */
function watchPool(size, wanted, failsAt) {
  const events = [];
  let count = 0;
  const start = () => {
    const number = ++count;
    if (number === failsAt) throw new Error('no thread');
    events.push(`start ${number}`);
    return { ask: ({ task }) => new Promise(() => events.push(`${task} to ${number}`)), stop() {} };
  };
  const pool = new FixedPool(start, size, ({ message }) => events.push(message), wanted);
  const send = (task) => pool.send({ task, sharedId: 0, args: 0 }, new AbortController().signal).catch(() => 'stopped');
  return { pool, events, send };
}

test('all workers start at once by default', () => {
  expect(watchPool(3).events).toEqual(['start 1', 'start 2', 'start 3']);
});

test('the workers that are not wanted at once start after the first request, one at a time', () => {
  const { events, send } = watchPool(4, 1);
  vi.runAllTimers();
  send('learn');
  send('test');
  expect(events.splice(0)).toEqual(['start 1', 'learn to 1']);
  vi.advanceTimersToNextTimer();
  expect(events.splice(0)).toEqual(['start 2', 'test to 2']);
  vi.runAllTimers();
  send('replay');
  vi.runAllTimers();
  expect(events).toEqual(['start 3', 'start 4', 'replay to 3']);
});

test('a closed pool starts no further worker', async () => {
  const { pool, events, send } = watchPool(3, 1);
  const replies = [send('learn'), send('test')];
  await pool.close();
  replies.push(send('late'));
  vi.runAllTimers();
  expect(await Promise.all(replies)).toEqual(['stopped', 'stopped', 'stopped']);
  expect(events).toEqual(['start 1', 'learn to 1']);
});

test('a late worker that cannot start ends the pool, and no request is left waiting', async () => {
  const { events, send } = watchPool(3, 1, 2);
  const replies = [send('learn'), send('test')];
  vi.runAllTimers();
  expect(await Promise.all(replies)).toEqual(['stopped', 'stopped']);
  expect(events).toEqual(['start 1', 'learn to 1', 'no thread']);
});

test('a memory goes back to the worker that had it, and its turns are counted', async () => {
  const random = vi.spyOn(Math, 'random').mockReturnValue(0.5);
  onTestFinished(() => random.mockRestore());
  let count = 0;
  const start = () => {
    const worker = count++;
    return { ask: async ({ team }) => ({ status: 'done', result: { worker, ...team } }), stop() {} };
  };
  const executor = createWorkerExecutor((giveUp) => new FixedPool(start, 3, giveUp), { concurrency: 3, headStart: 0 });
  const task = { name: 'team', teamwork: { createMemory: () => ({}) } };
  const seats = [];
  for (const tasks of [3, 3, 1, 2, 1, 3, 2]) {
    seats.push(...(await Promise.all(Array.from({ length: tasks }, () => executor.run(task, {}, null)))));
  }
  expect(new Set(seats.map(({ memoryId }) => memoryId)).size).toBe(3);
  for (const first of seats.slice(0, 3)) {
    const own = seats.filter(({ memory }) => memory === first.memory);
    expect(own).toMatchObject(own.map((_, turn) => ({ turn, worker: first.worker, memoryId: first.memoryId })));
  }
});
