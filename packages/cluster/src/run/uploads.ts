import type { Redis } from 'ioredis';
import { encode } from '../codec';
import { keyOf } from '../protocol';
import { writeBlob } from '../redis/blobs';

/** Redis keeps this many shared inputs that no job needs just now. Each input can be as large as a trace. */
const KEPT = 4;

/** The shared inputs of a run's jobs. Each is sent to Redis once, unless it gets lost there. */
export class Uploads {
  private readonly numbers: WeakMap<object, number> = new WeakMap();
  /** The most recently used comes last. An upload that is in doubt is undefined. */
  private readonly stored: Map<number, Promise<void> | undefined> = new Map();
  private count = 0;

  constructor(
    private readonly redis: Redis,
    private readonly run: string,
  ) {}

  numberOf(shared: object): number {
    if (!this.numbers.has(shared)) this.numbers.set(shared, this.count++);
    return this.numbers.get(shared) as number;
  }

  store(shared: object): Promise<void> {
    const number = this.numberOf(shared);
    const upload = this.stored.get(number) ?? this.writeIfBroken(shared);
    this.stored.delete(number);
    this.stored.set(number, upload);
    return upload;
  }

  /** Has each input looked for in Redis when it is next needed. */
  doubt(): void {
    for (const number of this.stored.keys()) this.stored.set(number, undefined);
  }

  async trim(needed: ReadonlySet<number>): Promise<void> {
    const old = [...this.stored.keys()].filter((number) => !needed.has(number)).slice(0, -KEPT);
    for (const number of old) this.stored.delete(number);
    if (old.length > 0) await this.redis.unlink(old.map((number) => keyOf(this.run, 'shared', number)));
  }

  private async writeIfBroken(shared: object): Promise<void> {
    const key = keyOf(this.run, 'shared', this.numberOf(shared));
    const [count, fields] = await Promise.all([this.redis.hget(key, 'count'), this.redis.hlen(key)]);
    if (count === null || fields !== Number(count) + 1) await writeBlob(this.redis, key, encode(shared));
  }
}
