import { tasks as idealTasks } from '@modlift/ideal';
import { primeDomainTasks } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { tasks as decompositionTasks } from '@modlift/primdec';
import { formsAlgorithm } from './adjoint/linear-algebra';
import { algorithms } from './lifting/algorithms';
import { conductorTask, surveyTask } from './lifting/share-out';

/** What a worker must serve for the functions of this package to run there. */
export const tasks: readonly Task[] = [
  ...idealTasks,
  ...decompositionTasks,
  ...[...Object.values(algorithms), formsAlgorithm].flatMap(primeDomainTasks),
  surveyTask,
  conductorTask,
];
