export { functionFieldDomain } from './domain';
