import { type Algorithm, standardBasis } from '@modlift/modstd/internal';
import { type Task, tasksOf } from '@modlift/modular';
import { atPrimesAndPoints } from './at-primes';
import { pointTasks } from './point-tasks';

/** What a worker must serve to run an algorithm over Q(t) and F_p(t). */
export function functionFieldTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...tasksOf(atPrimesAndPoints(algorithm)), ...Object.values(pointTasks(algorithm))];
}

/** What a worker must serve for bases and their proofs, beside the tasks of `@modlift/modstd`. */
export const tasks: readonly Task[] = [...functionFieldTasks(standardBasis)];
