import { getEventListeners } from 'node:events';
import { expect, test } from 'vitest';
import { onAbort } from '../src/abort';

test('listeners share one place on a signal, and leave it one by one', () => {
  const controller = new AbortController();
  const heard: number[] = [];
  const stops = [0, 1, 2].map((index) => onAbort(controller.signal, () => heard.push(index)));
  stops[1]();
  controller.abort();
  expect([heard, getEventListeners(controller.signal, 'abort').length]).toEqual([[0, 2], 1]);
  for (const stop of stops) stop();
  expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
});
