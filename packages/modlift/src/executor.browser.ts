import { createWorkerExecutor, type WorkerExecutor, type WorkerPool } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { isAttempting } from './on-demand.browser';

type GiveUp = (cause: unknown) => void;

/** A page's first `solve` also unpacks and compiles the kernels, which is no reason to fetch the workers' script. */
const WARM_UP_MILLISECONDS = 200;

let isWarm = false;

let openPool: ((threads: number, giveUp: GiveUp) => WorkerPool) | undefined;

/** A pool whose script is fetched for its first request, since that is a second copy of all algorithms. */
function poolOnDemand(threads: number, giveUp: GiveUp): WorkerPool {
  let pool: WorkerPool | undefined;
  let isClosed = false;
  return {
    sharesMemory: true,
    async send(request, kill, onActivity) {
      try {
        openPool ??= (await import('./pool.browser')).openPool;
      } catch (cause) {
        if (!isClosed) giveUp(cause);
        throw cause;
      }
      if (kill.aborted) return { status: 'cancelled' };
      if (isClosed) throw new Error('the workers were stopped');
      pool ??= openPool(threads, giveUp);
      return pool.send(request, kill, onActivity);
    },
    async close() {
      isClosed = true;
      await pool?.close();
    },
  };
}

/** Takes the place of `./executor` in the build for browsers. */
export function openExecutor(
  threads: number = globalThis.navigator?.hardwareConcurrency || 2,
  { onWarning }: { readonly onWarning?: (message: string) => void } = {},
): WorkerExecutor {
  const warmUp = isAttempting() && !isWarm ? WARM_UP_MILLISECONDS : 0;
  isWarm = true;
  return createWorkerExecutor((giveUp) => (openPool ?? poolOnDemand)(threads, giveUp), {
    concurrency: threads,
    warmUp,
    onWarning,
  });
}

export function openLongJob(): never {
  throw new InputError('unsupported', 'the options checkpoint and redis need Node, and do not work in a browser');
}
