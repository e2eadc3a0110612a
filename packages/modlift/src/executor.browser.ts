import type { WorkerExecutor } from '@modlift/modular';
import { InputError } from '@modlift/polynomial';
import { createWebWorkerExecutor, type WebWorkerOptions } from '@modlift/web-workers';
import { workerScript } from './worker-script';

let workerUrl: string | undefined;

/** The script is a string within this module, since bundlers and development servers lose track of a file beside it. */
function createWorker(): Worker {
  workerUrl ??= URL.createObjectURL(new Blob([workerScript], { type: 'text/javascript' }));
  return new Worker(workerUrl, { name: 'modlift' });
}

/** Takes the place of `./executor` in the build for browsers. */
export function openExecutor(
  threads?: number,
  { onWarning }: Pick<WebWorkerOptions, 'onWarning'> = {},
): WorkerExecutor {
  return createWebWorkerExecutor({ createWorker, threads, onWarning });
}

export function openLongJob(): never {
  throw new InputError('unsupported', 'the options checkpoint and redis need Node, and do not work in a browser');
}
