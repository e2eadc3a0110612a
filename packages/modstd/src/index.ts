export type { Basis, LazyPolynomials } from './basis';
export { imageOfBasis, liftedPolynomials } from './image';
export { modStd, tasks } from './modstd';
