import { type Random, randomPrime } from '@modlift/number-theory';
import type { Activity } from './activity';
import type { EarlyLift } from './early-lift';
import { createInlineExecutor, type Executor, type Task } from './executor';
import { type Seeds, seedsOf } from './seeds';
import type { ImageStore } from './store';
import { isWordPrime } from './well-formed';

export type Progress =
  | { readonly type: 'stage'; readonly stage: string }
  | {
      readonly type: 'prime';
      readonly prime: number;
      /** A prime that was used may be dropped later. */
      readonly status: 'used' | 'test' | 'dropped';
      readonly reason?: string;
    }
  | { readonly type: 'lifted'; readonly done: number; readonly total: number };

/** The options of every modular computation. */
export interface RunOptions {
  /** Fixes every random choice. By default the seed is fresh, the statistics show it, and no store or worker learns it. */
  readonly seed?: number | bigint | string;
  /** Primes below 2^31 that are drawn, for whatever purpose, before any random one. */
  readonly firstPrimes?: readonly number[];
  /** Go on until the result is proved. */
  readonly prove?: boolean;
  /** By default everything runs in the calling thread. */
  readonly executor?: Executor;
  /** Where images are kept as they finish, and found again by a later run. */
  readonly store?: ImageStore;
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: Progress) => void;
  /** @internal Told now and then what one of the long tasks is doing, and of its end by undefined. */
  readonly onActivity?: (activity: Activity | undefined) => void;
}

export interface DroppedPrime {
  readonly prime: number;
  /** As in Böhm, Decker, Fieker, Pfister 2015: 1 to 3 were rejected, 4 lost the vote, 5 was exposed by the lifting. */
  readonly type: 1 | 2 | 3 | 4 | 5;
  readonly reason: string;
}

export interface Statistics {
  readonly seed: string;
  readonly primes: number[];
  readonly testPrimes: number[];
  readonly dropped: DroppedPrime[];
  /** The primes whose images came from the store. */
  readonly restoredPrimes: number[];
  /** Seconds of work in each stage, summed over the workers. */
  readonly stages: Record<string, number>;
}

/** The most that leaves elimination room to postpone carries. */
const PRIME_BITS = 28;

/** What all stages of a run have in common. */
interface Ledger {
  readonly statistics: Statistics;
  readonly seeds: Seeds;
  readonly forced: number[];
  readonly drawn: Set<number>;
  /** The listener of the one task whose activity is passed on: the first to tell of any, until it ends. */
  heard?: unknown;
}

type DrawPrime = (random: Random) => number;

const drawAnyPrime: DrawPrime = (random) => randomPrime(random, PRIME_BITS);

function openLedger({ seed, store, firstPrimes = [] }: RunOptions): Ledger {
  const invalid = firstPrimes.find((prime) => !isWordPrime(prime));
  if (invalid !== undefined) throw new RangeError(`expected primes below 2^31, got ${invalid}`);
  const seeds = seedsOf(seed, store);
  return {
    statistics: { seed: seeds.shown, primes: [], testPrimes: [], dropped: [], restoredPrimes: [], stages: {} },
    seeds,
    forced: [...new Set(firstPrimes)].reverse(),
    drawn: new Set(),
  };
}

/**
 * Options with a memory. A computation of several stages passes one run to them all in place of its options,
 * so that they share the seed, the list of first primes and the statistics, and never draw a prime twice.
 */
export class Run implements RunOptions {
  readonly prove: boolean;
  readonly executor: Executor;
  readonly store?: ImageStore;
  readonly signal?: AbortSignal;
  readonly onProgress?: (event: Progress) => void;
  readonly statistics: Statistics;
  readonly random: Random;
  /** @internal */
  readonly earlyLift?: EarlyLift;
  /** @internal */
  readonly onActivity?: (activity: Activity | undefined) => void;

  private constructor(
    options: RunOptions,
    private readonly ledger: Ledger,
    earlyLift?: EarlyLift,
  ) {
    this.prove = options.prove ?? false;
    this.executor = options.executor ?? createInlineExecutor();
    this.store = options.store;
    this.signal = options.signal;
    this.onProgress = options.onProgress;
    this.onActivity = options.onActivity;
    this.statistics = ledger.statistics;
    this.random = ledger.seeds.choices;
    this.earlyLift = earlyLift;
  }

  /**
   * A new run, or the options themselves if they are one. Options such as `{ ...run, digits: 30 }` continue that run.
   * @throws RangeError if one of the first primes is no prime below 2^31.
   */
  static of(options: RunOptions = {}): Run {
    if (options instanceof Run) return options;
    return new Run(options, (options as { ledger?: Ledger }).ledger ?? openLedger(options));
  }

