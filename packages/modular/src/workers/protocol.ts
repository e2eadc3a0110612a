import type { ActivityListener } from '../activity';
import type { Team } from '../executor';

/** What a worker is asked. All of it survives a structured clone. */
export interface WorkerRequest {
  readonly task: string;
  readonly sharedId: number;
  /** Left out when the worker probably has it. */
  readonly shared?: object;
  readonly args: unknown;
  /** In shared memory, where there is any. The word turns nonzero when the result is no longer wanted. */
  readonly cancelled?: Int32Array;
  /** @internal For a task that other workers may join. */
  readonly team?: Team;
  /** @internal The worker is to join the task of that team, until it is cancelled. */
  readonly helps?: boolean;
  /** @internal How to tell of the task's activity: in these shared words, or by messages where no memory is shared. */
  readonly reportsTo?: Int32Array | 'messages';
}

export type WorkerReply =
  | { readonly status: 'done'; readonly result: unknown }
  | { readonly status: 'failed'; readonly error: Record<string, unknown> }
  | { readonly status: 'cancelled' | 'unknown task' | 'missing shared' };

/** Some workers that each answer requests with the function that `serve` gives. */
export interface WorkerPool {
  /** @internal The workers are threads, to which a request can carry a memory. */
  readonly sharesMemory?: boolean;
  /** @internal The memory in which the next free worker last led a team. It can go on there with all that it has set up. */
  readonly nextMemoryId?: number;
  /**
   * Has a free worker answer. If `kill` is aborted first, that worker is to be stopped by force and replaced.
   * The promise rejects if the worker dies, and the request is then sent again.
   */
  send(
    request: WorkerRequest,
    kill: AbortSignal,
    /** @internal */
    onActivity?: ActivityListener,
  ): Promise<WorkerReply>;
  close(): Promise<void>;
}

/** A structured clone keeps neither the name nor the properties of an error that is not built in. */
export function flattenError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { message: String(error) };
  const plain = Object.entries(error).filter(([, value]) => typeof value !== 'object' && typeof value !== 'function');
  return { ...Object.fromEntries(plain), name: error.name, message: error.message, stack: error.stack };
}

export function reviveError(error: Record<string, unknown>): Error {
  return Object.assign(error.name === 'RangeError' ? new RangeError() : new Error(), error);
}
