import type { Progress } from '@modlift/modular';
import type { Activity } from '@modlift/modular/internal';

/** The stages that the engines announce, by what they do for the user. */
const stageWords: ReadonlyMap<string, string> = new Map(
  Object.entries({
    start: 'starting',
    learn: 'finding the terms',
    replay: 'finding the coefficients',
    eliminate: 'computing the basis',
    factor: 'factoring',
    roots: 'locating the solutions',
    assumptions: 'finding the exceptions',
    families: 'describing the families',
    prove: 'proving',
  }),
);

function activityWords({ phase, degree, pairs }: Activity): string[] {
  if (phase === 'ordering') return ['changing the ordering'];
  if (phase === 'interreduction') return ['simplifying'];
  return [`degree ${degree}`, `${pairs} ${pairs === 1 ? 'pair' : 'pairs'} left`];
}

/** How a run is going, in the words that the command line and the playground show. */
export class ProgressReport {
  /** The part of the present stage that is done, if that is known. */
  share: number | undefined;
  /** What the run last told its `onActivity`. */
  activity: Activity | undefined;
  /** The primes that have served so far. */
  readonly good: Map<number, 'used' | 'test'> = new Map();
  /** The primes that were dropped, each with the reason. */
  readonly bad: Map<number, string> = new Map();
  private stage = 'start';

  update(event: Progress): void {
    if (event.type === 'stage') this.enter(event.stage);
    else if (event.type === 'lifted') {
      this.enter('replay');
      this.share = event.total > 0 ? event.done / event.total : 1;
    } else if (event.status === 'dropped') {
      this.good.delete(event.prime);
      this.bad.set(event.prime, event.reason ?? 'it was dropped');
    } else {
      // An algorithm without a shortcut announces no stage.
      if (this.stage === 'start') this.enter('replay');
      this.good.set(event.prime, event.status);
    }
  }

  /** The stage and how far it has come, the most telling phrase first. */
  get phrases(): string[] {
    const { stage, share, activity } = this;
    const words = stageWords.get(stage === 'start' && activity ? 'learn' : stage) ?? 'computing';
    if (share !== undefined) return [words, `${Math.floor(100 * share)}% done`];
    return [words, ...(activity ? activityWords(activity) : [])];
  }

  private enter(stage: string): void {
    if (stage !== this.stage) this.share = undefined;
    this.stage = stage;
  }
}
