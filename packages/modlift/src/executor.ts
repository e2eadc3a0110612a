import { createInlineExecutor, createWorkerExecutor, type Executor } from '@modlift/modular';
import { createThreadExecutor, type ThreadOptions } from '@modlift/threads';

export { openLongJob } from './long-job';

function refuseThreads(): never {
  throw new Error('modlift was bundled or loaded without its files');
}

/** The executor for one call in Node. A program that was bundled without the worker's file runs in its own thread. */
export function openExecutor(
  threads?: number,
  options: Pick<ThreadOptions, 'headStart' | 'onWarning'> = {},
): Executor & { close?(): unknown } {
  const { headStart, onWarning = (message) => process.emitWarning(message) } = options;
  const here: string | undefined = import.meta.url;
  // Only the build makes the worker's file, so the sources have nothing to warn of.
  if (here?.endsWith('.ts')) return createInlineExecutor();
  if (!here?.startsWith('file:')) return createWorkerExecutor(refuseThreads, { concurrency: 1, headStart, onWarning });
  return createThreadExecutor({ worker: new URL('modlift-worker.cjs', here), threads, headStart, onWarning });
}
