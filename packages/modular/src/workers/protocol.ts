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
}

export type WorkerReply =
  | { readonly status: 'done'; readonly result: unknown }
  | { readonly status: 'failed'; readonly error: Record<string, unknown> }
  | { readonly status: 'cancelled' | 'unknown task' | 'missing shared' };

/** A structured clone keeps neither the name nor the properties of an error that is not built in. */
export function flattenError(error: unknown): Record<string, unknown> {
  if (!(error instanceof Error)) return { message: String(error) };
  const plain = Object.entries(error).filter(([, value]) => typeof value !== 'object' && typeof value !== 'function');
  return { ...Object.fromEntries(plain), name: error.name, message: error.message, stack: error.stack };
}

export function reviveError(error: Record<string, unknown>): Error {
  return Object.assign(error.name === 'RangeError' ? new RangeError() : new Error(), error);
}
