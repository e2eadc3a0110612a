import { hostname } from 'node:os';
import type { Executor, Task } from '@modlift/modular';
import {
  createId,
  mismatch,
  type Order,
  type Presence,
  parseMessage,
  TICK_MILLISECONDS,
  TO_RUNS,
  TO_WORKERS,
  versionOf,
} from '../protocol';
import { liveRuns, removeRun } from '../redis/leases';
import { Link, type LinkOptions, within } from '../redis/link';
import { RunWorker, type WorkerContext } from './run-worker';

export interface ClusterWorkerOptions extends LinkOptions {
  /** All that a job can ask for. */
  readonly tasks: readonly Task[];
  /** Runs the tasks. A worker whose own thread is busy for seconds is taken for dead, so give it a thread executor. */
  readonly executor: Executor;
  /** Told when the worker is ready, and when it joins or leaves a run. */
  readonly onStatus?: (message: string) => void;
}

export interface ClusterWorker {
  /** Hands the worker's jobs back and disconnects. The executor stays open. */
  close(): Promise<void>;
}

/** A run without a lease gets this many ticks to renew it, so that no work is lost when Redis restarts. */
const ABSENT_TICKS = 5;

const CLOSE_MILLISECONDS = 600;

class Member implements ClusterWorker {
  private readonly context: WorkerContext;
  private readonly onStatus: (message: string) => void;
  private readonly runs: Map<string, { worker: RunWorker; absence: number }> = new Map();
  /** Runs that have a lease, or had one a moment ago, and are not to be joined. */
  private readonly ignored: Set<string> = new Set();
  private isClosed = false;

  constructor(
    private readonly link: Link,
    options: ClusterWorkerOptions,
  ) {
    const name = `${hostname()}:${process.pid}:${createId().slice(0, 4)}`;
    const tasks = new Map(options.tasks.map((task) => [task.name, task]));
    this.context = { link, name, version: versionOf(options), tasks, executor: options.executor };
    this.onStatus = options.onStatus ?? ((): void => {});
  }

  async begin(): Promise<void> {
    const { link, name, executor } = this.context;
    await link.listen(TO_WORKERS, (text) => this.obey(parseMessage<Order>(text)).catch(link.report));
    this.onStatus(`worker ${name} is ready at ${link.address.name}, threads: ${executor.concurrency}`);
    await this.tick();
    link.repeat(TICK_MILLISECONDS, () => this.tick());
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const left = Promise.all([...this.runs.keys()].map((run) => this.leave(run)));
    await within(
      CLOSE_MILLISECONDS,
      left.then(() => (this.link.isOpen ? this.announce() : 0)),
    );
    this.link.close();
  }

  private async obey({ type, run = '', subject }: Partial<Order>): Promise<void> {
    if (type === 'begin') await this.joinRuns();
    else if (type === 'cancel') this.runs.get(run)?.worker.cancel(subject);
    else if (type === 'end' || (type === 'dismiss' && subject === this.context.name)) {
      this.ignored.add(run);
      if (!this.runs.has(run)) return;
      if (type === 'dismiss') this.link.warn(`run ${run} has dismissed this worker as faulty`);
      await (type === 'end' ? this.leaveEnded(run) : this.leave(run));
      await this.announce();
    }
  }

  private async tick(): Promise<void> {
    const ignored = [...this.ignored];
    const live = await this.joinRuns();
    for (const run of ignored) if (!live.has(run)) this.ignored.delete(run);
    for (const [run, entry] of this.runs) {
      entry.absence = live.has(run) ? 0 : entry.absence + 1;
      if (entry.absence >= ABSENT_TICKS) await this.leaveEnded(run);
    }
  }

  /** Gives the live runs. */
  private async joinRuns(): Promise<ReadonlyMap<string, unknown>> {
    const live = await liveRuns(this.link.redis);
    for (const [run, version] of live) {
      if (this.isClosed || this.runs.has(run) || this.ignored.has(run)) continue;
      const difference = mismatch(this.context.version, version);
      if (difference) {
        this.ignored.add(run);
        this.link.warn(`refused run ${run}: it has ${difference}`);
      } else {
        this.runs.set(run, { worker: new RunWorker(this.context, run), absence: 0 });
        this.onStatus(`joined run ${run}`);
      }
    }
    await this.announce();
    return live;
  }

  private async leave(run: string): Promise<void> {
    const worker = this.runs.get(run)?.worker;
    if (!worker) return;
    this.runs.delete(run);
    await worker.leave();
    this.onStatus(`left run ${run}, jobs done: ${worker.jobCount}`);
  }

  /** The keys are removed once more if the queue is slow to close, since it may write until then. */
  private async leaveEnded(run: string): Promise<void> {
    const worker = this.runs.get(run)?.worker;
    const remove = (): Promise<void> => removeRun(this.link.redis, run);
    await this.leave(run);
    worker?.closed.then(remove).catch(this.link.report);
    await remove();
  }

  private announce(): Promise<number> {
    const { name: worker, version, executor } = this.context;
    const presence: Presence = {
      ...version,
      worker,
      threads: executor.concurrency,
      runs: [...this.runs.keys()],
      isIdle: [...this.runs.values()].every(({ worker }) => worker.isIdle),
    };
    return this.link.send(TO_RUNS, presence);
  }
}

/**
 * Serves the runs of a Redis server, those under way and those to come, until it is closed.
 * @throws ClusterError if the URL is wrong or the server cannot be reached. A later outage is waited out.
 */
export function startWorker(options: ClusterWorkerOptions): Promise<ClusterWorker> {
  return Link.open(options, async (link) => {
    const member = new Member(link, options);
    await member.begin();
    return member;
  });
}
