import type { Redis } from 'ioredis';
import { isId, keyOf, PREFIX, parseMessage, type Version } from '../protocol';

const RUNS = `${PREFIX}:runs`;

/** A run that has not been heard of for this long is taken for dead. Should it come back, it sends everything again. */
export const LEASE_MILLISECONDS = 20_000;

/** Makes a run known to the workers, for a while. Gives whether it still had a lease. */
export async function renewLease(redis: Redis, run: string, version: Version): Promise<boolean> {
  const [former] = await Promise.all([
    redis.set(keyOf(run, 'lease'), JSON.stringify(version), 'PX', LEASE_MILLISECONDS, 'GET'),
    redis.sadd(RUNS, run),
  ]);
  return former !== null;
}

export async function endLease(redis: Redis, run: string): Promise<void> {
  await redis.del(keyOf(run, 'lease'));
}

/** Removes all keys of a run: its queue, its data and its replies. */
export async function removeRun(redis: Redis, run: string): Promise<void> {
  let cursor = '0';
  do {
    const [next, keys] = await redis.scan(cursor, 'MATCH', keyOf(run, '*'), 'COUNT', 10_000);
    if (keys.length > 0) await redis.unlink(keys);
    cursor = next;
  } while (cursor !== '0');
  await redis.srem(RUNS, run);
}

/** The live runs. What dead ones have left behind is removed on the way. */
export async function liveRuns(redis: Redis): Promise<Map<string, Partial<Version>>> {
  const live = new Map<string, Partial<Version>>();
  for (const run of (await redis.smembers(RUNS)).filter(isId)) {
    const lease = await redis.get(keyOf(run, 'lease'));
    if (lease === null) await removeRun(redis, run);
    else live.set(run, parseMessage<Version>(lease));
  }
  return live;
}
