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
import { endLease, removeRun, renewLease, surveyRuns } from '../redis/leases';
import { type Link, within } from '../redis/link';
import { Dispatcher } from './dispatcher';
import { Roster } from './roster';

/** Workers get this long to let go of a run's queue. One that takes longer removes what it has written since. */
const LEAVE_MILLISECONDS = 250;

/** The removal of the keys gets this long. What remains is removed by others when the lease has ended. */
const TIDY_MILLISECONDS = 2000;

/** The presence of one run in a cluster, from its lease to the removal of its keys. */
export class Membership {
  readonly roster: Roster;
  readonly dispatcher: Dispatcher;
  private readonly run: string = createId();
  private hasEnded = false;

  constructor(
    private readonly link: Link,
    private readonly version: Version,
  ) {
    this.roster = new Roster(link, this.run, version);
    this.dispatcher = new Dispatcher(link, this.run, version);
  }

  async begin(): Promise<void> {
    const { link } = this;
    await renewLease(link.redis, this.run, this.version);
    await link.listen(TO_RUNS, (text) => this.roster.hear(text));
    await link.listen(this.run, (text) => this.dispatcher.hear(printable(parseMessage<Notice>(text).job)));
    await surveyRuns(link.redis);
    if ((await this.order('begin')) === 0) this.roster.tellOfNone();
    link.repeat(TICK_MILLISECONDS, () => this.tick());
  }

  order(type: Order['type'], subject?: string): Promise<number> {
    return this.link.send(TO_WORKERS, { type, run: this.run, subject } satisfies Order);
  }

  async end(): Promise<void> {
    this.hasEnded = true;
    if (this.link.isOpen) await within(TIDY_MILLISECONDS, this.tidy());
    this.link.close();
    this.dispatcher.close().catch(() => {});
  }

  private async tick(): Promise<void> {
    if (this.hasEnded) return;
    await renewLease(this.link.redis, this.run, this.version);
    if (this.hasEnded) return;
    this.roster.tick();
    await this.dispatcher.tick();
  }

  private async tidy(): Promise<void> {
    await Promise.all([this.order('end'), endLease(this.link.redis, this.run)]);
    await within(LEAVE_MILLISECONDS, this.roster.emptied());
    await removeRun(this.link.redis, this.run);
  }
}
