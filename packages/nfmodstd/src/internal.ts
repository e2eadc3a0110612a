export { numberFieldDomain, numberFieldTasks } from './domain';
