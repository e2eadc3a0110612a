import { tasks as functionFieldBasisTasks } from '@modlift/ffmodstd';
import { functionFieldTasks } from '@modlift/ffmodstd/internal';
import { type Algorithm, primeDomainTasks } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { tasks as numberFieldBasisTasks } from '@modlift/nfmodstd';
import { numberFieldTasks } from '@modlift/nfmodstd/internal';

/** What a worker must serve for this package's functions to run there. */
export const tasks: readonly Task[] = [...new Set([...numberFieldBasisTasks, ...functionFieldBasisTasks])];

/** What a worker must serve to run an algorithm over every domain. */
export function domainTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...primeDomainTasks(algorithm), ...numberFieldTasks(algorithm), ...functionFieldTasks(algorithm)];
}
