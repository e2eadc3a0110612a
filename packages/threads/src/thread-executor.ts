import { createRequire } from 'node:module';
import { availableParallelism } from 'node:os';
import { createWorkerExecutor, type WorkerExecutor, type WorkerPool } from '@modlift/modular';

export interface ThreadOptions {
  /** The file URL of a module whose default export is `serve(tasks)`. */
  readonly worker: URL;
  /** By default, one for each core. */
  readonly threads?: number;
  /** Milliseconds for which tasks run in the calling thread, so that small problems start no thread. 90 by default. */
  readonly headStart?: number;
}

function createPool(worker: URL, threads: number): WorkerPool {
  // Loaded only now, and without waiting for the event loop, so that the threads start during the head start.
  const { Piscina } = createRequire(import.meta.url)('piscina') as typeof import('piscina');
  const pool = new Piscina({
    filename: worker.href,
    minThreads: threads,
    maxThreads: threads,
    recordTiming: false,
    // Tasks leave little garbage, and a small nursery stays in pages that are already there.
    resourceLimits: { maxYoungGenerationSizeMb: 6 },
  });
  // A thread's failure also rejects its task, which is where it is handled.
  pool.on('error', () => {});
  return { send: (request, kill) => pool.run(request, { signal: kill }), close: () => pool.destroy() };
}

/**
 * An executor on worker threads. They start when first needed and, while idle, do not keep the process alive.
 * @throws RangeError unless the number of threads is a positive integer.
 */
export function createThreadExecutor(options: ThreadOptions): WorkerExecutor {
  const { worker, threads = availableParallelism(), headStart } = options;
  return createWorkerExecutor(() => createPool(worker, threads), { concurrency: threads, headStart });
}
