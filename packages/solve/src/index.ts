export type { Family, Solution, Solutions, SolveOptions, Value } from './answer';
export { type FiniteSolutions, type FiniteSolveOptions, solveOverFiniteField } from './finite-field';
export { solveWithParameters } from './generic';
export type { GenericBranch, GenericSolutions, GenericSolveOptions } from './parameters/answer';
export { solve } from './solve';
export { tasks } from './tasks';
