export type { Component } from './component';
export type { DegreeLimit } from './degree-limit';
export { decomposeModulo, type ModuloOptions, radicalModulo } from './finite-field';
export type { Branch } from './lifting/branch';
export type { Representation } from './lifting/branches';
export { minimalPolynomial } from './minimal-polynomial';
export { type Method, methods } from './modulo/eliminant';
export {
  type AssociatedPrimes,
  associatedPrimes,
  type Decomposition,
  type DecompositionOptions,
  primaryDecomposition,
  radical,
  type Verdict,
} from './primdec';
export { univariateRepresentation } from './representation';
export { tasks } from './tasks';
