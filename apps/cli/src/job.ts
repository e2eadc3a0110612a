import { type System, writeBasis } from '@modlift/formats';
import type { Run } from '@modlift/modular';
import { addressSpaceLimit, defaultThreadCount } from '@modlift/threads/internal';
import type { Command } from 'commander';
import { checkThreads, withRun } from 'modlift/internal';
import { unmark } from './arguments/minus';
import { executorFor } from './early-threads';
import { memoryFailure, warn } from './failure';
import { type Flags, libraryOptions } from './options';
import { type Chunks, openOutput } from './output';
import { ProgressBar } from './progress';
import { createReader, type Reader } from './reader';
import type { Circumstances } from './shortage';
import { errorTerminal } from './standard-streams';
import { describeStatistics } from './statistics';
import { watchForStop, writeOnStop } from './stop';

/** What a command's work is given. */
export interface Job extends Reader {
  /** The seed, the threads, the signal and the progress bar. Pass it wherever run options are wanted. */
  readonly run: Run;
  /** Writes to stderr, clear of the progress bar. */
  warn(message: string): void;
  /** Shows a result on the way, above the progress bar. */
  tell(line: string): void;
  /** What to write to stderr if the run is out of time or memory, or is interrupted. */
  onStop(partial: () => Iterable<string>): void;
}

/** After Ctrl-C or the time limit, a run gets this long to remove its keys from Redis. */
const tidyMilliseconds = 450;

/** Makes the work a command's action. The work runs under the common flags, and the chunks that it returns are written. */
export function setJob<Own extends Flags, Args extends unknown[]>(
  command: Command,
  work: (job: Job, flags: Own, ...args: Args) => Promise<Chunks>,
): void {
  command.action(() => {
    const flags = command.opts<Own>();
    const args = command.processedArgs.map(unmark) as Args;
    return runJob(command.name(), flags, (job) => work(job, flags, ...args));
  });
}

async function runJob(command: string, flags: Flags, work: (job: Job) => Promise<Chunks>): Promise<void> {
  const output = openOutput(flags.output);
  const bar = process.env.TERM === 'dumb' ? undefined : new ProgressBar(errorTerminal);
  let current: Run | undefined;
  let ring: Circumstances['ring'];
  const circumstances = (): Circumstances => ({
    command,
    // A cluster's executor counts the threads of other machines.
    threads: flags.threads ?? (flags.redis ? undefined : current?.executor.concurrency) ?? defaultThreadCount(),
    hasAddressLimit: Number.isFinite(addressSpaceLimit()),
    hasCheckpoint: flags.checkpoint !== undefined,
    ring,
  });
  const { signal, stopped } = watchForStop(flags, circumstances);
  const onWarning = (message: string): void => {
    bar?.erase();
    warn(message);
  };
  checkThreads(flags.threads);
  const options = {
    ...libraryOptions(flags),
    executor: executorFor(flags.threads, onWarning),
    signal,
    onWarning,
    onProgress: bar?.update.bind(bar),
    onActivity: bar?.showActivity.bind(bar),
  };

  async function compute(run: Run, claim: (system: System) => void): Promise<Chunks> {
    current = run;
    const reader = createReader(options, {
      timed: (step) => timed('reading', step),
      warn: onWarning,
      accept(system) {
        ring ??= system.ring;
        claim(system);
        // A format that cannot express the ring is refused before the work, not after it.
        writeBasis(flags.format, system.ring, [], {}, options);
      },
    });
    return work({ ...reader, run, warn: onWarning, tell: (line) => bar?.tell(line), onStop: writeOnStop });
  }

  async function timed<R>(stage: string, step: () => Promise<R>): Promise<R> {
    const start = performance.now();
    const result = await step();
    current?.charge(stage, start);
    return result;
  }

  const computed = withRun(options, compute).finally(() => void options.executor.close());
  try {
    const chunks = await Promise.race([computed, stopped]);
    bar?.close();
    await Promise.race([timed('writing', () => output.write(chunks, signal)), stopped]);
  } catch (error) {
    throw memoryFailure(error, circumstances());
  } finally {
    bar?.close();
    if (flags.redis)
      await Promise.race([computed.catch(() => {}), new Promise((done) => setTimeout(done, tidyMilliseconds).unref())]);
    if (flags.stats && current) process.stderr.write(describeStatistics(current.statistics));
  }
}
