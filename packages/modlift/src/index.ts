export type { Input } from '@modlift/formats';
export type { Progress, Statistics } from '@modlift/modular';
export { InputError } from '@modlift/polynomial';
export {
  type AdjointOptions,
  type AdjointResult,
  adjoint,
  jacobianIdeal,
  type NormalizeOptions,
  type NormalizeResult,
  normalize,
  type SingularLocusResult,
  singularLocus,
} from './curves';
export {
  type DecomposeOptions,
  type DecomposeResult,
  decompose,
  type PrimesOptions,
  type PrimesResult,
  primes,
  radical,
} from './decompose';
export { type FactorResult, factor } from './factor';
export { type GroebnerResult, groebner } from './groebner';
export {
  contains,
  eliminate,
  type HilbertResult,
  hilbert,
  type IdealResult,
  idealsEqual,
  intersect,
  quotient,
  radicalContains,
  reduce,
  saturate,
} from './ideals';
export type { Options } from './options';
export type { Result } from './session';
export { type SolveOptions, solve } from './solve';
export type { Branch, Family, Solution, SolveResult, Value } from './solve-result';
export { type BasisFault, type VerifyResult, verify } from './verify';
