import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { isExhausted } from '../src/memory';
import { eventually, scratchFolder, start } from './program';

/** Starts modlift with some code in the place of the first kernel of each thread that `isMainThread` selects. */
function withKernel(code, args, { main = true, nodeOptions = '' } = {}) {
  const file = join(scratchFolder(), 'kernel.cjs');
  const script = `const { Instance, Module } = WebAssembly;
    const loop = Buffer.from('0061736d0100000001040160000003020100070501016600000a0901070003400c000b0b', 'hex');
    const spin = () => new Instance(new Module(loop)).exports.f();
    const say = (text) => require('node:fs').writeSync(2, text + '\\n');
    if (require('node:worker_threads').isMainThread === ${main}) WebAssembly.Instance = function () { ${code} };`;
  writeFileSync(file, script);
  return start(['gb', '-', '--threads', '1', ...args], generate('cyclic9'), {
    NODE_OPTIONS: `${nodeOptions} --require ${JSON.stringify(file)}`,
  });
}

test.each([true, false])('the time limit stops a kernel that never returns (main thread: %s)', async (main) => {
  const { status, stderr } = await withKernel('spin()', ['--timeout', '1'], { main }).ended;
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^modlift: out of time.*\n$/)]);
});

test.each([true, false])('Ctrl-C stops a kernel that never returns (main thread: %s)', async (main) => {
  const running = withKernel('say("in"); spin()', ['--timeout', '100'], { main });
  await eventually(() => expect(running.stderr).toBe('in\n'));
  // On a busy machine the first may come before the watchdog is awake.
  const again = setInterval(() => running.child.kill('SIGINT'), 2000);
  running.child.kill('SIGINT');
  const ended = await running.ended.finally(() => clearInterval(again));
  expect(ended).toEqual({ status: 130, stdout: '', stderr: 'in\nmodlift: interrupted\n' });
});

test('Ctrl-C also ends a run whose main thread was never free to start the watchdog', async () => {
  const running = withKernel('say("in"); spin()', []);
  await eventually(() => expect(running.stderr).toBe('in\n'));
  const again = setInterval(() => running.child.kill('SIGINT'), 2000);
  running.child.kill('SIGINT');
  const { status } = await running.ended.finally(() => clearInterval(again));
  expect(['SIGINT', 130]).toContain(status ?? running.child.signalCode);
});

test.each([
  ['a thread', false, 'for (const kept = []; ; ) kept.push(new Array(1e4).fill(0.5));'],
  [
    'the main thread',
    true,
    'globalThis.kept = Array.from({ length: 185 }, () => new Array(2 ** 17).fill(0.5)); spin();',
  ],
])('a full heap in %s is status 3, with advice', async (_, main, code) => {
  const { status, stderr } = await withKernel(code, ['--timeout', '60'], {
    main,
    nodeOptions: '--max-old-space-size=200',
  }).ended;
  expect([status, stderr]).toEqual([
    3,
    expect.stringMatching(/^modlift: out of memory.*max-old-space-size.*--threads/),
  ]);
});

test('a kernel that gets no memory is status 3, with advice', async () => {
  const { status, stderr } = await withKernel('throw new RangeError("Out of memory: Cannot allocate Wasm memory")', [])
    .ended;
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^modlift: out of memory.*--threads/)]);
});

test('memory is exhausted near the limit of a container, or when this process has taken what the machine had', () => {
  const exhausted = (resident, available, limit) =>
    isExhausted({ resident: resident * 2 ** 30, total: 2 ** 34, limit, available: () => available * 2 ** 30 });
  expect([exhausted(15, 0.1), exhausted(1.95, 9, 2 ** 31)]).toEqual([true, true]);
  expect([exhausted(14, 1), exhausted(1, 0.1), exhausted(1, 9, 2 ** 31), exhausted(1, 9, 0)]).not.toContain(true);
});
