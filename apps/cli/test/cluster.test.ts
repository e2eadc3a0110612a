import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { startWorker } from '@modlift/cluster';
import { Redis } from 'ioredis';
import { groebner } from 'modlift';
import { meetingPlace, tasks } from 'modlift/internal';
import { describe, expect, onTestFinished, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { freePort, hasRedis, startRedis } from '../../../scripts/redis-server.mjs';
import { eventually, modlift, preloading, program, scratchFolder, start } from './program';
import { storedPrimes } from './stored-primes';

const system = generate('quadrics5');
const gb = (url, ...flags) => ['gb', '-', '--format', 'json', '--threads', '1', '--redis', url, ...flags];

async function expectLocalAnswer({ status, stdout, stderr }, input = system) {
  expect({ status, stderr }).toMatchObject({ status: 0 });
  expect(JSON.parse(stdout).basis).toEqual((await groebner(input)).basis);
}

test('without a server the user is told so, and no password is shown, wherever the URL stands', async () => {
  const url = `redis://:secret@127.0.0.1:${await freePort()}`;
  const cases = [
    [gb(url), /cannot use Redis at redis:\/\/127.0.0.1:\d+: nothing listens/],
    [['worker', '--redis', url], /cannot use Redis/],
    [['gb', '-', `--redsi=${url}`], /unknown option/],
    [['gb', url], /cannot read/],
  ];
  for (const [args, message] of cases) {
    const { status, stderr } = await modlift(args, 'x');
    expect([status, stderr, stderr.includes('secret')]).toEqual([2, expect.stringMatching(message), false]);
  }
});

test("only a run on a cluster loads the cluster's dependencies", async () => {
  async function loadsThem(...flags) {
    const report = preloading("process.on('exit', () => fs.writeSync(2, Object.keys(require.cache).join('\\n')));");
    const { stderr } = await start(['gb', '-', ...flags], 'x', report).ended;
    return /modlift-redis\.cjs$/m.test(stderr);
  }
  expect(readFileSync(join(program, '../modlift-program.cjs'), 'utf8')).not.toMatch(/node_modules\/(?:bullmq|ioredis)/);
  expect(await loadsThem()).toBe(false);
  expect(await loadsThem('--redis', `redis://127.0.0.1:${await freePort()}`)).toBe(true);
});

describe.skipIf(!hasRedis())('on a Redis server', () => {
  async function newServer(options) {
    const server = await startRedis(options);
    onTestFinished(() => server.close());
    return server;
  }

  function clientOf({ url }) {
    const redis = new Redis(url).on('error', () => {});
    onTestFinished(() => redis.disconnect());
    return redis;
  }

  const workerProcess = (url, environment) => start(['worker', '--redis', url, '--threads', '1'], '', environment);

  /** A worker in this process. `meddle` is given each result and its primes, and gives the result to send. */
  async function meddlingWorker(url, meddle) {
    const run = async (task, shared, primes) =>
      meddle(
        task.run(shared, primes, () => {}),
        primes,
      );
    const worker = await startWorker({
      ...meetingPlace(url),
      tasks,
      executor: { concurrency: 1, run },
      onWarning() {},
    });
    onTestFinished(() => worker.close());
  }

  test.each([
    ['that others can make up for', system, []],
    ['that the run cannot do without', generate('katsura5-fp'), ['--trust-workers']],
  ])('a worker is killed in the middle of a job %s', async (_, input, flags) => {
    const server = await newServer();
    const redis = clientOf(server);
    // Its first kernel never returns, so the kill cannot come too late.
    const stall =
      'WebAssembly.Instance = function () { Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0); };';
    const victim = workerProcess(server.url, preloading(stall));
    const run = start(gb(server.url, ...flags), input);
    await eventually(async () => expect(await redis.keys('*:active')).toHaveLength(1));
    victim.child.kill('SIGKILL');
    const heir = workerProcess(server.url);
    await expectLocalAnswer(await run.ended, input);
    await eventually(async () => expect(await redis.keys('*')).toEqual([]));
    await eventually(() => expect(heir.stderr).toMatch(/left run/));
    heir.child.kill('SIGTERM');
    expect(await heir.ended).toMatchObject({ status: 0, stderr: expect.stringMatching(/jobs done: [1-9]/) });
  });

  test('Redis is restarted, empty, in the middle of a run', async () => {
    const server = await newServer();
    let [jobs, restarted] = [0, null];
    await meddlingWorker(server.url, async (result) => {
      if (++jobs === 2) restarted = server.stop().then(server.start);
      await restarted;
      return result;
    });
    const ended = await modlift(gb(server.url), system);
    await expectLocalAnswer(ended);
    expect(ended.stderr.match(/has failed.*?\./g)).toEqual(['has failed: the connection is lost.']);
    await restarted;
    const redis = clientOf(server);
    await eventually(async () => expect(await redis.keys('*')).toEqual([]));
  });

  test('the main process is killed, and resumes from its checkpoint on the same workers', async () => {
    const server = await newServer();
    const folder = scratchFolder();
    const args = gb(server.url, '--checkpoint', folder, '--stats');
    const first = start(args, system);
    const computed = [];
    await meddlingWorker(server.url, async (result, primes) => {
      // The first run gets one answer only.
      if (computed.push(...primes) > primes.length) await first.ended;
      return result;
    });
    await eventually(() => expect(storedPrimes(folder)).toContain(computed[0]));
    first.child.kill('SIGKILL');
    expect((await first.ended).status).toBe(null);
    const resumed = await modlift(args, system);
    await expectLocalAnswer(resumed);
    expect(resumed.stderr).toMatch(new RegExp(`from the checkpoint: .*${computed[0]}`));
    expect(computed.lastIndexOf(computed[0])).toBe(0);
  });

  test.each([[[]], [['--prove']]])('wrong residues at a few primes are survived and reported %j', async (flags) => {
    const server = await newServer();
    const wrong = [];
    await meddlingWorker(server.url, (result, [prime]) => {
      if (wrong.length < 3 && wrong.push(prime)) result[0] = result[0].map((residue) => (residue + 1) % prime);
      return result;
    });
    const ended = await modlift(gb(server.url, ...flags), system);
    await expectLocalAnswer(ended);
    const [, list] = new RegExp(`worker .*:${process.pid}:.* gave wrong residues for 3 primes \\((.*)\\)`).exec(
      ended.stderr,
    );
    expect(list.split(', ').map(Number).sort()).toEqual(wrong.sort());
  });

  test('workers interpolate the primes of a system with parameters, and a wrong one is survived', async () => {
    const server = await newServer();
    const input = generate('quadrics3').replace('ring R = 0', 'ring R = (0,t)').replace('I =', 'I = t*x1^2+');
    const served = [];
    await meddlingWorker(server.url, (result, [prime]) => {
      if (served.push(prime) === 1) result[0] = result[0].map((residue) => (residue + 1) % prime);
      return result;
    });
    const ended = await modlift(gb(server.url), input);
    await expectLocalAnswer(ended, input);
    expect([served.length > 1, ended.stderr]).toEqual([true, expect.stringContaining(`(${served[0]})`)]);
  });

  test('with no worker the user is told so, and Ctrl-C leaves no key', async () => {
    const server = await newServer();
    const redis = clientOf(server);
    // The removal gets only a moment, which a busy machine may miss.
    await eventually(async () => {
      await redis.flushall();
      const run = start(gb(server.url), system);
      await eventually(async () => expect(await redis.keys('*:wait')).toHaveLength(1));
      run.child.kill('SIGINT');
      expect(await run.ended).toMatchObject({
        status: 130,
        stderr: expect.stringMatching(/no worker serves this run/),
      });
      expect(await redis.keys('*')).toEqual([]);
    });
  });

  test('the front door takes the same URL', async () => {
    const server = await newServer();
    const computed = [];
    await meddlingWorker(server.url, (result, primes) => computed.push(...primes) && result);
    const { basis, statistics } = await groebner(system, { redis: server.url });
    expect(basis).toEqual((await groebner(system)).basis);
    expect(statistics.primes).toContain(computed[0]);
  });

  test('TLS and a password work, and an unknown certificate or a wrong password is refused', async () => {
    const folder = scratchFolder();
    const tls = { cert: join(folder, 'cert.pem'), key: join(folder, 'key.pem') };
    const request =
      'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:P-256 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-out', tls.cert, '-keyout', tls.key], { stdio: 'ignore' });
    const { url } = await newServer({ tls, flags: ['--requirepass', 'se/cr@t'] });
    const withPassword = (password) => `${url.replace('//', `//:${encodeURIComponent(password)}@`)}/2`;
    const trusting = { NODE_EXTRA_CA_CERTS: tls.cert };
    const worker = workerProcess(`${url}/2`, { ...trusting, MODLIFT_REDIS_PASSWORD: 'se/cr@t' });
    const ended = await start(gb(withPassword('se/cr@t'), '--stats'), system, trusting).ended;
    await expectLocalAnswer(ended);
    const untrusted = await modlift(gb(withPassword('se/cr@t')), system);
    expect(untrusted).toMatchObject({ status: 2, stderr: expect.stringMatching(/certificate/) });
    const wrong = await start(gb(withPassword('se/cr@x')), system, trusting).ended;
    expect(wrong).toMatchObject({ status: 2, stderr: expect.stringMatching(/password is wrong/) });
    expect([worker, ended, untrusted, wrong].map(({ stderr }) => stderr).join()).not.toMatch(/cr(@|%40)/);
  });
});
