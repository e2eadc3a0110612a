import { Queue } from 'bullmq';
import { decode, encode } from '../codec';
import {
  type JobData,
  keyOf,
  type Notice,
  type Order,
  PREFIX,
  printable,
  type Reply,
  TO_WORKERS,
  type Version,
} from '../protocol';
import { readBlob } from '../redis/blobs';
import { isRefusal, type Link } from '../redis/link';
import { type Health, LOST_DATA } from './health';
import type { Roster } from './roster';
import { Uploads } from './uploads';

/** How a job ended. A failure has no worker if no single worker is to blame. */
export type Answer =
  | { readonly status: 'done'; readonly result: unknown; readonly worker: string }
  | { readonly status: 'failed'; readonly reason: string; readonly worker?: string }
  | { readonly status: 'recalled' };

/** A job that idle workers leave alone for this many checks is stuck. That of a dead worker moves on sooner. */
const MOST_NEGLECT = 10;

interface Pending {
  readonly id: string;
  readonly task: string;
  readonly shared: object;
  readonly args: unknown;
  readonly settle: (answer: Answer) => void;
  /** The steps taken for one job, which follow each other. */
  steps: Promise<void>;
  /** A job is in doubt if Redis may have it, and may not. */
  state: 'unsent' | 'sent' | 'in doubt';
  ticks: number;
  neglect: number;
}

/**
 * The jobs of a run. This process holds all that is needed to send any of them again, so Redis may forget whatever it
 * likes. The first reply to a job counts, and others are dropped.
 */
export class Dispatcher {
  private readonly queue: Queue<JobData>;
  private readonly uploads: Uploads;
  private readonly pending: Map<string, Pending> = new Map();
  private count = 0;

  constructor(
    private readonly link: Link,
    private readonly run: string,
    private readonly version: Version,
    private readonly health: Health,
    private readonly roster: Roster,
  ) {
    this.uploads = new Uploads(link.redis, run);
    const streams = { events: { maxLen: 100 } };
    this.queue = new Queue(run, { connection: link.redis, prefix: PREFIX, streams, skipVersionCheck: true });
    // The queue repeats the errors of its connection, which the link sees to.
    this.queue.on('error', (error) => isRefusal(error) && link.report(error));
  }

  /** Rejects only with the signal's reason. */
  ask(task: string, shared: object, args: unknown, signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const id = `job-${this.count++}`;
      const cancel = (): void => {
        this.pending.delete(id);
        reject(signal.reason);
        this.withdraw(job);
      };
      const settle = (answer: Answer): void => {
        this.pending.delete(id);
        signal.removeEventListener('abort', cancel);
        resolve(answer);
      };
      const steps = Promise.resolve();
      const job: Pending = { id, task, shared, args, settle, steps, state: 'unsent', ticks: 0, neglect: 0 };
      signal.addEventListener('abort', cancel, { once: true });
      this.pending.set(id, job);
      this.step(job, () => this.submit(job));
    });
  }

  hear(notice: Partial<Notice>): void {
    const id = printable(notice.job);
    const job = this.pending.get(id);
    if (!job) this.link.redis.unlink(keyOf(this.run, 'reply', id)).catch(this.link.report);
    else if (notice.refusal) this.blameRedis(job, printable(notice.refusal));
    else this.step(job, () => this.collect(job));
  }

  /** Takes the oldest job back, for this machine to do. Gives whether there was one. */
  recall(): boolean {
    const [job] = this.pending.values();
    if (!job) return false;
    job.settle({ status: 'recalled' });
    this.withdraw(job);
    return true;
  }

  /** Redis may have lost anything. What is missing is sent again, and counts as no further fault. */
  doubt(): void {
    this.uploads.doubt();
    for (const job of this.pending.values()) if (job.state === 'sent') job.state = 'in doubt';
  }

  /** Looks after the jobs that have been out for a while. */
  async tick(): Promise<void> {
    const jobs = [...this.pending.values()];
    await this.uploads.trim(new Set(jobs.map(({ shared }) => this.uploads.numberOf(shared))));
    for (const job of jobs) {
      if (++job.ticks === 2) this.step(job, () => this.check(job).finally(() => (job.ticks = 1)));
    }
  }

  async close(): Promise<void> {
    await this.queue.close();
  }

  private step(job: Pending, action: () => Promise<unknown>): void {
    job.steps = job.steps.then(async () => {
      try {
        if (this.pending.has(job.id)) await action();
      } catch (error) {
        if (isRefusal(error)) this.health.fault(this.link.describe(error));
        else job.settle({ status: 'failed', reason: this.link.describe(error) });
      }
    });
  }

  /** The queue ignores a job that it has already. */
  private async submit(job: Pending): Promise<void> {
    if (!this.health.isUp) return;
    const { id, task, shared } = job;
    const args = encode(job.args).toString('base64');
    await this.uploads.store(shared);
    if (!this.pending.has(id)) return;
    const data: JobData = { ...this.version, task, shared: this.uploads.numberOf(shared), args };
    [job.state, job.neglect] = ['sent', 0];
    await this.queue.add(task, data, { jobId: id, removeOnComplete: true });
  }

  /** Whether there was a reply. */
  private async collect(job: Pending): Promise<boolean> {
    const key = keyOf(this.run, 'reply', job.id);
    const bytes = await readBlob(this.link.redis, key);
    if (!bytes) return false;
    this.link.redis.unlink(key).catch(this.link.report);
    const reply = decode(bytes) as Reply;
    const worker = printable(reply.worker);
    if (reply.status === 'done') job.settle({ status: 'done', result: reply.result, worker });
    else if (reply.status === 'missing shared') this.blameRedis(job, LOST_DATA);
    else job.settle({ status: 'failed', reason: printable(reply.reason), worker });
    return true;
  }

  /** A worker stores its reply before it ends the job, so a job that is gone without one was lost. */
  private async check(job: Pending): Promise<void> {
    const state = await this.queue.getJobState(job.id);
    if (await this.collect(job)) return;
    if (job.state !== 'sent') {
      if (state === 'unknown' || state === 'failed') await this.queue.remove(job.id);
      await this.submit(job);
    } else if (state === 'unknown') this.blameRedis(job, LOST_DATA);
    else if (state === 'failed') {
      const reason = printable((await this.queue.getJob(job.id))?.failedReason);
      await this.queue.remove(job.id);
      job.settle({ status: 'failed', reason });
    } else {
      job.neglect = this.roster.isIdle ? job.neglect + 1 : 0;
      if (job.neglect >= MOST_NEGLECT) this.blameRedis(job, 'the jobs do not reach the workers');
    }
  }

  private blameRedis({ state }: Pending, cause: string): void {
    if (state === 'sent') this.health.fault(cause);
  }

  private withdraw({ id, state, steps }: Pending): void {
    if (state === 'unsent') return;
    const order: Order = { type: 'cancel', run: this.run, subject: id };
    steps
      .then(() => this.queue.remove(id))
      .then((removed) => removed || this.link.send(TO_WORKERS, order))
      .catch(this.link.report);
  }
}
