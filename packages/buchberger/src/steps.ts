/** A computation that yields wherever it may be paused or stopped. */
export type Steps<Result> = Generator<void, Result, void>;

export interface BuchbergerOptions {
  /** Checked at every reduction step. The computation then throws the signal's reason. */
  readonly signal?: AbortSignal;
}

const sliceMilliseconds = 50;

export function finish<Result>(steps: Steps<Result>, { signal }: BuchbergerOptions): Result {
  for (;;) {
    signal?.throwIfAborted();
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Runs in slices, between which the event loop may abort the signal. */
export async function finishAsync<Result>(steps: Steps<Result>, { signal }: BuchbergerOptions): Promise<Result> {
  for (;;) {
    for (const end = performance.now() + sliceMilliseconds; performance.now() < end; ) {
      signal?.throwIfAborted();
      const step = steps.next();
      if (step.done) return step.value;
    }
    await new Promise((resolve) => setTimeout(resolve));
  }
}
