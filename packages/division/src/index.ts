export { type DivisionProblem, findRemainderOverPrimeField, findRemainderOverRationals } from './find-remainder';
export type { NonzeroRemainder } from './multipliers';
export { tasks } from './tasks';
