import { tasks as basisTasks } from '@modlift/domains';
import { domainTasks } from '@modlift/domains/internal';
import type { Task } from '@modlift/modular';
import { lowerPartAlgorithm } from './lower-part';
import { minorsTask } from './minors';
import { remainderAlgorithm } from './remainders';

/** What a worker must serve for the functions of this package to run there. */
export const tasks: readonly Task[] = [
  ...basisTasks,
  ...domainTasks(lowerPartAlgorithm),
  ...domainTasks(remainderAlgorithm),
  minorsTask,
];
