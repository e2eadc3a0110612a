import { EventEmitter } from 'node:events';

/** After a fault, Redis must serve for this many ticks before it gets jobs again. */
const RECOVERY_TICKS = 2;

/** Each return to the workers may cost the upload of a trace. So after this many failures there is none for a while. */
const MOST_FAILURES = 3;

/** Failures are forgotten after this many ticks without a fault. */
const FORGETTING_TICKS = 600;

export const LOST_DATA = 'it has lost data of this run';

/** Whether Redis is fit to carry the jobs of a run. A failure lasts from a fault to the next recovery. */
export class Health extends EventEmitter<{ failure: []; recovery: [] }> {
  isUp = true;
  private failures = 0;
  private goodTicks = 0;

  /** `tell` is given the cause of the first of a series of failures. */
  constructor(private readonly tell: (cause: string) => void) {
    super();
  }

  fault(cause: string): void {
    this.goodTicks = 0;
    if (!this.isUp) return;
    this.isUp = false;
    if (this.failures++ === 0) this.tell(cause);
    this.emit('failure');
  }

  /** Redis has served for another tick. Without workers, a recovery would only make the run wait. */
  pass(hasWorkers: boolean): void {
    if (++this.goodTicks >= FORGETTING_TICKS) this.failures = 0;
    if (this.isUp || !hasWorkers || this.goodTicks < RECOVERY_TICKS || this.failures >= MOST_FAILURES) return;
    this.isUp = true;
    this.emit('recovery');
  }
}
