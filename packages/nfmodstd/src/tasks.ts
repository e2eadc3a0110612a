import { tasks as basisTasks } from '@modlift/modstd';
import type { Task } from '@modlift/modular';
import { leastFactorTask, numberFieldBasis, numberFieldTasks } from './domain';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...basisTasks, ...numberFieldTasks(numberFieldBasis), leastFactorTask];
