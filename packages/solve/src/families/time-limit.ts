import type { Run } from '@modlift/modular';
import { onAbort } from '@modlift/modular/internal';
import { InputError } from '@modlift/polynomial';

/** With the time to load this code and to stop, a quick description stays under a second. */
const QUICK_MILLISECONDS = 600;

const OUT_OF_TIME = Symbol('out of time');

/** Does the work until the time is up or it meets a limit, and tells whether it finished. It stores no images. */
export async function finishesWithin(
  milliseconds: number,
  run: Run,
  work: (run: Run) => Promise<void>,
): Promise<boolean> {
  const [controller, end] = [new AbortController(), performance.now() + milliseconds];
  const { signal } = controller;
  const stop = (): void => controller.abort(OUT_OF_TIME);
  const timer = setTimeout(stop, milliseconds);
  // Work in this thread holds up the timer, but it does poll.
  signal.throwIfAborted = () => {
    run.signal?.throwIfAborted();
    if (performance.now() > end) stop();
    if (signal.aborted) throw signal.reason;
  };
  const stopListening = onAbort(run.signal, stop);
  const stopped = new Promise<never>((_, reject) => onAbort(signal, () => reject(OUT_OF_TIME)));
  try {
    await Promise.race([stopped, work(run.with({ signal, store: undefined }))]);
    return true;
  } catch (error) {
    run.signal?.throwIfAborted();
    if (signal.aborted || (error instanceof InputError && error.code === 'limit')) return false;
    throw error;
  } finally {
    clearTimeout(timer);
    stopListening();
    stop();
  }
}

/** The same for the effort that the option `families` asks for. */
export async function finishes(effort: true | 'quick', run: Run, work: (run: Run) => Promise<void>): Promise<boolean> {
  run.onProgress?.({ type: 'stage', stage: 'families' });
  return effort === 'quick' ? finishesWithin(QUICK_MILLISECONDS, run, work) : work(run).then(() => true);
}
