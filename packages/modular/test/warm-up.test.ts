import { expect, onTestFinished, test, vi } from 'vitest';
import { createWorkerExecutor } from '../src/index';

test.each([
  [0, [100], 'in a worker'],
  [200, [280], 'here'],
  [200, [300], 'in a worker'],
  [200, [20, 20, 240], 'here'],
  [200, [20, 20, 260], 'in a worker'],
])('with a warm-up of %i ms, the last of tasks of %j ms ends %s', async (warmUp, durations, place) => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  const pool = { send: async () => ({ status: 'done', result: 'in a worker' }) as const, close: async () => {} };
  const executor = createWorkerExecutor(() => pool, { concurrency: 1, warmUp });
  onTestFinished(() => {
    clock.mockRestore();
    return executor.close();
  });
  const run = (_shared, milliseconds, poll) => {
    now += milliseconds;
    poll();
    return 'here';
  };
  const places: string[] = [];
  for (const duration of durations) places.push(await executor.run({ name: 'wait', run }, {}, duration));
  expect(places.at(-1)).toBe(place);
});
