export { domainOf } from './domain-of';
export { basisIn, inOrderingOf } from './groebner-basis';
export { domainTasks } from './tasks';
