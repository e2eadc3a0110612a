import { type ActivityListener, reportingPoll } from './activity';

/** @internal The shared memory of the threads that work on one task. `control` is 256 bytes that start as zeros. */
export interface Team {
  readonly memory: WebAssembly.Memory;
  readonly control: Int32Array;
  /** Names the memory, which reaches a thread as a new object every time. */
  readonly memoryId: number;
  /** How many teams have had the memory before. */
  readonly turn: number;
}

/** @internal How idle workers can share the work of a task. Its result must not depend on them. */
export interface Teamwork {
  /** Undefined if there can be none. A memory is used for one task after another. */
  createMemory(): WebAssembly.Memory | undefined;
  /** Runs the task so that others may join it and leave it at any time. */
  lead<Result>(team: Team, task: () => Result): Result;
  /** Takes part until `poll` throws. */
  help(team: Team, poll: () => void): never;
}

/** A pure function that an executor may run in another thread or on another machine. Input and result are plain data. */
export interface Task<Shared = never, Args = never, Result = unknown> {
  /** How a worker finds it. */
  readonly name: string;
  /**
   * For a task beside which no other runs. Workers would only keep the calling thread responsive, and handing the task
   * over starts it afresh. So it may stay in the calling thread for this many times the usual head start.
   */
  readonly headStarts?: number;
  /** @internal */
  readonly teamwork?: Teamwork;
  /** Long work calls `poll` now and then, which throws when the result is no longer wanted. */
  run(shared: Shared, args: Args, poll: () => void): Result;
  /**
   * Only on a task that takes a list of primes, and whose wrong results the scheme survives if they have the right form.
   * Such a task may run on a machine that is not trusted, and this tells whether its answer has that form.
   */
  isWellFormed?(result: unknown, shared: Shared, args: Args): boolean;
}

/** Decides where tasks run. */
export interface Executor {
  /** How many tasks are worth running at once. The number may change during a run. */
  readonly concurrency: number;
  /**
   * Runs a task, or rejects with the signal's reason. `shared` is the large part of its input: it never changes, and
   * a worker that is given the same object again need not fetch it again.
   */
  run<Shared extends object, Args, Result>(
    task: Task<Shared, Args, Result>,
    shared: Shared,
    args: Args,
    signal?: AbortSignal,
    /** @internal */
    onActivity?: ActivityListener,
  ): Promise<Result>;
}

/** The event loop gets a turn this often, so that timers can abort a run. */
const TURN_MILLISECONDS = 30;

/** Runs tasks one after the other in the calling thread. */
export function createInlineExecutor(): Executor {
  let lastTurn = performance.now();
  return {
    concurrency: 1,
    async run<Shared, Args, Result>(
      task: Task<Shared, Args, Result>,
      shared: Shared,
      args: Args,
      signal?: AbortSignal,
      onActivity?: ActivityListener,
    ): Promise<Result> {
      if (performance.now() - lastTurn > TURN_MILLISECONDS) {
        await new Promise((resolve) => setTimeout(resolve));
        lastTurn = performance.now();
      }
      const poll = reportingPoll(() => signal?.throwIfAborted(), onActivity);
      poll();
      return task.run(shared, args, poll);
    },
  };
}
