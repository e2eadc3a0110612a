export { type Solution, type Solutions, type SolveOptions, solve, tasks, type Value } from './solve';
