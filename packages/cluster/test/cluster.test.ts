import { once } from 'node:events';
import { reconstruct, tasksOf } from '@modlift/modular';
import { rational, reduceRational } from '@modlift/number-theory';
import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { afterAll, beforeAll, beforeEach, describe, expect, onTestFinished, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../scripts/redis-server.mjs';
import { connectCluster, startWorker } from '../src';
import { versionOf } from '../src/protocol';
import { readBlob, writeBlob } from '../src/redis/blobs';

const image = (x, prime) => ({ signature: '', residues: Uint32Array.of(reduceRational(x, prime)) });
const algorithm = { name: 'test', image };
const [imagesTask] = tasksOf(algorithm);
const eventually = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });

describe.skipIf(!hasRedis())('on a Redis server', () => {
  let [server, redis, url, database] = [null, null, '', 0];
  beforeAll(async () => {
    server = await startRedis({ flags: ['--databases', '100'] });
    redis = new Redis(server.url).on('error', () => {});
  });
  // What one test's members are slow to take back does not reach the next.
  beforeEach(async () => {
    url = `${server.url}/${++database}`;
    await redis.select(database);
  });
  afterAll(() => {
    redis.disconnect();
    return server.close();
  });

  /** A worker in this thread. `meddle` is given each result, and gives the one to send. */
  async function worker(meddle = (result, _shared, _signal) => result, options = {}) {
    const run = async (task, shared, args, signal) =>
      meddle(
        task.run(shared, args, () => {}),
        shared,
        signal,
      );
    const executor = { concurrency: 1, run };
    const started = await startWorker({ redis: url, tasks: [imagesTask], executor, onWarning() {}, ...options });
    onTestFinished(() => started.close());
    return started;
  }

  async function cluster(options = {}) {
    const warnings = [];
    const executor = await connectCluster({ redis: url, onWarning: (text) => warnings.push(text), ...options });
    onTestFinished(() => executor.close());
    return { executor, warnings };
  }

  async function expectLift(executor, x = rational(3n ** 100n, 7n)) {
    expect((await reconstruct({ algorithm, input: x }, { executor })).parts[0].values()).toEqual([x]);
  }

  /** One job, whose answer is 3. */
  const ask = async (executor, signal) =>
    (await executor.run(imagesTask, { input: rational(1n, 2n), seed: '' }, [5], signal))[0].residues[0];

  test('two runs share a worker, which fetches each problem once, and no key is left', async () => {
    const seen = [];
    await worker((result, shared) => seen.push(shared) && result);
    const runs = [await cluster(), await cluster()];
    await Promise.all(runs.map(({ executor }, index) => expectLift(executor, rational(BigInt(index + 2) ** 300n, 7n))));
    expect(seen.length).toBeGreaterThan(4);
    expect(new Set(seen).size).toBe(2);
    expect(runs.flatMap(({ warnings }) => warnings)).toEqual([]);
    for (const { executor } of runs) await executor.close();
    await eventually(async () => expect(await redis.keys('*')).toEqual([]));
  });

  test('only primes go to the workers, unless these are trusted', async () => {
    const where = (place) => ({ name: 'where', run: () => place });
    await worker(undefined, { tasks: [where('there')] });
    expect(await (await cluster()).executor.run(where('here'), {}, null)).toBe('here');
    expect(await (await cluster({ trustWorkers: true })).executor.run(where('here'), {}, null)).toBe('there');
  });

  test('a run tells that it has no worker, or only one of another release, and waits for one', async () => {
    const { executor, warnings } = await cluster({ release: 'b' });
    const answer = ask(executor);
    expect(warnings).toEqual([expect.stringMatching(/no worker/)]);
    const refusals = [];
    await worker(() => [], { release: 'a', onWarning: (text) => refusals.push(text) });
    expect(refusals).toEqual([expect.stringMatching(/refused run .* release b/)]);
    await worker(undefined, { release: 'b' });
    expect(await answer).toBe(3);
    await eventually(() =>
      expect(warnings.slice(1)).toEqual([
        expect.stringMatching(/takes no jobs: it has release a/),
        expect.stringMatching(/joined/),
      ]),
    );
  });

  test('a job of another protocol version is refused', async () => {
    const refusals = [];
    await worker(undefined, { onWarning: (text) => refusals.push(text) });
    await cluster();
    const queue = new Queue((await redis.smembers('modlift:runs'))[0], { connection: redis, prefix: 'modlift' });
    const job = await queue.add('test/images', { protocol: 1 });
    await eventually(async () => expect(await job.getState()).toBe('failed'));
    await eventually(() => expect(refusals).toEqual([expect.stringMatching(/protocol 1/)]));
  });

  test.each([
    ['protocol', { protocol: 1, wireFormat: undefined }, 'protocol 1, where this side has protocol 3'],
    ['wire format', { wireFormat: 99 }, 'wire format 99, where this side has \\d+: use one version of Node'],
  ])('members with another %s are turned away by both sides', async (_, difference, cause) => {
    const old = { ...versionOf({}), ...difference };
    const run = '0123456789abcdef';
    await redis.multi().set(`modlift:${run}:lease`, JSON.stringify(old)).sadd('modlift:runs', run).exec();
    const refusals = [];
    await worker(undefined, { onWarning: (text) => refusals.push(text) });
    expect(refusals).toEqual([expect.stringMatching(`refused run .* ${cause}`)]);
    const { warnings } = await cluster();
    await redis.publish(`modlift:${database}:runs`, JSON.stringify({ ...old, worker: 'old', threads: 1, runs: [] }));
    await eventually(() => expect(warnings).toContainEqual(expect.stringMatching(`old takes no jobs.*${cause}`)));
  });

  test('a worker that leaves hands its job back, and a cancelled job stops', async () => {
    const signals = [];
    const hang = (_result, _shared, signal) =>
      new Promise((_, reject) => signals.push(signal) && signal.addEventListener('abort', reject));
    const leaver = await worker(hang);
    const { executor } = await cluster();
    const controller = new AbortController();
    const cancelled = expect(ask(executor, controller.signal)).rejects.toBe('enough');
    await eventually(() => expect(signals).toHaveLength(1));
    controller.abort('enough');
    await cancelled;
    const answer = ask(executor);
    await eventually(() => expect(signals.map(({ aborted }) => aborted)).toEqual([true, false]));
    await leaver.close();
    await worker();
    expect(await answer).toBe(3);
  });

  test('a job that Redis forgets runs here, and a late answer to it is harmless', async () => {
    const held = [];
    await worker((result) => new Promise((resolve) => held.push(() => resolve(result))));
    const { executor, warnings } = await cluster();
    const answer = ask(executor);
    await eventually(() => expect(held).toHaveLength(1));
    const [run] = await redis.smembers('modlift:runs');
    await redis.del(`modlift:${run}:job-0`, `modlift:${run}:job-0:lock`, `modlift:${run}:active`);
    expect(await answer).toBe(3);
    expect(warnings).toEqual([expect.stringMatching(/lost data/)]);
    const notices = redis.duplicate();
    onTestFinished(() => notices.disconnect());
    await notices.subscribe(`modlift:${database}:${run}`);
    await Promise.all([once(notices, 'message'), held[0]()]);
    await eventually(async () => expect(await redis.keys('*:reply:*')).toEqual([]));
  });

  test('a run that was too busy to renew its lease sends its input again, and does not blame Redis', async () => {
    const first = await worker();
    const { executor, warnings } = await cluster();
    const shared = { input: rational(1n, 2n), seed: '' };
    await executor.run(imagesTask, shared, [5]);
    await first.close();
    // By this clock, every tick comes after the end of the lease.
    const [start, origin] = [Date.now(), performance.now()];
    const clock = vi
      .spyOn(Date, 'now')
      .mockImplementation(() => start + 100 * Math.ceil(1000 + performance.now() - origin));
    onTestFinished(() => clock.mockRestore());
    await redis.flushdb();
    await eventually(async () => expect(await redis.keys('*:lease')).toHaveLength(1));
    await worker();
    await executor.run(imagesTask, shared, [7]);
    expect([executor.workerOf(7), warnings.join()]).toEqual([expect.any(String), expect.not.stringMatching(/failed/)]);
  });

  test.each([
    [() => Promise.reject(new Error('no room')), /no room/],
    [() => [{ signature: 5 }], /malformed/],
  ])('a job that fails on a worker runs here, and the third such dismisses the worker', async (meddle, reason) => {
    await worker(meddle);
    const { executor, warnings } = await cluster();
    expect([await ask(executor), await ask(executor), await ask(executor)]).toEqual([3, 3, 3]);
    expect(warnings).toEqual([expect.stringMatching(reason), expect.stringMatching(/dismissed/)]);
    const broken = { ...imagesTask, run: () => JSON.parse('') };
    await worker(undefined, { tasks: [broken] });
    await expect(executor.run(broken, {}, [5])).rejects.toThrow(SyntaxError);
  });

  test('a worker whose residues are all wrong is found out, and the run ends with another', async () => {
    let count = 0;
    await worker((images) =>
      images.map(() => ({ signature: '', residues: Uint32Array.of((++count) ** 3 % 1_000_003) })),
    );
    const { executor, warnings } = await cluster();
    const shared = { input: rational(1n, 2n), seed: '' };
    for (let job = 0; job < 64; job++) await executor.run(imagesTask, shared, [2147483647]);
    await eventually(() => expect(warnings).toContainEqual(expect.stringMatching(/dismissed.*wrong residues/)));
    await worker();
    await expectLift(executor);
  });

  test('the keys of a run that died are removed by the next to come', async () => {
    const run = '0123456789abcdef';
    await redis.multi().sadd('modlift:runs', run).set(`modlift:${run}:shared:0`, '').set('not ours', '').exec();
    await worker();
    expect(await redis.keys('*')).toEqual(['not ours']);
  });

  test('a blob of several chunks is read whole or not at all', async () => {
    const bytes = Buffer.alloc(9_000_000, 'abcdefg');
    await writeBlob(redis, 'blob', bytes);
    expect((await readBlob(redis, 'blob')).equals(bytes)).toBe(true);
    await redis.hdel('blob', '1');
    expect(await readBlob(redis, 'blob')).toBeUndefined();
  });
});
