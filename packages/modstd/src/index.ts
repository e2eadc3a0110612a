export { type Basis, type LazyPolynomials, listOf } from './basis';
export { basisAlgorithm } from './basis-algorithm';
export { type DivisionProblem, findNonzeroRemainder } from './division/find-remainder';
export type { NonzeroRemainder } from './division/multipliers';
export { imageOfBasis, liftedPolynomials } from './image';
export { modStd, tasks } from './modstd';
