export type { DivisionProblem, NonzeroRemainder } from '@modlift/division';
export { type Basis, type LazyPolynomials, listOf } from './basis';
export type { Stage } from './context/stage';
export { basisAlgorithm, computeBasis, Pipeline, replayStages, type Steps } from './deprecated';
export { imageOfBasis, liftedPolynomials } from './image';
export { findNonzeroRemainder, modStd } from './modstd';
export type { GroundField } from './proof/ground-field';
export { provedBasis } from './proof/proved-basis';
export { tasks } from './tasks';
