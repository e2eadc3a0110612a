import type { Redis } from 'ioredis';

/**
 * The policy by which a full server drops keys. Undefined if it drops none, or does not tell.
 * Hosted servers forbid CONFIG, and allow INFO.
 */
export async function evictionPolicy(redis: Redis): Promise<string | undefined> {
  const info = await redis.info('memory').catch(() => '');
  const policy = /^maxmemory_policy:(\S+)/m.exec(info)?.[1];
  return policy === 'noeviction' || /^maxmemory:0\s/m.test(info) ? undefined : policy;
}
