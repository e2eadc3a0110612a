import { finiteFieldTask } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { tasks as decompositionTasks } from '@modlift/primdec';
import { pointsAlgorithm } from './finite-field';
import { determinantTask, discriminantTask } from './parameters/determinant';
import { pointTask } from './points';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [
  ...decompositionTasks,
  pointTask,
  finiteFieldTask(pointsAlgorithm),
  determinantTask,
  discriminantTask,
];
