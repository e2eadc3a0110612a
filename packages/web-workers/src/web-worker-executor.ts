import { createWorkerExecutor, type WorkerExecutor } from '@modlift/modular';
import { WebWorkerPool } from './pool';

export interface WebWorkerOptions {
  /** Starts a worker whose script calls `serveMessages`. */
  readonly createWorker: () => Worker;
  /** By default, one for each core. */
  readonly threads?: number;
  /** Milliseconds for which tasks run in the calling thread, so that small problems start no worker. 90 by default. */
  readonly headStart?: number;
}

/**
 * An executor on Web Workers, which needs no shared memory. If they cannot start, tasks run in the calling thread.
 * @throws RangeError unless the number of threads is a positive integer.
 */
export function createWebWorkerExecutor(options: WebWorkerOptions): WorkerExecutor {
  const { createWorker, threads = globalThis.navigator?.hardwareConcurrency || 2, headStart } = options;
  return createWorkerExecutor(() => new WebWorkerPool(createWorker, threads), { concurrency: threads, headStart });
}
