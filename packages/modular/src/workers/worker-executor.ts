import { onAbort } from '../abort';
import { type ActivityListener, watchActivity } from '../activity';
import { createInlineExecutor, type Executor, type Task } from '../executor';
import { Helpers } from './helpers';
import { reviveError, type WorkerPool, type WorkerReply, type WorkerRequest } from './protocol';

export interface WorkerExecutor extends Executor {
  /** Starts the workers ahead of their first task. */
  start(): void;
  /** Stops the workers. Workers also stop by themselves when idle, and start again when needed. */
  close(): Promise<void>;
}

export interface WorkerExecutorOptions {
  readonly concurrency: number;
  /**
   * Workers take a while to start, so tasks run in the calling thread for this many milliseconds in all,
   * and small problems never wait for one. Short tasks count a third of their time. 90 by default.
   */
  readonly headStart?: number;
  /** @internal The first so many milliseconds of work do not count toward the head start. */
  readonly warmUp?: number;
  /** Told once if a worker cannot start, and of each task that the workers do not serve. By default `console.warn`. */
  readonly onWarning?: (message: string) => void;
}

/** A cancelled task that does not notice within this time loses its worker. */
const GRACE_MILLISECONDS = 400;

/** Idle workers give their memory back after this time. */
const IDLE_MILLISECONDS = 10_000;

/** A task that outlives this many workers is what kills them. */
const MOST_DEATHS = 3;

const HAND_OVER = Symbol('hand over');

/** A timer that does not keep Node running. */
function later(action: () => void, milliseconds: number): ReturnType<typeof setTimeout> {
  const timer = setTimeout(action, milliseconds);
  timer.unref?.();
  return timer;
}

