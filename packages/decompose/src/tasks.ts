import { primeDomainTasks } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { tasks as finiteTasks } from '@modlift/primdec';
import { exploreTask } from './cells/explore';
import { saturationAlgorithm } from './saturation';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...finiteTasks, ...primeDomainTasks(saturationAlgorithm), exploreTask];
