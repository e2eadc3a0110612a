export { functionFieldDomain } from './domain';
export { functionFieldTasks } from './tasks';
