import { constants } from 'node:os';
import { isatty } from 'node:tty';
import { type ReadOptions, readPolynomials, readSystem, type System } from '@modlift/formats';
import type { Progress, Run } from '@modlift/modular';
import type { PolynomialRing } from '@modlift/polynomial';
import { withRun } from 'modlift/session';
import { Failure } from './failure';
import { readFile } from './input';
import { type Flags, libraryOptions } from './options';
import { openOutput } from './output';
import { ProgressBar } from './progress';
import { describeStatistics } from './statistics';

/** What a command's work is given. */
export interface Job {
  /** The seed, the threads, the signal and the progress bar. Pass it wherever run options are wanted. */
  readonly run: Run;
  /** Reads a system, with the ring that the flags ask for. */
  read(file: string, options?: ReadOptions): Promise<System>;
  /** Reads a second file into the ring of the first. */
  readInto<T>(ring: PolynomialRing<T>, file: string): Promise<System<T>>;
}

/** Does a command's work under the common flags, and writes the chunks that it returns. */
export async function runJob(flags: Flags, work: (job: Job) => Promise<Iterable<string>>): Promise<void> {
  const output = openOutput(flags.output);
  const bar = isatty(2) && process.env.TERM !== 'dumb' ? new ProgressBar(process.stderr) : undefined;
  const { signal, stopped } = watchForStop(flags.timeout);
  const options = { ...libraryOptions(flags), signal, onProgress: bar && ((event: Progress) => bar.update(event)) };
  let current: Run | undefined;

  async function compute(run: Run): Promise<Iterable<string>> {
    current = run;
    const read = (file: string, reader: (bytes: Uint8Array) => Promise<System>): Promise<System> =>
      readFile(file, (bytes) => timed('reading', () => reader(bytes)));
    return work({
      run,
      read: (file, more) => read(file, (bytes) => readSystem(bytes, { ...options, ...more })),
      readInto: (ring, file) => read(file, (bytes) => readPolynomials(ring, bytes, options)) as Promise<never>,
    });
  }

  async function timed<R>(stage: string, step: () => Promise<R>): Promise<R> {
    const start = performance.now();
    const result = await step();
    current?.charge(stage, start);
    return result;
  }

  try {
    const chunks = await Promise.race([withRun(options, compute), stopped]);
    bar?.close();
    await Promise.race([timed('writing', () => output.write(chunks, signal)), stopped]);
  } finally {
    bar?.close();
    if (flags.stats && current) process.stderr.write(describeStatistics(current.statistics));
  }
}

/** The longest delay that a timer can have. */
const longestDelay = 2 ** 31 - 1;

/** A signal for Ctrl-C and the time limit, and a promise that rejects with it, for work that does not heed signals. */
function watchForStop(timeout: number | undefined): { signal: AbortSignal; stopped: Promise<never> } {
  const controller = new AbortController();
  const { signal } = controller;
  process.once('SIGINT', () => controller.abort(new Failure(130, 'interrupted')));
  // An exit, unlike death by the signal, removes a half-written result.
  process.once('SIGTERM', () => process.exit(128 + constants.signals.SIGTERM));
  function checkTime(limit: number): void {
    const left = (limit - process.uptime()) * 1000;
    if (left > 0) setTimeout(checkTime, Math.min(left, longestDelay), limit).unref();
    else controller.abort(new Failure(3, `out of time: no result within the --timeout of ${limit} s`));
  }
  const stopped = new Promise<never>((_, reject) => signal.addEventListener('abort', () => reject(signal.reason)));
  if (timeout !== undefined) checkTime(timeout);
  return { signal, stopped };
}
