// What a long task is doing. Over a finite field one task is the whole run, and there are no primes to count.

const phases = ['pairs', 'interreduction', 'ordering'] as const;

export interface Activity {
  /** F4 at its pairs or at its last reductions, or a change of ordering. */
  readonly phase: (typeof phases)[number];
  /** The degree of the pairs in hand. */
  readonly degree?: number;
  /** How many pairs are left, with those in hand. */
  readonly pairs?: number;
}

export type ActivityListener = (activity: Activity) => void;

/** The `poll` of a task. Work may pass it a way to ask what it is doing, which costs nothing until it is asked. */
export type Poll = (describe?: () => Activity) => void;

/** A listener hears of a task this often, and so never of a short one. */
const REPORT_MILLISECONDS = 80;

/** A poll that makes the check, and now and then tells the listener of the task's activity. */
export function reportingPoll(check: () => void, listener: ActivityListener | undefined): Poll {
  if (!listener) return check;
  let last = performance.now();
  return (describe) => {
    check();
    if (!describe || performance.now() - last < REPORT_MILLISECONDS) return;
    last = performance.now();
    listener(describe());
  };
}

/** Writes an activity to the words of `watchActivity`. A reader may see parts of two, which does a display no harm. */
export function storeActivity(words: Int32Array, { phase, degree = 0, pairs = 0 }: Activity): void {
  words.set([phases.indexOf(phase) + 1, degree, pairs]);
}

/** Words in shared memory for a thread to write its activity to. The listener hears of it until `stop`. */
export function watchActivity(listener: ActivityListener): { words: Int32Array; stop(): void } {
  const words = new Int32Array(new SharedArrayBuffer(12));
  const timer = setInterval(() => {
    const phase = phases[Atomics.exchange(words, 0, 0) - 1];
    if (phase) listener(phase === 'pairs' ? { phase, degree: words[1], pairs: words[2] } : { phase });
  }, REPORT_MILLISECONDS);
  timer.unref?.();
  return { words, stop: () => clearInterval(timer) };
}
