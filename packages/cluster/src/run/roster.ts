import { mismatch, type Presence, parseMessage, printable, type Version } from '../protocol';
import type { Link } from '../redis/link';

/** A worker that has been silent for this many ticks is taken for dead. */
const SILENT_TICKS = 5;

/** Workers get this many ticks to appear, before the user is told that there is none. */
const PATIENCE_TICKS = 3;

const MOST_THREADS = 4096;

/** The workers that take the jobs of one run. */
export class Roster {
  private readonly workers: Map<string, { threads: number; isIdle: boolean; silence: number }> = new Map();
  private emptyTicks = 0;
  private isMissed = false;
  private onEmpty = (): void => {};

  constructor(
    private readonly link: Link,
    private readonly run: string,
    private readonly version: Version,
  ) {}

  get threads(): number {
    let sum = 0;
    for (const { threads } of this.workers.values()) sum += threads;
    return sum;
  }

  /** Whether there are workers, and none of them holds a job. */
  get isIdle(): boolean {
    return this.workers.size > 0 && [...this.workers.values()].every(({ isIdle }) => isIdle);
  }

  get isDeserted(): boolean {
    return this.emptyTicks >= PATIENCE_TICKS;
  }

  hear(text: string): void {
    const presence = parseMessage<Presence>(text);
    const { threads, runs } = presence;
    const worker = printable(presence.worker);
    const difference = mismatch(this.version, presence);
    if (difference) this.link.warnOnce(`worker ${worker} takes no jobs: it has ${difference}`);
    else if (Array.isArray(runs) && runs.includes(this.run) && typeof threads === 'number' && threads >= 1) {
      const isIdle = presence.isIdle === true;
      this.workers.set(worker, { threads: Math.min(Math.floor(threads), MOST_THREADS), isIdle, silence: 0 });
      if (this.isMissed) this.link.warn(`worker ${worker} has joined`);
      this.isMissed = false;
    } else if (this.workers.delete(worker) && this.workers.size === 0) this.onEmpty();
  }

  tick(): void {
    for (const [worker, entry] of this.workers) if (++entry.silence > SILENT_TICKS) this.workers.delete(worker);
    this.emptyTicks = this.workers.size === 0 ? this.emptyTicks + 1 : 0;
  }

  /** The workers must show anew that they can be reached. */
  forget(): void {
    this.workers.clear();
  }

  tellOfNone(): void {
    const advice = 'The run waits for one when it needs it. Start `modlift worker` with the same --redis';
    if (!this.isMissed) this.link.warn(`no worker serves this run at ${this.link.address.name}. ${advice}`);
    this.isMissed = true;
  }

  /** Resolves once all have left. */
  emptied(): Promise<void> {
    return new Promise((resolve) => {
      this.onEmpty = resolve;
      if (this.workers.size === 0) resolve();
    });
  }
}
