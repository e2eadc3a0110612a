export { domainOf } from './domain-of';
export { domainTasks } from './tasks';
