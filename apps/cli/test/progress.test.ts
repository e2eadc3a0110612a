import { expect, onTestFinished, test, vi } from 'vitest';
import { ProgressBar } from '../src/progress';

test('the bar appears only after a while, and is erased at the end', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const bar = new ProgressBar({ columns: 100, write: (text) => written.push(text) });
  bar.update({ type: 'stage', stage: 'lift' });
  for (const prime of [5, 7, 11]) bar.update({ type: 'prime', prime, status: 'used' });
  bar.update({ type: 'prime', prime: 5, status: 'dropped' });
  bar.update({ type: 'lifted', done: 1, total: 4 });
  expect(written).toEqual([]);
  vi.advanceTimersByTime(250);
  bar.close();
  vi.advanceTimersByTime(1000);
  expect(written).toEqual([
    expect.stringContaining('[#####---------------] lift, 25% lifted, 2 primes, 1 dropped'),
    '\r\x1b[K',
  ]);
});

test('a result on the way gets a line of its own above the bar', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const bar = new ProgressBar({ columns: 100, write: (text) => written.push(text) });
  bar.tell('prime 1');
  vi.advanceTimersByTime(450);
  bar.close();
  expect(written.map((text) => text.includes('prime 1') && text.endsWith('\n'))).toEqual([true, false, false, false]);
});
