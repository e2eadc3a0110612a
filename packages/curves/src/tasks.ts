import { tasks as idealTasks } from '@modlift/ideal';
import { type Task, tasksOf } from '@modlift/modular';
import { tasks as decompositionTasks } from '@modlift/primdec';
import { formsAlgorithm, formsTask } from './adjoint/linear-algebra';
import { curveAlgorithm, planTask } from './lifting/algorithms';
import { answerTasks } from './lifting/answer';
import { minorsTask } from './minors';

/** What a worker must serve for the functions of this package to run there. */
export const tasks: readonly Task[] = [
  ...idealTasks,
  ...decompositionTasks,
  ...tasksOf(curveAlgorithm),
  ...tasksOf(formsAlgorithm),
  ...answerTasks,
  planTask,
  formsTask,
  minorsTask,
];
