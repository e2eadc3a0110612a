import { expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { memoryFailure } from '../src/failure';
import { isExhausted } from '../src/memory';
import { eventually, preloading, scratchFolder, start } from './program';

/** It is never reached. A run with a time limit starts its watchdog at once. */
const watched = ['--timeout', '1000000'];

/**
 * Starts modlift with some code in the place of the first kernel of each thread that `isMainThread` selects.
 * The main thread's clock ends its head start never, or at once.
 */
function withKernel(code, args, { main = true, nodeOptions = '', input = generate('cyclic5') } = {}) {
  const script = `const { Instance, Module } = WebAssembly;
    const loop = Buffer.from('0061736d0100000001040160000003020100070501016600000a0901070003400c000b0b', 'hex');
    const spin = () => new Instance(new Module(loop)).exports.f();
    const say = (text) => fs.writeSync(2, text + '\\n');
    const { isMainThread } = require('node:worker_threads');
    let clock = 0;
    if (isMainThread) process.hrtime.bigint = () => BigInt((clock += ${main ? 0 : 1e9}));
    if (isMainThread === ${main}) WebAssembly.Instance = function () { ${code} };`;
  const [command, ...flags] = args;
  return start([command, '-', '--threads', '1', ...flags], input, preloading(script, nodeOptions));
}

/** Presses Ctrl-C until a run in a kernel that never returns has ended. The first may come before the watchdog is awake. */
async function interrupt(flags, options) {
  const running = withKernel('say("in"); spin()', ['gb', ...flags], options);
  await eventually(() => expect(running.stderr).toBe('in\n'));
  const again = setInterval(() => running.child.kill('SIGINT'), 2000);
  running.child.kill('SIGINT');
  const ended = await running.ended.finally(() => clearInterval(again));
  expect(['SIGINT', 130]).toContain(ended.status ?? running.child.signalCode);
  return ended;
}

test.each([true, false])('the time limit stops a kernel that never returns (main thread: %s)', async (main) => {
  // The limit grows until the kernel has begun before it.
  for (let seconds = 1, hasBegun = false; !hasBegun; seconds *= 2) {
    const { status, stderr } = await withKernel('say("in"); spin()', ['gb', '--timeout', seconds], { main }).ended;
    hasBegun = stderr.startsWith('in\n');
    expect([status, stderr.replace(/^in\n/m, '')]).toEqual([3, expect.stringMatching(/^modlift: out of time.*\n$/)]);
  }
});

test.each([true, false])('Ctrl-C stops a kernel that never returns (main thread: %s)', async (main) => {
  // A process that gets no turn within its grace dies of the signal, which shows nothing about its orderly end.
  let ended = await interrupt(watched, { main });
  while (ended.status === null) ended = await interrupt(watched, { main });
  expect(ended).toEqual({ status: 130, stdout: '', stderr: 'in\nmodlift: interrupted\n' });
});

test('Ctrl-C also ends a run whose main thread was never free to start the watchdog', async () => {
  expect((await interrupt([])).stdout).toBe('');
});

test('a run that is slow to exit tells its reason once', async () => {
  const slow = preloading('const { exit } = process; process.exit = () => { process.exit = exit; for (;;); };');
  const { status, stderr } = await start(['gb', '-', '--timeout', '0.001'], 'x', slow).ended;
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^modlift: out of time.*\n$/)]);
});

test.each([
  ['a thread', false, 'for (const kept = []; ; ) kept.push(new Array(1e4).fill(0.5));'],
  [
    'the main thread',
    true,
    'globalThis.kept = Array.from({ length: 185 }, () => new Array(2 ** 17).fill(0.5)); spin();',
  ],
])('a full heap in %s is status 3, with advice', async (_, main, code) => {
  const options = { main, nodeOptions: '--max-old-space-size=200' };
  const { status, stderr } = await withKernel(code, ['gb', ...watched, '--threads', '2'], options).ended;
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^modlift: out of memory/)]);
  expect(stderr.match(/--[a-z-]+/g)).toEqual(['--max-old-space-size', '--checkpoint']);
});

test.each([
  ['gb --threads 2 --order lex', ['--threads', '--order', '--checkpoint']],
  ['gb --checkpoint FOLDER', []],
  ['gb --threads 2 --order lex --char 101', ['--order']],
  ['solve --order lex', ['--checkpoint']],
])('a kernel that gets no memory in %s is status 3, with the advice %j', async (line, advice) => {
  const args = line.split(' ').map((word) => (word === 'FOLDER' ? scratchFolder() : word));
  const code =
    'return { exports: new Proxy({}, { get() { throw new RangeError("Array buffer allocation failed"); } }) };';
  const { status, stderr } = await withKernel(code, args, { input: 'x^2 + y^2 - 5, x*y - 2' }).ended;
  expect([status, stderr]).toEqual([3, expect.stringMatching(/^modlift: out of memory/)]);
  expect(stderr.match(/--[a-z-]+/g) ?? []).toEqual(advice);
});

test('nothing is advised that another command, ordering or shortage makes useless', () => {
  const ring = { field: { characteristic: 0 }, ordering: { kind: 'global', name: 'lp' }, variables: ['x', 'y'] };
  const adviceFor = (changes, error = new RangeError('Array buffer allocation failed')) =>
    memoryFailure(error, { command: 'gb', threads: 2, hasCheckpoint: false, ring, ...changes }).message.match(/--\w+/g);
  const named = (message) => Object.assign(new Error(message), { name: 'OutOfMemoryError' });
  expect(adviceFor({ command: 'factor' })).toBe(null);
  expect(adviceFor({ ring: undefined })).toBe(null);
  expect(adviceFor({ command: 'verify' })).toEqual(['--threads']);
  expect(adviceFor({ ring: { ...ring, ordering: { kind: 'local', name: 'ds' } } })).not.toContain('--order');
  expect(adviceFor({}, named('a matrix does not fit'))).toEqual(['--order', '--checkpoint']);
  expect(adviceFor({ command: 'factor', hasAddressLimit: true }, named('no room'))).toEqual(['--threads']);
  expect(adviceFor({}, named('start Node with --cure'))).toEqual(['--cure']);
});

test('memory is exhausted near the limit of a container, or when this process has taken what the machine had', () => {
  const exhausted = (resident, available, limit) =>
    isExhausted({ resident: resident * 2 ** 30, total: 2 ** 34, limit, available: () => available * 2 ** 30 });
  expect([exhausted(15, 0.1), exhausted(1.95, 9, 2 ** 31)]).toEqual([true, true]);
  expect([exhausted(14, 1), exhausted(1, 0.1), exhausted(1, 9, 2 ** 31), exhausted(1, 9, 0)]).not.toContain(true);
});
