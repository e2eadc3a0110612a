import { setMaxListeners } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { createInlineExecutor, type Executor, type Task } from '@modlift/modular';
import { decode, encode } from '../codec';
import { versionOf } from '../protocol';
import { Link, type LinkOptions } from '../redis/link';
import { Membership } from './membership';

export interface ClusterOptions extends LinkOptions {
  /** Runs what the answer rests on, any job that fails on a worker, and all jobs while Redis fails. By default the calling thread. */
  readonly local?: Executor;
  /** Sends the workers every task, also tests, lifting and proofs. A faulty one can then cause a wrong answer. */
  readonly trustWorkers?: boolean;
}

export interface ClusterExecutor extends Executor {
  /** The worker that computed the image at a prime, if one did. Its name begins with its host and process. */
  workerOf(prime: number): string | undefined;
  /** Withdraws the jobs, removes the keys and disconnects. The local executor stays open. */
  close(): Promise<void>;
}

/** Jobs in the queue for each thread, so that a worker seldom waits for this process. */
const SPARE_SHARE = 1 / 4;

/** A worker is dismissed when it has failed this often at what succeeds here. */
const MOST_FAILURES = 3;

/**
 * No number of primes suffices while half of them are wrong. So the answer to this job is computed again here, and
 * then one each time that the jobs have grown by the factor.
 */
const FIRST_AUDIT = 64;
const AUDIT_GROWTH = 1.125;

class Cluster implements ClusterExecutor {
  private readonly local: Executor;
  private readonly trustWorkers: boolean;
  private readonly closed: AbortController = new AbortController();
  private readonly workers: Map<number, string> = new Map();
  private readonly failures: Map<string, number> = new Map();
  private localCount = 0;
  private recalledCount = 0;
  private answerCount = 0;
  private nextAudit: number = FIRST_AUDIT;

  constructor(
    private readonly link: Link,
    private readonly membership: Membership,
    { local = createInlineExecutor(), trustWorkers = false }: ClusterOptions,
  ) {
    this.local = local;
    this.trustWorkers = trustWorkers;
    membership.health.on('failure', () => this.recall());
  }

  /** The concurrency follows the workers as they come and go. Tasks that run here take no worker's place. */
  get concurrency(): number {
    const places = Math.ceil(this.membership.roster.threads * (1 + SPARE_SHARE));
    const here = this.local.concurrency;
    if (!this.membership.health.isUp) return here;
    return Math.max(places, here) + Math.min(this.localCount, 2 * here);
  }

  async run<Shared extends object, Args, Result>(
    task: Task<Shared, Args, Result>,
    shared: Shared,
    args: Args,
    signal?: AbortSignal,
    onActivity?: Parameters<Executor['run']>[4],
  ): Promise<Result> {
    const runHere = (stop = signal): Promise<Result> => {
      this.localCount++;
      return this.local.run(task, shared, args, stop, onActivity).finally(() => this.localCount--);
    };
    if (!task.isWellFormed && !this.trustWorkers) return runHere();
    const answer = await this.whileOpen(signal, (stop) => {
      const asked = this.membership.dispatcher.ask(task.name, shared, args, stop);
      this.recall();
      return asked;
    });
    if (answer.status === 'recalled') {
      try {
        return await runHere();
      } finally {
        this.recalledCount--;
        this.recall();
      }
    }
    const { worker } = answer;
    if (answer.status === 'done' && task.isWellFormed?.(answer.result, shared, args) !== false) {
      if (task.isWellFormed) this.note(answer.worker, args as number[], answer.result, runHere);
      return answer.result as Result;
    }
    // If the fault is the task's own, it shows here too, and ends the run.
    const reason = answer.status === 'done' ? 'its answer is malformed' : answer.reason;
    this.link.warnOnce(`a job failed on ${worker ? `worker ${worker}` : 'the cluster'}, and runs here: ${reason}`);
    const result = await runHere();
    if (worker) this.blame(worker);
    return result;
  }

  workerOf(prime: number): string | undefined {
    return this.workers.get(prime);
  }

  async close(): Promise<void> {
    if (this.closed.signal.aborted) return;
    this.closed.abort(new Error('the cluster executor is closed'));
    await this.membership.end();
  }

  /**
   * While Redis fails, jobs are taken back only as threads here come free. A short failure then leaves this machine no
   * backlog, and wastes little of what the workers have under way.
   */
  private recall(): void {
    const { health, dispatcher } = this.membership;
    while (!health.isUp && this.recalledCount < this.local.concurrency && dispatcher.recall()) this.recalledCount++;
  }

  /** Does work with a signal that aborts with the given one, and on `close`. */
  private async whileOpen<T>(signal: AbortSignal | undefined, work: (stop: AbortSignal) => Promise<T>): Promise<T> {
    const controller = new AbortController();
    const sources = signal ? [signal, this.closed.signal] : [this.closed.signal];
    const abort = (): void => controller.abort(sources.find(({ aborted }) => aborted)?.reason);
    for (const source of sources) source.throwIfAborted();
    // Every job under way listens, which Node would take for a leak.
    setMaxListeners(0, ...sources);
    for (const source of sources) source.addEventListener('abort', abort);
    try {
      return await work(controller.signal);
    } finally {
      for (const source of sources) source.removeEventListener('abort', abort);
    }
  }

  private note(
    worker: string,
    primes: readonly number[],
    result: unknown,
    again: (stop: AbortSignal) => Promise<unknown>,
  ): void {
    for (const prime of primes) this.workers.set(prime, worker);
    if (++this.answerCount < this.nextAudit) return;
    this.nextAudit *= AUDIT_GROWTH;
    this.whileOpen(undefined, again).then(
      (own) => isDeepStrictEqual(decode(encode(own)), result) || this.dismiss(worker, 'it gave wrong residues'),
      () => {},
    );
  }

  private blame(worker: string): void {
    const failures = (this.failures.get(worker) ?? 0) + 1;
    this.failures.set(worker, failures);
    if (failures >= MOST_FAILURES) this.dismiss(worker, 'its jobs keep failing');
  }

  private dismiss(worker: string, reason: string): void {
    this.link.warnOnce(`worker ${worker} is dismissed from this run: ${reason}`);
    this.membership.order('dismiss', worker).catch(this.link.report);
  }
}

/**
 * An executor that shares primes out among the workers of a Redis server. Tasks wait while there is no worker.
 * @throws ClusterError if the URL is wrong or the server cannot be reached. During a later failure of the server,
 * the jobs run on `local`.
 */
export function connectCluster(options: ClusterOptions): Promise<ClusterExecutor> {
  return Link.open(options, async (link) => {
    const membership = new Membership(link, versionOf(options));
    await membership.begin();
    return new Cluster(link, membership, options);
  });
}
