import { expect, onTestFinished, test, vi } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { ProgressBar } from '../src/progress';
import { eventually, preloading, start } from './program';

test('the bar appears only after a while, and is erased at the end', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  const written = [];
  const bar = new ProgressBar({ columns: 100, write: (text) => written.push(text) });
  bar.update({ type: 'stage', stage: 'replay' });
  for (const prime of [5, 7, 11]) bar.update({ type: 'prime', prime, status: 'used' });
  bar.update({ type: 'prime', prime: 5, status: 'dropped' });
  bar.update({ type: 'lifted', done: 1, total: 4 });
  expect(written).toEqual([]);
  vi.advanceTimersByTime(250);
  bar.close();
  vi.advanceTimersByTime(1000);
  expect(written).toEqual([
    expect.stringMatching(/\[####-{12}] [\d.]+ s, finding the coefficients, 25% done, 2 primes, 1 dropped/),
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

test('without a share the bar moves to and fro, beside what F4 is doing, and cuts no number', () => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  vi.spyOn(process, 'uptime').mockReturnValue(12.3);
  onTestFinished(() => vi.restoreAllMocks());
  const written = [];
  const terminal = { columns: 80, write: (text) => written.push(text.slice(1, -3)) };
  const bar = new ProgressBar(terminal);
  bar.update({ type: 'lifted', done: 1, total: 1 });
  bar.update({ type: 'stage', stage: 'eliminate' });
  bar.showActivity({ phase: 'pairs', degree: 12, pairs: 43210 });
  vi.advanceTimersByTime(200);
  terminal.columns = 62;
  vi.advanceTimersByTime(200);
  bar.showActivity(undefined);
  vi.advanceTimersByTime(200 * 13);
  expect([written[0], written[1], written[13], written[14]]).toEqual([
    '[<=>-------------] 12.3 s, computing the basis, degree 12, 43210 pairs left',
    '[-<=>------------] 12.3 s, computing the basis, degree 12',
    '[-------------<=>] 12.3 s, computing the basis',
    '[------------<=>-] 12.3 s, computing the basis',
  ]);
  bar.close();
});

test('on a terminal the degree rises over a prime field, while threads do the work', async () => {
  const terminal = preloading("if (require('node:worker_threads').isMainThread) process.stderr.isTTY = true;");
  const args = ['gb', '-', '--char', '32003', '--threads', '2'];
  const running = start(args, /ideal I =(.*);/s.exec(generate('cyclic10'))[1], { ...terminal, TERM: 'xterm' });
  const degrees = () => new Set(running.stderr.match(/computing the basis, degree \d+(?=, \d+ pairs left)/g));
  await eventually(() => expect(degrees().size).toBeGreaterThan(1));
});
