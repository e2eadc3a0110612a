import { tasks as curveTasks } from '@modlift/curves';
import { tasks as decomposeTasks } from '@modlift/decompose';
import type { Task } from '@modlift/modular';
import { tasks as solveTasks } from '@modlift/solve';
import { multivariateFactorTask } from './factor-multivariate';
import { irreducibilityTask } from './factor-number-field';
import { factorTask } from './factor-task';

/** Everything that a worker of the front door or of the command line can be asked to run. */
export const tasks: readonly Task[] = [
  ...curveTasks,
  ...solveTasks,
  ...decomposeTasks,
  factorTask,
  multivariateFactorTask,
  irreducibilityTask,
];
