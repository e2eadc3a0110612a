import type { ClusterExecutor } from '@modlift/cluster';
import type { Executor, RunOptions, Statistics } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { openCheckpoint } from '@modlift/threads';
import { meetingPlace } from './meeting-place';
import type { Options } from './options';

/** What the options `checkpoint` and `redis` bring to a run. */
export interface LongJob {
  readonly options: RunOptions;
  /** Ties the checkpoint to the run's input. */
  claim(input: unknown): void;
  close(statistics: Statistics): Promise<void>;
}

const listedPrimes = 12;

async function loadCluster(): Promise<typeof import('@modlift/cluster')> {
  try {
    // The package is optional, so webpack must not look for it.
    return await import(/* webpackIgnore: true */ '@modlift/cluster');
  } catch (error) {
    if (!/MODULE_NOT_FOUND/.test(`${(error as NodeJS.ErrnoException).code}`)) throw error;
    throw new InputError('option', 'the option redis needs the package @modlift/cluster: install it beside modlift');
  }
}

/** A line for each source of wrong residues. Unlucky primes are the scheme's own affair, and get none. */
function describeWrongResidues({ dropped, restoredPrimes }: Statistics, cluster?: ClusterExecutor): string[] {
  const bySource = new Map<string, number[]>();
  for (const { prime } of dropped.filter(({ type }) => type === 5)) {
    const worker = cluster?.workerOf(prime);
    const source = worker ? `worker ${worker}` : restoredPrimes.includes(prime) && 'the checkpoint';
    if (source) bySource.set(source, [...(bySource.get(source) ?? []), prime]);
  }
  return Array.from(bySource, ([source, primes]) => {
    const list = primes.slice(0, listedPrimes).join(', ') + (primes.length > listedPrimes ? ', …' : '');
    const count = primes.length === 1 ? '1 prime' : `${primes.length} primes`;
    return `${source} gave wrong residues for ${count} (${list}), which the lifting left out`;
  });
}

export async function openLongJob(options: Options, local: Executor): Promise<LongJob> {
  const { redis, trustWorkers, signal, onWarning = (message) => process.emitWarning(message) } = options;
  const checkpoint =
    options.checkpoint === undefined
      ? undefined
      : await openCheckpoint(options.checkpoint, { seed: options.seed, onWarning });
  const cluster =
    redis === undefined
      ? undefined
      : await (await loadCluster()).connectCluster({ ...meetingPlace(redis), local, trustWorkers, signal, onWarning });
  if (trustWorkers && options.prove)
    onWarning('the proof runs on the workers, and holds only if none of them is faulty');
  return {
    options: { executor: cluster ?? local, ...(checkpoint && { store: checkpoint, seed: checkpoint.seed }) },
    claim: (input) => checkpoint?.claim(input),
    async close(statistics) {
      for (const line of describeWrongResidues(statistics, cluster)) onWarning(line);
      await Promise.all([cluster?.close(), checkpoint?.close()]);
    },
  };
}
