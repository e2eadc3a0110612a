export { checkDegree, degreeLimitOf } from './degree-limit';
