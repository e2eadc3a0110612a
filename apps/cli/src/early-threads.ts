// Threads take as long to start as the rest of the program takes to load. For a run that is likely to need them,
// some start first, on the cores that would be idle.
import { statSync } from 'node:fs';
import type { WorkerExecutor } from '@modlift/modular';
import { createThreadExecutor, type ThreadOptions } from '@modlift/threads';
import { defaultThreadCount } from '@modlift/threads/internal';
import { warn } from './failure';
import { loadKernels } from './kernel-cache';
import { delayOptimization } from './optimizer';
import { sampleJob } from './sample-job';

/** A shorter file is seldom more than a moment's work. */
const SHORTEST_INPUT = 250;

/** A run begins with learning and the test. Further threads would only delay these, or a run that needs no thread. */
const FIRST_TASKS = 2;

/** The threads are nearly ready when the input has been read. */
const HEAD_START = 20;

let early: WorkerExecutor | undefined;

/** What each `--threads` among the arguments says, before the parser has loaded. */
export function threadsGiven(args: readonly string[]): string[] {
  return Array.from(args.join('\0').matchAll(/(?:^|\0)--threads[=\0]([^\0]*)/g), ([, count]) => count);
}

/** Takes the arguments after the command. An argument that is not understood is left to the parser. */
export function startThreadsEarly(args: readonly string[]): void {
  const given = threadsGiven(args);
  if (given.length > 1 || given.some((count) => !/^[1-9]\d?$/.test(count))) return;
  try {
    if (statSync(args[0]).size < SHORTEST_INPUT) return;
  } catch {
    return;
  }
  const cores = defaultThreadCount();
  const [threads = cores] = given.map(Number);
  const ahead = Math.max(1, Math.min(threads, cores - 1, FIRST_TASKS));
  early = createExecutor({ threads, ahead, headStart: HEAD_START, onWarning: warn });
  early.start();
}

function createExecutor(options: Omit<ThreadOptions, 'worker'>): WorkerExecutor {
  const worker = new URL('modlift-worker.cjs', import.meta.url);
  return createThreadExecutor({ ...options, worker, onStarting: loadKernels, onStarted: delayOptimization });
}

/** The executor that was started early, or else one whose threads start when they are needed. */
export function executorFor(threads: number | undefined, onWarning: (message: string) => void): WorkerExecutor {
  return early ?? createExecutor({ threads, onWarning, headStart: sampleJob === 'threads' ? 0 : undefined });
}
