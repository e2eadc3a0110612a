export {
  associatedPrimes,
  type DecomposeOptions,
  type Decomposition,
  minimalPrimes,
  type Primes,
  primaryDecomposition,
  radical,
} from './decompose';
export type { Component, Prime } from './results';
export { tasks } from './tasks';
