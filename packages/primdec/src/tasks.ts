import { tasks as basisTasks } from '@modlift/modstd';
import { type Task, tasksOf } from '@modlift/modular';
import { componentAlgorithm, radicalAlgorithm } from './lifting/bases';
import { branchAlgorithm } from './lifting/branches';
import { factorTask, restrictionAlgorithm, subtractionTask } from './lifting/factor-branch';
import { minimalPolynomialAlgorithm } from './minimal-polynomial';
import { decomposeTask, radicalTask } from './prime-field';
import { vanishingTask } from './proof/vanishing';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [
  ...basisTasks,
  ...tasksOf(branchAlgorithm),
  ...tasksOf(componentAlgorithm),
  ...tasksOf(radicalAlgorithm),
  ...tasksOf(restrictionAlgorithm),
  ...tasksOf(minimalPolynomialAlgorithm),
  factorTask,
  subtractionTask,
  vanishingTask,
  radicalTask,
  decomposeTask,
];
