import { tasks as decompositionTasks } from '@modlift/decompose';
import { tasks as idealTasks } from '@modlift/ideal';
import { finiteFieldTask } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { closedFormTask } from './closed-forms/closed-forms';
import { sieveTask } from './closed-forms/sieve';
import { pointsAlgorithm } from './finite-field';
import { determinantTask, discriminantTask } from './parameters/determinant';
import { pointTask } from './points';
import { angleTask } from './translation/angles';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [
  ...decompositionTasks,
  ...idealTasks,
  pointTask,
  sieveTask,
  closedFormTask,
  angleTask,
  finiteFieldTask(pointsAlgorithm),
  determinantTask,
  discriminantTask,
];
