import { type Algorithm, primeDomainTasks } from '@modlift/modstd/internal';
import type { Task } from '@modlift/modular';
import { numberFieldTasks } from '@modlift/nfmodstd/internal';

export { tasks } from '@modlift/nfmodstd';

/** What a worker must serve to run an algorithm over every domain. */
export function domainTasks(algorithm: Algorithm<object, unknown>): Task[] {
  return [...primeDomainTasks(algorithm), ...numberFieldTasks(algorithm)];
}
