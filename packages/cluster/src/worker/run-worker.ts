import type { Executor, Task } from '@modlift/modular';
import { type Job, WaitingError, Worker } from 'bullmq';
import { decode, encode } from '../codec';
import { keyOf, type Notice, type Outcome, PREFIX, type Reply, type Version } from '../protocol';
import { readBlob, writeBlob } from '../redis/blobs';
import { isRefusal, type Link, within } from '../redis/link';
import { type ValidJob, validate } from './validate';

/** What a worker brings to each run. */
export interface WorkerContext {
  readonly link: Link;
  readonly name: string;
  readonly version: Version;
  readonly tasks: ReadonlyMap<string, Task>;
  readonly executor: Executor;
}

interface Refusal {
  readonly status: 'refused';
  readonly reason: string;
}

/** A worker keeps this many shared inputs of a run. */
const KEPT = 4;

/** The jobs of a dead worker go back to the queue when their locks have run out, and another has looked twice. */
const LOCK_MILLISECONDS = 4000;
const STALL_CHECK_MILLISECONDS = 1000;

/** A job that outlives this many workers may be what kills them. */
const MOST_STALLS = 5;

const LEAVE_MILLISECONDS = 400;

/** The work of one worker for one run. */
export class RunWorker {
  private readonly worker: Worker;
  private readonly running: Map<Job, AbortController> = new Map();
  /** The most recently used input comes last. */
  private readonly kept: Map<number, Promise<object | undefined>> = new Map();
  private isLeaving = false;
  /** The jobs that are being computed, or whose replies are being stored. */
  private heldCount = 0;
  jobCount = 0;
  /** After `leave`, this promise resolves when nothing more is written to the run's queue. */
  closed: Promise<void> = Promise.resolve();

  constructor(
    private readonly context: WorkerContext,
    private readonly run: string,
  ) {
    const hold = (job: Job, token?: string): Promise<void> => {
      this.heldCount++;
      return this.process(job, token).finally(() => this.heldCount--);
    };
    this.worker = new Worker(run, hold, {
      connection: context.link.redis,
      prefix: PREFIX,
      concurrency: context.executor.concurrency,
      lockDuration: LOCK_MILLISECONDS,
      lockRenewTime: LOCK_MILLISECONDS / 4,
      stalledInterval: STALL_CHECK_MILLISECONDS,
      maxStalledCount: MOST_STALLS,
      runRetryDelay: 500,
      drainDelay: 1,
      skipVersionCheck: true,
    });
    // These errors are about jobs that were cancelled or lost meanwhile. The run sees to the jobs that it still wants.
    this.worker.on('error', () => {});
    this.worker.on('failed', (_, error) => context.link.warnOnce(context.link.describe(error)));
  }

  get isIdle(): boolean {
    return this.heldCount === 0;
  }

  cancel(id: unknown): void {
    for (const [job, controller] of this.running) if (job.id === id) controller.abort();
  }

  /** Stops the jobs under way, and puts them back in the queue. */
  async leave(): Promise<void> {
    this.isLeaving = true;
    this.closed = this.worker.close(!this.context.link.isOpen);
    for (const controller of this.running.values()) controller.abort();
    await within(LEAVE_MILLISECONDS, this.closed);
  }

  private async process(job: Job, token: string | undefined): Promise<void> {
    const { link, version, tasks } = this.context;
    const valid = validate(job.data, version, tasks);
    const controller = new AbortController();
    if (this.isLeaving) controller.abort();
    this.running.set(job, controller);
    const outcome = await this.compute(valid, controller.signal).finally(() => this.running.delete(job));
    if (!controller.signal.aborted) {
      await link.send(this.run, await this.reply(`${job.id}`, outcome));
      this.jobCount++;
    } else if (this.isLeaving) {
      await job.moveToWait(token).catch(() => {});
      throw new WaitingError();
    }
  }

  private async compute({ task, shared: number, args }: ValidJob, signal: AbortSignal): Promise<Outcome | Refusal> {
    try {
      const shared = await this.fetch(number);
      if (!shared) return { status: 'missing shared' };
      return { status: 'done', result: await this.context.executor.run(task, shared, args, signal) };
    } catch (error) {
      return { status: isRefusal(error) ? 'refused' : 'failed', reason: this.context.link.describe(error) };
    }
  }

  /** Stores the reply to a job. The worker is not to blame for what Redis refuses. */
  private async reply(job: string, outcome: Outcome | Refusal): Promise<Notice> {
    const { link, name } = this.context;
    if ('reason' in outcome) link.warnOnce(`a job failed: ${outcome.reason}`);
    if (outcome.status === 'refused') return { job, refusal: outcome.reason };
    const bytes = encode({ ...outcome, worker: name } satisfies Reply);
    return writeBlob(link.redis, keyOf(this.run, 'reply', job), bytes).then(
      () => ({ job }),
      (error: unknown) => this.reply(job, { status: 'refused', reason: link.describe(error) }),
    );
  }

  /** All threads and all jobs share one download. */
  private async fetch(number: number): Promise<object | undefined> {
    const fetched = this.kept.get(number) ?? this.download(number);
    this.kept.delete(number);
    this.kept.set(number, fetched);
    for (const old of [...this.kept.keys()].slice(0, -KEPT)) this.kept.delete(old);
    let shared: object | undefined;
    try {
      shared = await fetched;
      return shared;
    } finally {
      if (!shared) this.kept.delete(number);
    }
  }

  private async download(number: number): Promise<object | undefined> {
    const bytes = await readBlob(this.context.link.redis, keyOf(this.run, 'shared', number));
    if (!bytes) return undefined;
    const shared = decode(bytes, { forThreads: true });
    if (typeof shared !== 'object' || shared === null) throw new TypeError('its input is no object');
    return shared;
  }
}
