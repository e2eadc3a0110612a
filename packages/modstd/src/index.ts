export { type Basis, type LazyPolynomials, listOf } from './basis';
export { basisAlgorithm } from './basis-algorithm';
export { type DivisionProblem, findNonzeroRemainder } from './division/find-remainder';
export type { NonzeroRemainder } from './division/multipliers';
export { imageOfBasis, liftedPolynomials } from './image';
export { modStd, tasks } from './modstd';
/** @internal */
export { exponentsOf } from './monomial-names';
export { Pipeline, replayStages, type Stage } from './pipeline';
export type { GroundField } from './proof/ground-field';
export { provedBasis } from './proof/proved-basis';
/** @internal */
export { hasOnlyStandardMonomials, isReduced } from './proof/reduced';
export { computeBasis, type Steps } from './route';
