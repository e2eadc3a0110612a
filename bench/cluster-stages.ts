// What cluster-model.mjs measures. It is bundled with the sources.
import { LANES } from '@modlift/f4';
import { Redis } from 'ioredis';
import { groebner } from 'modlift';
import { decode, encode } from '../packages/cluster/src/codec';
import { readBlob, writeBlob } from '../packages/cluster/src/redis/blobs';

/** Processor time, which other processes disturb less than the clock. */
function now() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** Computes a basis in one thread, and gives the seconds of each stage and the sizes of what a cluster would send. */
export async function measureStages(system) {
  const seconds = { learn: 0, test: 0, primes: 0, lift: 0, weighing: 0 };
  const sent = { primes: 0, batch: LANES, replyBytes: 0, traceBytes: 0 };
  const executor = {
    concurrency: 1,
    async run(task, shared, args) {
      const start = now();
      const result = task.run(shared, args, () => {});
      const end = now();
      const stage = { learn: 'learn', images: 'test' }[task.name.split('/').at(-1)] ?? 'lift';
      seconds[task.isWellFormed ? 'primes' : stage] += end - start;
      if (task.isWellFormed) {
        sent.primes += args.length;
        sent.replyBytes += encode(result).length;
        sent.traceBytes ||= encode(shared).length;
      }
      seconds.weighing += now() - end;
      return result;
    },
  };
  const start = now();
  await groebner(system, { executor, seed: 1 });
  const { weighing, ...stages } = seconds;
  const total = now() - start - weighing;
  return {
    ...sent,
    seconds: { ...stages, serial: Object.values(stages).reduce((rest, part) => rest - part, total), total },
  };
}

/** The bytes a second at which the main process takes in replies of a given size. */
export async function measureIntake(url, size) {
  const redis = new Redis(url);
  await writeBlob(redis, 'reply', encode(new Uint8Array(size)));
  const count = Math.min(1000, Math.ceil(2 ** 27 / size));
  const start = now();
  for (let index = 0; index < count; index++) decode(await readBlob(redis, 'reply'));
  const rate = (count * size) / (now() - start);
  redis.disconnect();
  return rate;
}
