import { tasks as basisTasks } from '@modlift/modstd';
import { type Task, tasksOf } from '@modlift/modular';
import { lowerPartAlgorithm } from './lower-part';
import { primeFieldRemaindersTask, remainderAlgorithm } from './remainders';

/** What a worker must serve for the functions of this package to run there. */
export const tasks: readonly Task[] = [
  ...basisTasks,
  ...tasksOf(lowerPartAlgorithm),
  ...tasksOf(remainderAlgorithm),
  primeFieldRemaindersTask,
];
