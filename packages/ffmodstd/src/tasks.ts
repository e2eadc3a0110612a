import { tasks as basisTasks } from '@modlift/modstd';
import { type Algorithm, standardBasis } from '@modlift/modstd/internal';
import { type Task, tasksOf } from '@modlift/modular';
import { atPrimesAndPoints } from './at-primes';
import { divisionTask, estimateTask } from './division/tasks';
import { pointTasks } from './point-tasks';

/** What a worker must serve to run an algorithm over Q(t) and F_p(t). */
export function functionFieldTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...tasksOf(atPrimesAndPoints(algorithm)), ...Object.values(pointTasks(algorithm))];
}

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...basisTasks, ...functionFieldTasks(standardBasis), estimateTask, divisionTask];
