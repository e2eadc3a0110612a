export { groebnerBasis } from './groebner-basis';
export { tasks } from './tasks';
