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
import { removeRun, surveyRuns } from '../redis/leases';
import { Link, type LinkOptions, within } from '../redis/link';
import { Engagement, type Outfit } from './engagement';

export interface ClusterWorkerOptions extends LinkOptions {
  /** All that a job can ask for. */
  readonly tasks: readonly Task[];
  /** Runs them. A worker whose own thread is busy for seconds is taken for dead, so give it a thread executor. */
  readonly executor: Executor;
  /** Told when it is ready, and when it joins or leaves a run. */
  readonly onStatus?: (message: string) => void;
}

export interface ClusterWorker {
  /** Hands its jobs back and disconnects. The executor stays open. */
  close(): Promise<void>;
}

/** A run without a lease gets this many ticks to renew it, so that no work is lost when Redis restarts. */
const ABSENT_TICKS = 5;

const CLOSE_MILLISECONDS = 600;

class Member implements ClusterWorker {
  private readonly outfit: Outfit;
  private readonly onStatus: (message: string) => void;
  private readonly engagements: Map<string, { engagement: Engagement; absence: number }> = new Map();
  /** Runs that have a lease, or had one a moment ago, and are not to be joined. */
  private readonly shunned: Set<string> = new Set();
  private isClosed = false;

  constructor(
    private readonly link: Link,
    options: ClusterWorkerOptions,
  ) {
    const name = `${hostname()}:${process.pid}:${createId().slice(0, 4)}`;
    const tasks = new Map(options.tasks.map((task) => [task.name, task]));
    this.outfit = { link, name, version: versionOf(options), tasks, executor: options.executor };
    this.onStatus = options.onStatus ?? ((): void => {});
  }

  async begin(): Promise<void> {
    const { link, name, executor } = this.outfit;
    await link.listen(TO_WORKERS, (text) => this.obey(parseMessage<Order>(text)).catch(link.report));
    this.onStatus(`worker ${name} is ready at ${link.address.name}, threads: ${executor.concurrency}`);
    await this.tick();
    link.repeat(TICK_MILLISECONDS, () => this.tick());
  }

  async close(): Promise<void> {
    if (this.isClosed) return;
    this.isClosed = true;
    const left = Promise.all([...this.engagements.keys()].map((run) => this.leave(run)));
    await within(
      CLOSE_MILLISECONDS,
      left.then(() => (this.link.isOpen ? this.announce() : 0)),
    );
    this.link.close();
  }

  private async obey({ type, run = '', subject }: Partial<Order>): Promise<void> {
    if (type === 'begin') await this.joinRuns();
    else if (type === 'cancel') this.engagements.get(run)?.engagement.cancel(subject);
    else if (type === 'end' || (type === 'dismiss' && subject === this.outfit.name)) {
      this.shunned.add(run);
      if (!this.engagements.has(run)) return;
      if (type === 'dismiss') this.link.warn(`run ${run} has dismissed this worker as faulty`);
      await (type === 'end' ? this.leaveEnded(run) : this.leave(run));
      await this.announce();
    }
  }

  private async tick(): Promise<void> {
    const shunned = [...this.shunned];
    const live = await this.joinRuns();
    for (const run of shunned) if (!live.has(run)) this.shunned.delete(run);
    for (const [run, entry] of this.engagements) {
      entry.absence = live.has(run) ? 0 : entry.absence + 1;
      if (entry.absence >= ABSENT_TICKS) await this.leaveEnded(run);
    }
  }

  /** Gives the live runs. */
  private async joinRuns(): Promise<ReadonlyMap<string, unknown>> {
    const live = await surveyRuns(this.link.redis);
    for (const [run, version] of live) {
      if (this.isClosed || this.engagements.has(run) || this.shunned.has(run)) continue;
      const difference = mismatch(this.outfit.version, version);
      if (difference) {
        this.shunned.add(run);
        this.link.warn(`refused run ${run}: it has ${difference}`);
      } else {
        this.engagements.set(run, { engagement: new Engagement(this.outfit, run), absence: 0 });
        this.onStatus(`joined run ${run}`);
      }
    }
    await this.announce();
    return live;
  }

  private async leave(run: string): Promise<void> {
    const engagement = this.engagements.get(run)?.engagement;
    if (!engagement) return;
    this.engagements.delete(run);
    await engagement.leave();
    this.onStatus(`left run ${run}, jobs done: ${engagement.jobCount}`);
  }

  /** The keys are removed once more if the queue is slow to close, since it may write until then. */
  private async leaveEnded(run: string): Promise<void> {
    const engagement = this.engagements.get(run)?.engagement;
    const remove = (): Promise<void> => removeRun(this.link.redis, run);
    await this.leave(run);
    engagement?.closed.then(remove).catch(this.link.report);
    await remove();
  }

  private announce(): Promise<number> {
    const { name: worker, version, executor } = this.outfit;
    const presence: Presence = {
      ...version,
      worker,
      threads: executor.concurrency,
      runs: [...this.engagements.keys()],
      isIdle: [...this.engagements.values()].every(({ engagement }) => engagement.isIdle),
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
