export { type Division, type DivisionOptions, divide, planDivisions } from './division';
export { f4, learn, type PackedBasis, packedF4 } from './f4';
export { OutOfMemoryError } from './kernel';
export { LANES } from './lanes';
export type { F4Options } from './options';
export { replay } from './replay';
export { divideSparsely, type SparseQuotients } from './sparse-division';
export type { Trace } from './trace';
