import { createWorkerExecutor, type WorkerExecutor, type WorkerPool, type WorkerReply } from '@modlift/modular';
import { type Activity, FixedPool, type PoolWorker } from '@modlift/modular/internal';

export interface WebWorkerOptions {
  /** Starts a worker whose script calls `serveMessages`. */
  readonly createWorker: () => Worker;
  /** By default, one for each core. */
  readonly threads?: number;
  /** Milliseconds for which tasks run in the calling thread, so that small problems start no worker. 90 by default. */
  readonly headStart?: number;
  /** Told once if a worker cannot start. By default `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

function adopt(worker: Worker, fail: (cause: unknown) => void): PoolWorker {
  // A task's errors come as replies, so this one is from loading the script.
  worker.onerror = (event) => {
    // The error would go on to the page, or to the owner of the calling worker, as an uncaught one.
    event.preventDefault();
    fail(event.message || 'its script did not load, or the Content Security Policy forbids it');
  };
  return {
    ask: (request, onActivity) =>
      new Promise((resolve, reject) => {
        worker.onmessage = ({ data }: MessageEvent<WorkerReply | { activity: Activity }>) =>
          'activity' in data ? onActivity?.(data.activity) : resolve(data);
        worker.onmessageerror = () => reject(new Error("a worker's result could not be received"));
        worker.postMessage(request);
      }),
    stop: () => worker.terminate(),
  };
}

export function createWebWorkerPool(
  createWorker: () => Worker,
  threads: number,
  giveUp: (cause: unknown) => void,
): WorkerPool {
  return new FixedPool((fail) => adopt(createWorker(), fail), threads, giveUp);
}

/**
 * An executor on Web Workers, which needs no shared memory. If they cannot start, tasks run in the calling thread.
 * @throws RangeError unless the number of threads is a positive integer.
 */
export function createWebWorkerExecutor(options: WebWorkerOptions): WorkerExecutor {
  const { createWorker, threads = globalThis.navigator?.hardwareConcurrency || 2, headStart, onWarning } = options;
  return createWorkerExecutor((giveUp) => createWebWorkerPool(createWorker, threads, giveUp), {
    concurrency: threads,
    headStart,
    onWarning,
  });
}