  /** The same run with other options, for one stage. */
  with(changes: Omit<RunOptions, 'seed' | 'firstPrimes'>): Run {
    return new Run({ ...this, ...changes }, this.ledger);
  }

  /** @internal The same run without its store, and with no task for a machine that is not trusted. */
  withOwnImages(): Run {
    const { executor } = this;
    const own: Executor = {
      get concurrency() {
        return executor.concurrency;
      },
      run: (task, ...rest) => executor.run({ ...task, isWellFormed: undefined }, ...rest),
    };
    return this.with({ store: undefined, executor: own });
  }

  /** @internal The same run for small lifts beside its result: their primes are neither stored nor listed nor shown. */
  aside(): Run {
    const statistics = { ...this.statistics, primes: [], testPrimes: [], dropped: [] };
    return new Run({ ...this, store: undefined, onProgress: undefined }, { ...this.ledger, statistics });
  }

  /** @internal The same run, for one call of `reconstruct`. No run that is made from it has the early lift. */
  withEarlyLift<Facts>(earlyLift: EarlyLift<Facts>): Run {
    return new Run(this, this.ledger, earlyLift as EarlyLift);
  }

  /** @internal The scheduler draws from these, and so leaves the algorithms' choices in `random` alone. */
  get seeds(): Seeds {
    return this.ledger.seeds;
  }

  /** @internal Notes a prime whose image came from the store, and keeps it from being drawn. */
  restore(prime: number): void {
    const { forced, drawn } = this.ledger;
    if (forced.includes(prime)) forced.splice(forced.indexOf(prime), 1);
    drawn.add(prime);
    this.statistics.restoredPrimes.push(prime);
  }

  /** Whether the next prime will be one of the first primes, and so not random. */
  get hasFirstPrimes(): boolean {
    return this.ledger.forced.length > 0;
  }

  /** A prime that this run has not drawn before. */
  nextPrime(draw: (random: Random) => number = drawAnyPrime): number {
    return this.newPrime(draw, this.seeds.scheduling);
  }

  /** @internal Like `nextPrime`, but neither a store nor a worker can foresee it, unless the user gave a seed. */
  nextTestPrime(draw: DrawPrime = drawAnyPrime): number {
    return this.newPrime(draw, this.seeds.nextTest());
  }

  private newPrime(draw: DrawPrime, random: Random): number {
    const { forced, drawn } = this.ledger;
    let prime = forced.pop() ?? draw(random);
    for (let repeats = 0; drawn.has(prime); repeats++) {
      // A resumed run draws its restored primes first.
      if (repeats === 10_000 + drawn.size) throw new RangeError(`no new prime is left to draw after ${drawn.size}`);
      prime = draw(random);
    }
    drawn.add(prime);
    return prime;
  }

  /** Runs a task on the executor, and counts its time toward a stage. */
  async execute<Shared extends object, Args, Result>(
    stage: string,
    task: Task<Shared, Args, Result>,
    shared: Shared,
    args: Args,
  ): Promise<Result> {
    const start = performance.now();
    const { ledger, onActivity } = this;
    const listener = (activity: Activity): void => {
      ledger.heard ??= listener;
      if (ledger.heard === listener) onActivity?.(activity);
    };
    try {
      const result = await this.executor.run(task, shared, args, this.signal, onActivity && listener);
      this.charge(stage, start);
      return result;
    } finally {
      if (ledger.heard === listener) {
        ledger.heard = undefined;
        onActivity?.(undefined);
      }
    }
  }

  /** Does work for each item in turn, for as many at once as the executor has room. A failure starts no more. */
  async map<Item, Result>(
    items: readonly Item[],
    work: (item: Item, index: number) => Promise<Result>,
  ): Promise<Result[]> {
    const results: Result[] = [];
    let next = 0;
    const drain = async (): Promise<void> => {
      try {
        for (let index = next++; index < items.length; index = next++) results[index] = await work(items[index], index);
      } finally {
        next = items.length;
      }
    };
    await Promise.all(Array.from({ length: this.executor.concurrency }, drain));
    return results;
  }

  /** Counts the time since `start`, a reading of `performance.now`, toward a stage. */
  charge(stage: string, start: number): void {
    const { stages } = this.statistics;
    stages[stage] = (stages[stage] ?? 0) + (performance.now() - start) / 1000;
  }

  /** Records a bad prime. */
  drop(dropped: DroppedPrime): void {
    this.statistics.dropped.push(dropped);
    this.onProgress?.({ type: 'prime', prime: dropped.prime, status: 'dropped', reason: dropped.reason });
  }
}
