export { checkDegree, degreeLimitOf } from './degree-limit';
export { dimensionOf } from './dimension';
export { withInverses } from './inverses';
export { Algebra, degreeOrdering } from './modulo/algebra';
export { radicalOf } from './modulo/radical';
export { type Point, pointsOf } from './points';
