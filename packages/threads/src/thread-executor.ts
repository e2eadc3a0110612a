import { createRequire } from 'node:module';
import { createWorkerExecutor, type WorkerExecutor, type WorkerRequest } from '@modlift/modular';
import { FixedPool, type PoolWorker } from '@modlift/modular/internal';
import { defaultThreadCount } from './thread-count';

export interface ThreadOptions {
  /** The file URL of a module whose default export is `serve(tasks)`. */
  readonly worker: URL;
  /** By default, one for each core, within a container's CPU quota and the limit of `ulimit -v`. */
  readonly threads?: number;
  /** Milliseconds for which tasks run in the calling thread, so that small problems start no thread. 90 by default. */
  readonly headStart?: number;
  /** Told once if a thread cannot start. By default `process.emitWarning`. */
  readonly onWarning?: (message: string) => void;
  /** @internal So many threads start ahead of the first task that is handed over. By default all. */
  readonly ahead?: number;
  /** @internal Called before the threads start. */
  readonly onStarting?: () => void;
  /** @internal Called once, when as many threads have loaded their module as there are to be. */
  readonly onStarted?: () => void;
}

/** A request for no task. Any answer shows that the thread has started. */
const GREETING: WorkerRequest = { task: '', sharedId: -1, args: undefined };

/** A module that takes longer than this to load is past being linked. */
const LOADING_MILLISECONDS = 10_000;

function patience(): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, LOADING_MILLISECONDS).unref());
}

/** Piscina starts its threads from a file beside it, so it must stay out of bundles: webpack cannot follow this call. */
function loadPiscina(): typeof import('piscina') {
  return Reflect.apply(createRequire, undefined, [import.meta.url])('piscina');
}

/**
 * Each thread has a Piscina of its own, which never starts a second. One that keeps several threads starts them where
 * the system's refusal cannot be caught, and leaves its queue waiting when they end without an error.
 */
function startThread(worker: URL, fail: (cause: unknown) => void, onLoaded: () => void): PoolWorker {
  // Piscina's threads read this variable. Where Deno forbids that, each of them would print a stack trace.
  void process.env.PISCINA_DISABLE_ATOMICS;
  // Loaded only now, and without waiting for the event loop, so that the threads start during the head start.
  const { Piscina } = loadPiscina();
  const thread = new Piscina({
    filename: worker.href,
    minThreads: 1,
    maxThreads: 1,
    idleTimeout: Number.POSITIVE_INFINITY,
    recordTiming: false,
    // Tasks leave little garbage, and a small nursery stays in pages that are already there.
    // The default range for code is half a gigabyte of address space, which counts under `ulimit -v`.
    resourceLimits: { maxYoungGenerationSizeMb: 6, codeRangeSizeMb: 128 },
  });
  thread.options.minThreads = 0;
  // A thread that dies while idle fails its next request.
  thread.on('error', () => {});
  const started = thread.run(GREETING).then(onLoaded, fail);
  return {
    async ask(request) {
      await started;
      if (thread.threads.length === 0) throw new Error('a thread has died');
      return thread.run(request);
    },
    async stop() {
      // Node 20 aborts the whole process if a thread is ended while Piscina's `require` links an ES module in it.
      if (!worker.pathname.endsWith('.cjs')) await Promise.race([started, patience()]);
      await thread.destroy();
    },
  };
}

/**
 * An executor on worker threads, which start when first needed and, while idle, do not keep the process alive.
 * If one cannot start, tasks run in the calling thread.
 * @throws RangeError unless the number of threads is a positive integer.
 */
export function createThreadExecutor(options: ThreadOptions): WorkerExecutor {
  const { worker, threads = defaultThreadCount(), headStart, ahead, onStarting, onStarted } = options;
  const { onWarning = (message) => process.emitWarning(message) } = options;
  let loaded = 0;
  const start = (fail: (cause: unknown) => void): PoolWorker =>
    startThread(worker, fail, () => ++loaded === threads && onStarted?.());
  const createPool = (giveUp: (cause: unknown) => void): FixedPool => {
    onStarting?.();
    return new FixedPool(start, threads, giveUp, ahead);
  };
  return createWorkerExecutor(createPool, { concurrency: threads, headStart, onWarning });
}
