export { functionFieldDomain } from './domain';
export { functionFieldTasks, tasks } from './tasks';
