export { type FiniteSolutions, type FiniteSolveOptions, solveOverFiniteField } from './finite-field';
export { type Solution, type Solutions, type SolveOptions, solve, type Value } from './solve';
export { tasks } from './tasks';