class PooledExecutor implements WorkerExecutor {
  concurrency: number;
  private readonly headStart: number;
  private readonly warn: (message: string) => void;
  private readonly inline: Executor = createInlineExecutor();
  private readonly unserved: Set<string> = new Set();
  private readonly sharedIds: WeakMap<object, { id: number; sent: number }> = new WeakMap();
  private readonly helpers: Helpers;
  private nextId = 0;
  private pool: WorkerPool | undefined;
  /** A worker could not start, and none is tried again. */
  private isAlone = false;
  private warmUp: number;
  private inlineMilliseconds = 0;
  private busy = 0;
  private idleTimer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly createPool: (giveUp: (cause: unknown) => void) => WorkerPool,
    {
      concurrency,
      headStart = 90,
      warmUp = 0,
      onWarning = (message) => console.warn(`modlift: ${message}`),
    }: WorkerExecutorOptions,
  ) {
    if (!Number.isInteger(concurrency) || concurrency < 1) {
      throw new RangeError(`expected a positive whole number of workers, got ${concurrency}`);
    }
    this.concurrency = concurrency;
    this.helpers = new Helpers(concurrency);
    this.headStart = headStart;
    this.warmUp = warmUp;
    this.warn = onWarning;
  }

  async run<Shared extends object, Args, Result>(
    task: Task<Shared, Args, Result>,
    shared: Shared,
    args: Args,
    signal?: AbortSignal,
    onActivity?: ActivityListener,
  ): Promise<Result> {
    signal?.throwIfAborted();
    if (this.isAlone || this.unserved.has(task.name)) return this.inline.run(task, shared, args, signal, onActivity);
    clearTimeout(this.idleTimer);
    this.busy++;
    try {
      const early = this.tryHere(task, shared, args);
      if (early !== HAND_OVER) return early;
      const reply = await this.askUntilAnswered(task, shared, args, signal, onActivity);
      if (reply?.status === 'done') return reply.result as Result;
      if (reply?.status === 'failed') throw reviveError(reply.error);
      if (!this.isAlone && !this.unserved.has(task.name)) {
        this.warn(`the workers do not serve the task ${task.name}, so it runs in one thread: add it to their tasks`);
      }
      this.unserved.add(task.name);
      return await this.inline.run(task, shared, args, signal, onActivity);
    } finally {
      if (--this.busy === 0 && this.pool) this.idleTimer = later(() => void this.close(), IDLE_MILLISECONDS);
    }
  }

  start(): void {
    this.workers();
  }

  async close(): Promise<void> {
    const { pool } = this;
    clearTimeout(this.idleTimer);
    this.pool = undefined;
    this.inlineMilliseconds = 0;
    this.helpers.releaseMemory();
    await pool?.close();
  }

  /** Undefined if the workers cannot start. */
  private workers(): WorkerPool | undefined {
    try {
      if (!this.isAlone) this.pool ??= this.createPool((cause) => this.giveUp(cause));
    } catch (cause) {
      this.giveUp(cause);
    }
    return this.isAlone ? undefined : this.pool;
  }

  private giveUp(cause: unknown): void {
    if (this.isAlone) return;
    this.isAlone = true;
    this.concurrency = 1;
    void this.close();
    const [reason] = String((cause as Error | undefined)?.message ?? cause).split('\n');
    this.warn(`a worker could not start, so all work runs in one thread: ${reason}`);
  }

  /** Runs a task within what is left of the head start. The workers are started when a third of it is gone. */
  private tryHere<Shared, Args, Result>(
    task: Task<Shared, Args, Result>,
    shared: Shared,
    args: Args,
  ): Result | typeof HAND_OVER {
    const start = performance.now() + this.warmUp;
    let handedOver = false;
    const poll = (): void => {
      const spent = this.inlineMilliseconds + performance.now() - start - ((task.headStarts ?? 1) - 1) * this.headStart;
      if (spent >= this.headStart / 3) this.workers();
      if (spent >= this.headStart) throw HAND_OVER;
    };
    try {
      poll();
      const run = (): Result => task.run(shared, args, poll);
      return this.pool ? this.helpers.runHere(this.pool, task.teamwork, run) : run();
    } catch (error) {
      handedOver = error === HAND_OVER;
      if (handedOver) return HAND_OVER;
      throw error;
    } finally {
      // A small problem is a few short tasks, slow only while their code is cold, as it would be again in a worker.
      const own = Math.max(0, performance.now() - start);
      this.warmUp = Math.max(0, start - performance.now());
      this.inlineMilliseconds += own < this.headStart / 3 && !handedOver ? own / 3 : own;
    }
  }

  /** Undefined if the workers cannot start. */
  private async askUntilAnswered(
    task: Task,
    shared: object,
    args: unknown,
    signal?: AbortSignal,
    onActivity?: ActivityListener,
  ): Promise<WorkerReply | undefined> {
    const pool = this.workers();
    for (let deaths = 1; !this.isAlone; deaths++) {
      try {
        return await this.ask(task, shared, args, signal, onActivity);
      } catch (error) {
        if (this.isAlone) break;
        const isTooLarge = (error as { code?: string } | undefined)?.code === 'ERR_WORKER_OUT_OF_MEMORY';
        if (signal?.aborted || this.pool !== pool || isTooLarge || deaths === MOST_DEATHS) throw error;
      }
    }
    return undefined;
  }

  private async ask(
    task: Task,
    shared: object,
    args: unknown,
    signal?: AbortSignal,
    onActivity?: ActivityListener,
  ): Promise<WorkerReply> {
    const record = this.sharedIds.get(shared) ?? { id: this.nextId++, sent: 0 };
    this.sharedIds.set(shared, record);
    const request = { task: task.name, sharedId: record.id, args };
    const send = (sent: WorkerRequest): Promise<WorkerReply> => this.send(task, sent, signal, onActivity);
    const reply = await send(record.sent++ < this.concurrency ? { ...request, shared } : request);
    return reply.status === 'missing shared' ? send({ ...request, shared }) : reply;
  }

  private send(
    { teamwork }: Task,
    request: WorkerRequest,
    signal?: AbortSignal,
    onActivity?: ActivityListener,
  ): Promise<WorkerReply> {
    signal?.throwIfAborted();
    const pool = this.workers();
    if (!pool) return Promise.resolve({ status: 'unknown task' });
    const cancelled = typeof SharedArrayBuffer === 'function' ? new Int32Array(new SharedArrayBuffer(4)) : undefined;
    const kill = new AbortController();
    // A task that was given up may go on for a while.
    const listener: ActivityListener | undefined = onActivity && ((now) => signal?.aborted || onActivity(now));
    const watch = listener && cancelled && watchActivity(listener);
    const reportsTo = watch?.words ?? (listener && 'messages');
    return new Promise((resolve, reject) => {
      let grace: ReturnType<typeof setTimeout> | undefined;
      const cancel = (): void => {
        if (cancelled) Atomics.store(cancelled, 0, 1);
        grace = later(() => kill.abort(), GRACE_MILLISECONDS);
        reject(signal?.reason);
      };
      const replied = this.helpers.send(
        pool,
        { ...request, cancelled, ...(reportsTo && { reportsTo }) },
        teamwork,
        kill,
        listener,
      );
      const stopListening = onAbort(signal, cancel);
      replied.then(resolve, reject).finally(() => {
        clearTimeout(grace);
        watch?.stop();
        stopListening();
      });
    });
  }
}

/**
 * An executor on any kind of workers, which it starts when they are first needed.
 * A task that the workers do not serve runs in the calling thread, after a warning. So do all tasks once `createPool` has
 * thrown or its pool has called `giveUp` because a worker cannot start.
 */
export function createWorkerExecutor(
  createPool: (giveUp: (cause: unknown) => void) => WorkerPool,
  options: WorkerExecutorOptions,
): WorkerExecutor {
  return new PooledExecutor(createPool, options);
}
