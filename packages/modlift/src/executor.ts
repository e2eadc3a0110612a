import { existsSync } from 'node:fs';
import { createInlineExecutor, type Executor } from '@modlift/modular';
import { createThreadExecutor } from '@modlift/threads';

export { openLongJob } from './long-job';

/** The executor for one call in Node. A program that was bundled without the worker's file runs in its own thread. */
export function openExecutor(
  threads?: number,
  { headStart }: { headStart?: number } = {},
): Executor & { close?(): unknown } {
  const here: string | undefined = import.meta.url;
  const worker = here?.startsWith('file:') ? new URL('modlift-worker.cjs', here) : undefined;
  return worker && existsSync(worker) ? createThreadExecutor({ worker, threads, headStart }) : createInlineExecutor();
}
