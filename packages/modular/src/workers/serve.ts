import type { Task } from '../executor';
import { flattenError, type WorkerReply, type WorkerRequest } from './protocol';

/** A worker keeps this many shared inputs. One can be as large as a trace. */
const KEPT = 4;

/** A worker's side of `createWorkerExecutor`: the function that answers its requests. */
export function serve(tasks: readonly Task[]): (request: WorkerRequest) => WorkerReply {
  const byName = new Map<string, Task<object, unknown>>(tasks.map((task) => [task.name, task]));
  const kept = new Map<number, object>();
  return (request) => {
    const task = byName.get(request.task);
    if (!task) return { status: 'unknown task' };
    const shared = kept.get(request.sharedId) ?? request.shared;
    if (!shared) return { status: 'missing shared' };
    kept.delete(request.sharedId);
    kept.set(request.sharedId, shared);
    for (const id of [...kept.keys()].slice(0, -KEPT)) kept.delete(id);

    const isCancelled = (): boolean => request.cancelled !== undefined && Atomics.load(request.cancelled, 0) !== 0;
    const poll = (): void => {
      if (isCancelled()) throw new Error('cancelled');
    };
    try {
      return { status: 'done', result: task.run(shared, request.args, poll) };
    } catch (error) {
      return isCancelled() ? { status: 'cancelled' } : { status: 'failed', error: flattenError(error) };
    }
  };
}
