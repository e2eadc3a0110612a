export { type Input, readPolynomial, readPolynomials, readSystem } from './read/read';
export type { ReadOptions, System } from './read/system';
export { type Facts, type OutputFormat, outputFormats, writeBasis } from './write/basis';
export { type NamedIdeal, writeIdeals } from './write/ideals';
export { writeJson } from './write/json';
export { toLatex } from './write/latex';
export type { WriteOptions } from './write/options';
export { describeRing } from './write/text';
