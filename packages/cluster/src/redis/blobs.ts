import { randomUUID } from 'node:crypto';
import type { Redis } from 'ioredis';

/** Redis limits a value to 512 MB, and serves nobody else while it copies one. */
const CHUNK_BYTES = 1 << 22;

/** Stores bytes of any length as a hash of chunks. The hash appears at once, so two writers of a key do not mix. */
export async function writeBlob(redis: Redis, key: string, bytes: Buffer): Promise<void> {
  const draft = `${key}:${randomUUID()}`;
  const count = Math.ceil(bytes.length / CHUNK_BYTES);
  const chunk = (index: number): Buffer => bytes.subarray(index * CHUNK_BYTES, (index + 1) * CHUNK_BYTES);
  try {
    for (let index = count - 1; index > 0; index--) await redis.hset(draft, index, chunk(index));
    await Promise.all([redis.hset(draft, 0, chunk(0), 'count', count), redis.rename(draft, key)]);
  } catch (error) {
    await redis.unlink(draft);
    // The server restarted meanwhile. Readers are ready for a blob that is missing.
    if (!/no such key/.test((error as Error).message)) throw error;
  }
}

/** Undefined if any chunk of the blob is missing. */
export async function readBlob(redis: Redis, key: string): Promise<Buffer | undefined> {
  const [count, first] = await redis.hmgetBuffer(key, 'count', '0');
  if (!count || !first) return undefined;
  const chunks = [first];
  while (chunks.length < Number(count.toString())) {
    const chunk = await redis.hgetBuffer(key, `${chunks.length}`);
    if (!chunk) return undefined;
    chunks.push(chunk);
  }
  return chunks.length === 1 ? first : Buffer.concat(chunks);
}
