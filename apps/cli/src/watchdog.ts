// A thread that raises the alarm, and then sees that the process ends. The main thread hears signals and timers only
// between its tasks, and one of those, such as a kernel that began within the head start, can take minutes.
import { createRequire } from 'node:module';
import { runInThisContext } from 'node:vm';
import { parentPort, resourceLimits, workerData } from 'node:worker_threads';
import { isExhausted, measureMemory } from './memory';

export type Alarm = 'interrupt' | 'timeout' | 'memory';

export interface WatchdogOptions {
  /** The event of `process` on which the main thread acts at once. */
  readonly event: string;
  /** Seconds since the start of the process. */
  readonly timeout?: number;
  readonly heapBytes: number;
}

const { event, timeout = Number.POSITIVE_INFINITY, heapBytes }: WatchdogOptions = workerData;
const youngBytes = (resourceLimits.maxYoungGenerationSizeMb ?? 0) * 2 ** 20;
const watchMilliseconds = 100;

/** For the main thread to end in good order. */
const graceMilliseconds = 500;

function sleep(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.max(0, milliseconds));
}

/** Undefined if Ctrl-C came first. This is the one way for a thread to hear of a signal. */
function interruptible<T>(work: () => T): T | undefined {
  Object.assign(globalThis, { work });
  try {
    return runInThisContext('work()', { breakOnSigint: true });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_SCRIPT_EXECUTION_INTERRUPTED') return undefined;
    throw error;
  }
}

/** Ctrl-C often comes twice, from the terminal and from a parent such as npm. */
function sleepThrough(milliseconds: number): void {
  const end = performance.now() + milliseconds;
  while (performance.now() < end) interruptible(() => sleep(end - performance.now()));
}

/** Has the main thread emit the event, even in the middle of a loop in JavaScript or WebAssembly. No port is opened. */
function breakIn(alarm: Alarm | 'heap'): void {
  const { Session } = createRequire(import.meta.url)('node:inspector') as typeof import('node:inspector');
  const session = new Session();
  session.connectToMainThread();
  session.post('Runtime.evaluate', {
    expression: `void process.emit(...${JSON.stringify([event, alarm, youngBytes])})`,
  });
  session.disconnect();
}

function watch(): Alarm {
  for (;;) {
    sleep(Math.min(watchMilliseconds, 1000 * (timeout - process.uptime())));
    if (process.uptime() >= timeout) return 'timeout';
    const memory = measureMemory();
    if (isExhausted(memory)) return 'memory';
    if (process.features.inspector && memory.resident > 0.75 * (heapBytes - youngBytes)) breakIn('heap');
  }
}

function stopProcess(): Alarm {
  const alarm = interruptible(watch) ?? 'interrupt';
  parentPort?.postMessage(alarm);
  sleepThrough(alarm === 'memory' ? watchMilliseconds : graceMilliseconds);
  if (process.features.inspector) breakIn(alarm);
  sleepThrough(alarm === 'interrupt' ? 400 : 5000);
  return alarm;
}

// This call only keeps hold of the signal between the inner ones.
const unheeded = interruptible(stopProcess) ?? 'interrupt';
// Nothing breaks into a system call, or into one operation on a huge integer. Death by SIGINT is status 130 to a shell.
process.kill(process.pid, unheeded === 'interrupt' ? 'SIGINT' : 'SIGKILL');
