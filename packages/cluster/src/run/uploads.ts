import type { Redis } from 'ioredis';
import { encode } from '../codec';
import { keyOf } from '../protocol';
import { writeBlob } from '../redis/blobs';

/** Redis keeps this many shared inputs that no job needs just now. They can be as large as a trace. */
const KEPT = 4;

/** The shared inputs of a run's jobs. Each is sent to Redis once, unless it gets lost there. */
export class Uploads {
  private readonly numbers: WeakMap<object, number> = new WeakMap();
  /** The most recently used comes last. */
  private readonly stored: Map<number, Promise<void>> = new Map();
  private readonly repairs: Map<number, Promise<void>> = new Map();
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
    const upload = this.stored.get(number) ?? this.write(shared);
    this.stored.delete(number);
    this.stored.set(number, upload);
    return upload;
  }

  /** For when a worker has missed it. Many do so at once, or late, and one upload serves them all. */
  repair(shared: object): Promise<void> {
    const number = this.numberOf(shared);
    const repair = this.repairs.get(number) ?? this.writeIfBroken(shared).finally(() => this.repairs.delete(number));
    this.repairs.set(number, repair);
    return repair;
  }

  async trim(needed: ReadonlySet<number>): Promise<void> {
    const old = [...this.stored.keys()].filter((number) => !needed.has(number)).slice(0, -KEPT);
    for (const number of old) this.stored.delete(number);
    if (old.length > 0) await this.redis.unlink(old.map((number) => keyOf(this.run, 'shared', number)));
  }

  private async write(shared: object): Promise<void> {
    await writeBlob(this.redis, keyOf(this.run, 'shared', this.numberOf(shared)), encode(shared));
  }

  private async writeIfBroken(shared: object): Promise<void> {
    const key = keyOf(this.run, 'shared', this.numberOf(shared));
    const [count, fields] = await Promise.all([this.redis.hget(key, 'count'), this.redis.hlen(key)]);
    if (fields !== Number(count) + 1) await this.write(shared);
  }
}
