import { type Activity, type ActivityListener, reportingPoll, storeActivity } from '../activity';
import type { Task } from '../executor';
import { flattenError, type WorkerReply, type WorkerRequest } from './protocol';

/** A worker keeps this many shared inputs. One can be as large as a trace. */
const KEPT = 4;

/** A worker's side of `createWorkerExecutor`: the function that answers its requests. */
export function serve(tasks: readonly Task[]): (request: WorkerRequest) => WorkerReply {
  return serveReporting(tasks);
}

/** Like `serve`, for a worker that can `post` messages while a task runs. */
export function serveReporting(
  tasks: readonly Task[],
  post?: ActivityListener,
): (request: WorkerRequest) => WorkerReply {
  const byName = new Map<string, Task<object, unknown>>(tasks.map((task) => [task.name, task]));
  const kept = new Map<number, object>();
  const sharedOf = (request: WorkerRequest): object | undefined => {
    const shared = kept.get(request.sharedId) ?? request.shared;
    kept.delete(request.sharedId);
    if (shared) kept.set(request.sharedId, shared);
    for (const id of [...kept.keys()].slice(0, -KEPT)) kept.delete(id);
    return shared;
  };
  return (request) => {
    const task = byName.get(request.task);
    if (!task) return { status: 'unknown task' };
    const { team, cancelled, reportsTo } = request;
    const isCancelled = (): boolean => cancelled !== undefined && Atomics.load(cancelled, 0) !== 0;
    const check = (): void => {
      if (isCancelled()) throw new Error('cancelled');
    };
    const tell = reportsTo === 'messages' ? post : reportsTo && ((now: Activity) => storeActivity(reportsTo, now));
    const poll = reportingPoll(check, tell);
    try {
      if (team && request.helps) task.teamwork?.help(team, poll);
      const shared = sharedOf(request);
      if (!shared) return { status: 'missing shared' };
      const run = (): unknown => task.run(shared, request.args, poll);
      return { status: 'done', result: team && task.teamwork ? task.teamwork.lead(team, run) : run() };
    } catch (error) {
      return isCancelled() ? { status: 'cancelled' } : { status: 'failed', error: flattenError(error) };
    }
  };
}
