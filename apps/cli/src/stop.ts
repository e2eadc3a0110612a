import { closeSync, writeSync } from 'node:fs';
import { createRequire } from 'node:module';
import { Failure, outOfMemory } from './failure';
import { setWatchdogStarting } from './optimizer';
import type { Flags } from './options';
import type { Circumstances } from './shortage';
import type { Alarm, WatchdogOptions } from './watchdog';

export interface Stop {
  readonly signal: AbortSignal;
  /** Rejects with the signal, for work that does not heed it. */
  readonly stopped: Promise<never>;
}

type V8 = typeof import('node:v8');

const shortRunMilliseconds = 150;

/** The longest delay that a timer can have. */
const longestDelay = 2 ** 31 - 1;

/** Past this share of its limit, V8 does little but collect garbage, and then aborts the process. */
const fullHeap = 0.9;

const event = 'modlift-watchdog';

function isHeapFull({ getHeapSpaceStatistics, getHeapStatistics }: V8, youngBytes: number): boolean {
  const old = getHeapSpaceStatistics().filter(({ space_name }) => !space_name.startsWith('new_'));
  const used = old.reduce((sum, { space_used_size }) => sum + space_used_size, 0);
  return used > fullHeap * (getHeapStatistics().heap_size_limit - youngBytes);
}

/** Ends the process from the middle of whatever this thread was doing. */
function exitNow({ status, message, isReported }: Failure): void {
  try {
    if (!isReported) writeSync(2, `${process.stderr.isTTY ? '\r\x1b[K' : ''}modlift: ${message}\n`);
  } finally {
    // Node would go on to mention the debugger, which is how the watchdog got in.
    process.on('exit', () => closeSync(2));
    process.exit(status);
  }
}

/** Writes to stderr as the process ends, however abruptly, if its status says that the work was cut short. */
export function writeOnStop(partial: () => Iterable<string>): void {
  process.once('exit', (status) => {
    if (![3, 130, 143].includes(status)) return;
    for (const text of partial()) if (!writeAll(Buffer.from(text))) return;
  });
}

/** A pipe takes only so much at a time. False if its reader has gone. */
function writeAll(bytes: Uint8Array): boolean {
  for (let written = 0; written < bytes.length; ) {
    try {
      written += writeSync(2, bytes, written);
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EAGAIN') return false;
    }
  }
  return true;
}

function startWatching(
  timeout: number | undefined,
  circumstances: () => Circumstances,
  controller: AbortController,
): void {
  const stop = (failure: Failure): void => controller.abort(failure);
  const failures: Record<Alarm, Failure> = {
    interrupt: new Failure(130, 'interrupted'),
    timeout: new Failure(3, `out of time: no result within the --timeout of ${timeout} s`),
    get memory() {
      return outOfMemory('the machine has almost none left', 'machine', circumstances());
    },
  };
  process.on('SIGINT', () => stop(failures.interrupt));
  process.once('SIGTERM', () => stop(new Failure(143, 'terminated')));
  function checkTime(limit: number): void {
    const left = (limit - process.uptime()) * 1000;
    if (left > 0) setTimeout(checkTime, Math.min(left, longestDelay), limit).unref();
    else stop(failures.timeout);
  }
  if (timeout !== undefined) checkTime(timeout);

  const load = createRequire(import.meta.url);
  const v8 = load('node:v8') as V8;
  const { Worker } = load('node:worker_threads') as typeof import('node:worker_threads');
  process.on(event, (alarm: Alarm | 'heap', youngBytes: number) => {
    if (alarm !== 'heap') exitNow(controller.signal.reason ?? failures[alarm]);
    else if (isHeapFull(v8, youngBytes)) exitNow(outOfMemory('the JavaScript heap is full', 'heap', circumstances()));
  });
  const workerData: WatchdogOptions = { event, timeout, heapBytes: v8.getHeapStatistics().heap_size_limit };
  setWatchdogStarting(true);
  try {
    const watchdog = new Worker(new URL('modlift-watchdog.cjs', import.meta.url), {
      workerData,
      env: {},
      execArgv: [],
    });
    watchdog.on('error', () => {}).once('online', () => setWatchdogStarting(false));
    watchdog.on('message', (alarm: Alarm) => stop(failures[alarm])).unref();
  } catch {
    // Without the watchdog, the signals and timers above still serve whenever this thread is free.
    setWatchdogStarting(false);
  }
}

/**
 * Watches for Ctrl-C, the time limit and the end of memory, and ends the process if this thread is too busy to.
 * Watching takes a thread, which a short run is spared: until that starts, a signal simply kills the process.
 */
export function watchForStop({ timeout, checkpoint, redis }: Flags, circumstances: () => Circumstances): Stop {
  const controller = new AbortController();
  const { signal } = controller;
  const stopped = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  const start = (): void => startWatching(timeout, circumstances, controller);
  if ((timeout ?? checkpoint ?? redis) === undefined) setTimeout(start, shortRunMilliseconds).unref();
  else start();
  return { signal, stopped };
}
