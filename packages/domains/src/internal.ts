export { domainOf } from './domain-of';
export { basisIn, inOrderingOf } from './groebner-basis';
export { scalarsOf } from './scalars';
export { domainTasks } from './tasks';
