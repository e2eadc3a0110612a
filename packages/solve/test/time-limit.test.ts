import { Run } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { expect, test } from 'vitest';
import { finishesWithin } from '../src/families/time-limit';

const AN_HOUR = 3_600_000;

test('work that never yields is stopped at a poll, and work that never ends by the timer', async () => {
  const spin = async ({ signal }) => {
    for (;;) signal.throwIfAborted();
  };
  expect(await finishesWithin(1, Run.of(), spin)).toBe(false);
  expect(await finishesWithin(1, Run.of(), () => new Promise(() => {}))).toBe(false);
  expect(await finishesWithin(AN_HOUR, Run.of(), async () => {})).toBe(true);
});

test("a limit leaves the work undone, but a fault and the caller's abort are passed on", async () => {
  const failing = (error, options) => finishesWithin(AN_HOUR, Run.of(options), () => Promise.reject(error));
  expect(await failing(new InputError('limit', 'too large'))).toBe(false);
  await expect(failing(new TypeError('a fault'))).rejects.toThrow('a fault');
  const controller = new AbortController();
  const waiting = finishesWithin(AN_HOUR, Run.of({ signal: controller.signal }), () => new Promise(() => {}));
  controller.abort(new Error('cancelled'));
  await expect(waiting).rejects.toThrow('cancelled');
});
