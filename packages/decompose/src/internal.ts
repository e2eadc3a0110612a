export type { Poly, Ring } from './cells/cell';
export { dependentVariables } from './generic-fibre';
export { generatedBy, holdsAll, type Ideal, imagesOf } from './ideal';
export { minimalPrimesOf } from './minimal-primes';
export { overPrimeField } from './scalars';
