// The program under the limits that a shell, a cluster or Node's permissions put on it.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { eventually, modlift, program, scratchFolder } from './program';

function findBash() {
  if (spawnSync('bash', ['-c', ':']).status === 0) return true;
  const advice = 'bash was not found. Install it (apt-get install bash).';
  if (process.env.CI === 'true') throw new Error(`Cannot run the tests of the program's surroundings: ${advice}`);
  process.stderr.write(`Skipping the tests of the program's surroundings: ${advice}\n`);
  return false;
}

const hasBash = process.platform !== 'win32' && findBash();

const conics = 'x^2 + y^2 = 5, x*y = 2';

/** Starts a script of bash, in which `$NODE` is Node and `$MODLIFT` the program. Some code may run first in each thread. */
function bash(script, input = '', preload = '') {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'preload.cjs'), preload);
  const env = { ...process.env, NODE: process.execPath, MODLIFT: program, NODE_OPTIONS: '--require ./preload.cjs' };
  const child = spawn('bash', ['-c', script], { cwd: folder, env });
  onTestFinished(() => void child.kill('SIGKILL'));
  const printed = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) child[name].on('data', (text) => (printed[name] += text));
  child.stdin.on('error', () => {}).end(input);
  // The pipes close only when every process that holds them has ended.
  const ended = once(child, 'close').then(([status, signal]) => ({ status: status ?? signal, ...printed }));
  return { child, printed, ended };
}

/** Code that runs before each instance of a kernel in a thread. */
const inThreads = (code) => `if (!require('node:worker_threads').isMainThread) {
  const say = (text) => require('node:fs').writeSync(2, text + '\\n');
  WebAssembly.Instance = new Proxy(WebAssembly.Instance, { construct(Instance, args) { ${code}; return new Instance(...args); } });
}`;

describe.runIf(hasBash && process.platform === 'linux')('under ulimit -v', () => {
  const limited = (args, ...more) => bash(`ulimit -v 8000000; exec "$NODE" "$MODLIFT" ${args}`, ...more);

  test('katsura9 from stdin is solved on two threads', async () => {
    const system = generate('katsura9');
    const { stdout } = await modlift(['solve', '-'], system);
    const ended = await limited('solve - --threads 2', system, inThreads('say("kernel")')).ended;
    expect(ended).toEqual({ status: 0, stdout, stderr: expect.stringMatching(/^(kernel\n)+$/) });
    expect(stdout).toContain('84 real solutions');
  });

  test('F4 gets most of the space, as katsura10 needs', async () => {
    const ended = await limited('gb - --threads 2 --timeout 1000', generate('katsura10')).ended;
    expect([ended.status, ended.stderr, ended.stdout.slice(0, 200)]).toEqual([0, '', expect.stringContaining('512')]);
  });

  test.each(['', '--threads 1', '--threads 8'])('the kernels leave room for threads and watchdog: %j', async (flag) => {
    const ended = await limited(`solve - --timeout 1000 ${flag}`, generate('katsura8')).ended;
    expect(ended).toEqual({ status: 0, stdout: expect.stringContaining('real solutions'), stderr: '' });
  });

  test('a refusal keeps its status, and an open file can be named', async () => {
    expect(await limited('gb -', 'x +* 1').ended).toMatchObject({ status: 2, stderr: expect.stringMatching(/^modl/) });
    const named = await limited('gb /dev/fd/7 7< <(echo 2x = 1)').ended;
    expect(named).toMatchObject({ status: 0, stdout: expect.stringContaining('x-1/2') });
  });

  test.each([
    ['SIGINT', 130],
    ['SIGTERM', 143],
    ['SIGHUP', 'SIGHUP'],
    ['SIGKILL', 'SIGKILL'],
  ])('%s ends both processes', async (signal, status) => {
    const spin = inThreads('say("in"); for (;;) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0)');
    const { child, printed, ended } = limited('gb - --threads 1 --timeout 1000', generate('cyclic9'), spin);
    await eventually(() => expect(printed.stderr).toContain('in\n'));
    child.kill(signal);
    expect((await ended).status).toBe(status);
  });

  test('the error of the library names the flag that cures it', async () => {
    const library = new URL('../../../packages/modlift/dist/index.js', import.meta.url);
    const script = `import('${library}').then((m) => m.solve('${conics}')).then((r) => r.count, String).then(console.log)`;
    const run = (flag) => bash(`ulimit -v 8000000; "$NODE" ${flag} -`, script).ended;
    const [flag] = /--[\w-]+/.exec((await run('')).stdout);
    expect([flag, (await run(flag)).stdout]).toEqual(['--disable-wasm-trap-handler', '4\n']);
  });
});

describe.runIf(hasBash && process.platform === 'linux')('a stderr that cannot be written', () => {
  test.each([
    ['is full', 'exec 2>/dev/full'],
    ['is closed', 'exec 2>&-'],
    ['has lost its reader', 'exec 2> >(:); wait $!'],
  ])('changes no status if it %s', async (_, spoil) => {
    const run = (input) => bash(`${spoil}; "$NODE" "$MODLIFT" gb - --stats`, input).ended;
    expect(await run(conics)).toMatchObject({ status: 0, stdout: expect.stringContaining('x*y-2') });
    expect((await run('x +* 1')).status).toBe(2);
  });
});

describe.runIf(hasBash)('threads that cannot start', () => {
  const refuseSecond = `const threads = require('node:worker_threads');
    let count = 0;
    threads.Worker = class extends threads.Worker {
      constructor(...args) {
        if (++count > 1) throw Object.assign(new Error('EAGAIN'), { code: 'ERR_WORKER_INIT_FAILED' });
        super(...args);
      }
    };`;
  const permission = process.allowedNodeEnvironmentFlags.has('--permission') ? 'permission' : 'experimental-permission';

  test.each([
    ['for a limit on threads', '', refuseSecond],
    ['for lack of permission', `--${permission} --allow-fs-read='*' --no-warnings`, ''],
  ])('%s cost one warning', async (_, flags, preload) => {
    const script = `cat > system; "$NODE" ${flags} "$MODLIFT" gb system --threads 2 --timeout 1000`;
    expect(await bash(script, generate('katsura9'), preload).ended).toEqual({
      status: 0,
      stdout: expect.stringContaining('degree: 256'),
      stderr: expect.stringMatching(/^modlift: warning: a worker could not start.*\n$/),
    });
  });
});
