import {
  createId,
  type Notice,
  type Order,
  parseMessage,
  printable,
  TICK_MILLISECONDS,
  TO_RUNS,
  TO_WORKERS,
  type Version,
} from '../protocol';
import { evictionPolicy } from '../redis/eviction';
import { endLease, LEASE_MILLISECONDS, liveRuns, removeRun, renewLease } from '../redis/leases';
import { type Link, within } from '../redis/link';
import { Dispatcher } from './dispatcher';
import { Health, LOST_DATA } from './health';
import { Roster } from './roster';

/** Workers get this long to let go of a run's queue. One that takes longer removes what it has written since. */
const LEAVE_MILLISECONDS = 250;

/** The removal of the keys gets this long. What remains is removed by others when the lease has ended. */
const TIDY_MILLISECONDS = 2000;

/** A server that sends not a byte for this many ticks is frozen, or cut off. */
const SILENT_TICKS = 5;

/** The presence of one run in a cluster, from its lease to the removal of its keys. */
export class Membership {
  readonly health: Health;
  readonly roster: Roster;
  readonly dispatcher: Dispatcher;
  private readonly run: string = createId();
  private hasEnded = false;
  private isRenewing = false;
  private renewedAt: number = Date.now();
  private bytesRead = 0;
  private silence = 0;

  constructor(
    private readonly link: Link,
    private readonly version: Version,
  ) {
    const plan = 'The run goes on with this machine alone, and returns to the workers if Redis recovers';
    this.health = new Health((cause) => {
      if (!this.hasEnded) link.warn(`Redis at ${link.address.name} has failed: ${cause.replace(/\.$/, '')}. ${plan}`);
    });
    this.roster = new Roster(link, this.run, version);
    this.dispatcher = new Dispatcher(link, this.run, version, this.health, this.roster);
    this.health.on('failure', () => this.roster.forget()).on('recovery', () => this.dispatcher.doubt());
    link.onFault = (cause) => this.health.fault(cause);
  }

  async begin(): Promise<void> {
    const { link } = this;
    await renewLease(link.redis, this.run, this.version);
    await link.listen(TO_RUNS, (text) => this.roster.hear(text));
    await link.listen(this.run, (text) => this.dispatcher.hear(parseMessage<Notice>(text)));
    await liveRuns(link.redis);
    await this.warnOfEviction();
    if ((await this.order('begin')) === 0) this.roster.tellOfNone();
    link.repeat(TICK_MILLISECONDS, async () => this.tick());
  }

  order(type: Order['type'], subject?: string): Promise<number> {
    return this.link.send(TO_WORKERS, { type, run: this.run, subject } satisfies Order);
  }

  async end(): Promise<void> {
    this.hasEnded = true;
    if (this.link.isOpen && this.silence < SILENT_TICKS) await within(TIDY_MILLISECONDS, this.tidy());
    this.link.close();
    this.dispatcher.close().catch(() => {});
  }

  private async warnOfEviction(): Promise<void> {
    const policy = await evictionPolicy(this.link.redis);
    if (policy === undefined) return;
    const risk = `drops keys when it is full (${printable(policy)}), which would leave the run to this machine`;
    this.link.warn(`Redis at ${this.link.address.name} ${risk}. Set its maxmemory-policy to noeviction`);
  }

  /** A tick waits for nothing, since a command to a frozen server never ends. */
  private tick(): void {
    if (this.hasEnded) return;
    const { bytesRead } = this.link;
    this.silence = bytesRead === this.bytesRead ? this.silence + 1 : 0;
    this.bytesRead = bytesRead;
    if (this.silence >= SILENT_TICKS) this.health.fault('it does not answer');
    if (this.isRenewing) return;
    this.isRenewing = true;
    this.renew()
      .catch(this.link.report)
      .finally(() => (this.isRenewing = false));
  }

  private async renew(): Promise<void> {
    const [before, now] = [this.renewedAt, Date.now()];
    const wasHeld = await renewLease(this.link.redis, this.run, this.version);
    this.renewedAt = now;
    if (this.hasEnded) return;
    if (wasHeld) this.health.pass(this.roster.threads > 0);
    // Redis is not to blame if this process was too busy, or asleep, to renew the lease in time.
    else if (Date.now() - before >= LEASE_MILLISECONDS) this.dispatcher.doubt();
    else this.health.fault(LOST_DATA);
    this.roster.tick();
    if (!this.health.isUp) return;
    if (this.roster.isDeserted) this.roster.tellOfNone();
    await this.dispatcher.tick();
  }

  private async tidy(): Promise<void> {
    await Promise.all([this.order('end'), endLease(this.link.redis, this.run)]);
    await within(LEAVE_MILLISECONDS, this.roster.emptied());
    await removeRun(this.link.redis, this.run);
  }
}
