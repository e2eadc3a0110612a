import type { WorkerPool } from '@modlift/modular';
import { createWebWorkerPool } from '@modlift/web-workers/internal';
import { workerScript } from './worker-script';

let workerUrl: string | undefined;

/** The script is a string within this module, since bundlers and development servers lose track of a file beside it. */
function createWorker(): Worker {
  workerUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  return new Worker(workerUrl, { name: 'modlift' });
}

export function openPool(threads: number, giveUp: (cause: unknown) => void): WorkerPool {
  return createWebWorkerPool(createWorker, threads, giveUp);
}
