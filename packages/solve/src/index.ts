export { type FiniteSolutions, type FiniteSolveOptions, solveOverFiniteField } from './finite-field';
export { solveWithParameters } from './generic';
export type { GenericBranch, GenericSolutions, GenericSolveOptions } from './parameters/answer';
export { type Solution, type Solutions, type SolveOptions, solve, type Value } from './solve';
export { tasks } from './tasks';
