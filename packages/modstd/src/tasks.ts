import { tasks as divisionTasks } from '@modlift/division';
import type { Task } from '@modlift/modular';
import { standardBasis } from './basis-algorithm';
import { primeDomainTasks } from './domains/prime-domain';
import { escapeTask } from './proof/escaping-zeros';
import { exactTask } from './proof/exact';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...primeDomainTasks(standardBasis), exactTask, escapeTask, ...divisionTasks];
