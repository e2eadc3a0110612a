import { tasks as idealTasks } from '@modlift/ideal';
import { primeDomainTasks } from '@modlift/modstd/internal';
import { type Task, tasksOf } from '@modlift/modular';
import { splitAlgorithm } from './finite-field';
import { componentAlgorithm } from './lifting/bases';
import { branchAlgorithm } from './lifting/branches';
import { factorTask, restrictionAlgorithm, subtractionTask } from './lifting/factor-branch';
import { pieceTasks } from './lifting/piece-tasks';
import { minimalPolynomialAlgorithm } from './minimal-polynomial';
import { radicalAlgorithm } from './modulo/radical';
import { groundFactorTask } from './parameters/factor-task';
import { vanishingTask } from './proof/vanishing';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [
  ...idealTasks,
  ...[branchAlgorithm, componentAlgorithm, radicalAlgorithm, splitAlgorithm].flatMap(primeDomainTasks),
  ...tasksOf(restrictionAlgorithm),
  ...tasksOf(minimalPolynomialAlgorithm),
  factorTask,
  groundFactorTask,
  subtractionTask,
  ...pieceTasks,
  vanishingTask,
];
