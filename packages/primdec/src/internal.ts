export { checkDegree, degreeLimitOf } from './degree-limit';
export { Algebra } from './modulo/algebra';
