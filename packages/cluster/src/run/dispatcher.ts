import { Queue } from 'bullmq';
import { decode, encode } from '../codec';
import { type JobData, keyOf, type Order, PREFIX, printable, type Reply, TO_WORKERS, type Version } from '../protocol';
import { readBlob } from '../redis/blobs';
import type { Link } from '../redis/link';
import { Uploads } from './uploads';

/** How a job ended. A failure has no worker if Redis, or no single worker, is to blame. */
export type Answer =
  | { readonly status: 'done'; readonly result: unknown; readonly worker: string }
  | { readonly status: 'failed'; readonly reason: string; readonly worker?: string };

interface Pending {
  readonly id: string;
  readonly shared: object;
  readonly data: JobData;
  readonly settle: (answer: Answer) => void;
  /** The steps taken for one job, which follow each other. */
  steps: Promise<void>;
  ticks: number;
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
  ) {
    this.uploads = new Uploads(link.redis, run);
    const streams = { events: { maxLen: 100 } };
    this.queue = new Queue(run, { connection: link.redis, prefix: PREFIX, streams, skipVersionCheck: true });
    this.queue.on('error', link.report);
  }

  /** Rejects only with the signal's reason. */
  ask(task: string, shared: object, args: unknown, signal: AbortSignal): Promise<Answer> {
    return new Promise((resolve, reject) => {
      signal.throwIfAborted();
      const id = `job-${this.count++}`;
      const data = {
        ...this.version,
        task,
        shared: this.uploads.numberOf(shared),
        args: encode(args).toString('base64'),
      };
      const cancel = (): void => {
        this.pending.delete(id);
        reject(signal.reason);
        job.steps.then(() => this.withdraw(id)).catch(this.link.report);
      };
      const settle = (answer: Answer): void => {
        this.pending.delete(id);
        signal.removeEventListener('abort', cancel);
        resolve(answer);
      };
      const job: Pending = { id, shared, data, settle, steps: Promise.resolve(), ticks: 0 };
      signal.addEventListener('abort', cancel, { once: true });
      this.pending.set(id, job);
      this.step(job, () => this.submit(job));
    });
  }

  /** A worker says that it has stored the reply to a job. */
  hear(id: string): void {
    const job = this.pending.get(id);
    if (job) this.step(job, () => this.collect(job));
    else this.link.redis.unlink(keyOf(this.run, 'reply', id)).catch(this.link.report);
  }

  /** Looks after the jobs that have been out for a while. */
  async tick(): Promise<void> {
    const jobs = [...this.pending.values()];
    await this.uploads.trim(new Set(jobs.map(({ data }) => data.shared)));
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
        job.settle({ status: 'failed', reason: this.link.describe(error) });
      }
    });
  }

  private async submit({ id, shared, data }: Pending): Promise<void> {
    await this.uploads.store(shared);
    if (this.pending.has(id)) await this.queue.add(data.task, data, { jobId: id, removeOnComplete: true });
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
    else if (reply.status === 'missing shared') await this.uploads.repair(job.shared).then(() => this.submit(job));
    else job.settle({ status: 'failed', reason: printable(reply.reason), worker });
    return true;
  }

  /** A worker stores its reply before it ends the job, so a job that is gone without one was lost. */
  private async check(job: Pending): Promise<void> {
    const state = await this.queue.getJobState(job.id);
    if (await this.collect(job)) return;
    if (state === 'unknown') {
      await this.queue.remove(job.id);
      await this.submit(job);
    } else if (state === 'failed') {
      const reason = printable((await this.queue.getJob(job.id))?.failedReason);
      await this.queue.remove(job.id);
      job.settle({ status: 'failed', reason });
    }
  }

  private async withdraw(id: string): Promise<void> {
    const order: Order = { type: 'cancel', run: this.run, subject: id };
    if ((await this.queue.remove(id)) === 0) await this.link.send(TO_WORKERS, order);
  }
}
