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
  const waiting = new Set<(error: unknown) => void>();
  // Piscina rejects the task of a thread that dies, but does not replace one that dies while it starts.
  // Once no thread is left, the tasks in its queue would wait for ever.
  pool.on('error', (error) => {
    if (pool.threads.length === 0) for (const fail of waiting) fail(error);
  });
  const send: WorkerPool['send'] = (request, kill) =>
    new Promise((resolve, reject) => {
      const withdrawal = new AbortController();
      const fail = (error: unknown): void => {
        reject(error);
        withdrawal.abort();
      };
      waiting.add(fail);
      kill.addEventListener('abort', () => fail(kill.reason));
      pool
        .run(request, { signal: withdrawal.signal })
        .then(resolve, reject)
        .finally(() => waiting.delete(fail));
    });
  return { send, close: () => pool.destroy() };
}

/**
 * An executor on worker threads. They start when first needed and, while idle, do not keep the process alive.
 * @throws RangeError unless the number of threads is a positive integer.
 */
export function createThreadExecutor(options: ThreadOptions): WorkerExecutor {
  const { worker, threads = availableParallelism(), headStart } = options;
  return createWorkerExecutor(() => createPool(worker, threads), { concurrency: threads, headStart });
}
