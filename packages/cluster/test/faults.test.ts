import { Queue } from 'bullmq';
import { Redis } from 'ioredis';
import { describe, expect, test, vi } from 'vitest';
import { hasRedis, startRedis } from '../../../scripts/redis-server.mjs';
import { connectCluster, startWorker } from '../src';
import { evictionPolicy } from '../src/redis/eviction';
import { Health } from '../src/run/health';

const eventually = (check) => vi.waitFor(check, { timeout: 100_000, interval: 10 });

/** A task whose result says where it ran. */
const where = (place) => ({ name: 'where', run: () => place });

/** A server, a client and a run of the test's own. */
async function setUp({ onTestFinished }, { flags = [], local = undefined } = {}) {
  const server = await startRedis({ flags });
  const redis = new Redis(server.url).on('error', () => {});
  const warnings = [];
  const onWarning = (text) => /no worker|has joined/.test(text) || warnings.push(text);
  const executor = await connectCluster({ redis: server.url, trustWorkers: true, local, onWarning });
  const members = [executor];
  onTestFinished(async () => {
    await Promise.all(members.map((member) => member.close()));
    redis.disconnect();
    await server.close();
  });
  async function addWorker(run = async () => 'there') {
    const options = { redis: server.url, tasks: [where('there')], executor: { concurrency: 1, run }, onWarning() {} };
    members.push(await startWorker(options));
  }
  return { server, redis, warnings, addWorker, ask: (shared = {}) => executor.run(where('here'), shared, null) };
}

describe.skipIf(!hasRedis()).concurrent('when Redis fails', () => {
  test('a job that never reaches the idle workers runs here', async (context) => {
    const { redis, warnings, addWorker, ask } = await setUp(context);
    const [run] = await redis.smembers('modlift:runs');
    await new Queue(run, { connection: redis, prefix: 'modlift' }).pause();
    await addWorker();
    expect(await ask()).toBe('here');
    expect(warnings).toEqual([expect.stringMatching(/has failed: the jobs do not reach the workers/)]);
  });

  test.for([
    ['restarted', ({ server }) => server.stop().then(server.start)],
    ['flushed', ({ redis }) => redis.flushall()],
  ])(
    'and is %s, only as many jobs run here as there are threads, and the rest are sent again',
    async ([, fail], context) => {
      const held = [];
      const local = { concurrency: 2, run: () => new Promise((resolve) => held.push(() => resolve('here'))) };
      const cluster = await setUp(context, { local });
      const shared = {};
      const answers = Array.from({ length: 4 }, () => cluster.ask(shared));
      await eventually(async () => expect(await cluster.redis.keys('*:job-3')).toHaveLength(1));
      await fail(cluster);
      await eventually(() => expect(held).toHaveLength(2));
      await cluster.addWorker();
      expect(await Promise.all(answers.slice(2))).toEqual(['there', 'there']);
      for (const finish of held) finish();
      expect(await Promise.all(answers.slice(0, 2))).toEqual(['here', 'here']);
      expect(cluster.warnings).toEqual([expect.stringMatching(/has failed/)]);
    },
  );

  test('by evicting, it is named also without CONFIG, and the trace is not sent over and over', async (context) => {
    const flags = ['--maxmemory', '16mb', '--maxmemory-policy', 'allkeys-lru', '--rename-command', 'CONFIG', ''];
    const { redis, warnings, addWorker, ask } = await setUp(context, { flags });
    expect(warnings).toEqual([expect.stringMatching(/drops keys.*allkeys-lru.*noeviction/)]);
    await addWorker();
    const trace = new Uint8Array(14_400_000);
    for (let job = 0; job < 10; job++) expect(await ask(trace)).toBe('here');
    const statistics = await redis.info('stats');
    expect(statistics).toMatch(/evicted_keys:[1-9]/);
    expect(Number(/total_net_input_bytes:(\d+)/.exec(statistics)[1])).toBeLessThan(4 * trace.length);
    expect(warnings.slice(1)).toEqual([expect.stringMatching(/has failed/)]);
  });

  test('to take a result, the job runs here, and no worker is blamed', async (context) => {
    const { warnings, addWorker, ask } = await setUp(context, { flags: ['--maxmemory', '6mb'] });
    await addWorker(async () => new Uint8Array(9_000_000));
    expect([await ask(), await ask(), await ask()]).toEqual(['here', 'here', 'here']);
    expect(warnings).toEqual([expect.stringMatching(/has failed: OOM/)]);
  });

  test('to tell its policy, or has no limit to evict at, none is named', async (context) => {
    const { redis, warnings } = await setUp(context, { flags: ['--maxmemory-policy', 'volatile-lru'] });
    expect(warnings).toEqual([]);
    await redis.config('SET', 'maxmemory', '1gb');
    expect(await evictionPolicy(redis)).toBe('volatile-lru');
    await redis.acl('SETUSER', 'default', '-info');
    expect(await evictionPolicy(redis)).toBeUndefined();
  });
});

test('a run returns to its workers after two failures, and after the third only when Redis has long been well', () => {
  const causes = [];
  const health = new Health((cause) => causes.push(cause));
  function ticksToRecover(cause) {
    health.fault(cause);
    health.fault('a further fault of the same failure');
    let ticks = 0;
    for (; !health.isUp; ticks++) health.pass(true);
    return ticks;
  }
  expect(['a', 'b', 'c', 'd'].map(ticksToRecover)).toEqual([2, 2, 600, 2]);
  expect(causes).toEqual(['a', 'd']);
  health.fault('e');
  for (let tick = 0; tick < 1000; tick++) health.pass(false);
  expect(health.isUp).toBe(false);
});
