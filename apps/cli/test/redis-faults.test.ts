import { Redis } from 'ioredis';
import { groebner } from 'modlift';
import { describe, expect, test } from 'vitest';
import { generate } from '../../../bench/families.mjs';
import { hasRedis, startRedis } from '../../../scripts/redis-server.mjs';
import { eventually, modlift } from './program';

const system = generate('quadrics4');

describe.skipIf(!hasRedis())('a run warns once, finishes on its own machine and exits', () => {
  // With no worker, the jobs are sure to be out when the fault comes.
  test.concurrent.for([
    ['frozen', (server) => server.signal('SIGSTOP'), /does not answer/],
    ['full', (_, redis) => redis.config('SET', 'maxmemory', '1'), /OOM/],
    ['read-only', (_, redis) => redis.config('SET', 'min-replicas-to-write', '1'), /NOREPLICAS/],
    ['flushed', (_, redis) => redis.flushall(), /lost data/],
    ['killed', (server) => server.stop(), /connection is lost/],
    ['restarted', (server) => server.stop().then(server.start), /connection is lost/],
  ])('when Redis is %s while all jobs are out', async ([, fail, cause], { onTestFinished }) => {
    const server = await startRedis();
    const redis = new Redis(server.url).on('error', () => {});
    onTestFinished(() => {
      redis.disconnect();
      return server.close();
    });
    const args = ['gb', '-', '--format', 'json', '--threads', '1', '--redis', server.url];
    const ended = modlift(args, system, (child) => onTestFinished(() => void child.kill('SIGKILL')));
    await eventually(async () => expect(await redis.keys('*:wait')).toHaveLength(1));
    await fail(server, redis);
    const { status, stdout, stderr } = await ended;
    expect([status, ...stderr.trimEnd().split('\n')]).toEqual([
      0,
      expect.stringMatching(/no worker/),
      expect.stringMatching(cause),
    ]);
    expect(JSON.parse(stdout).basis).toEqual((await groebner(system)).basis);
  });
});
