export type { AdjointChoices, Method as AdjointMethod } from '@modlift/curves';
export type { Component } from '@modlift/decompose';
export type { Input, ReadOptions } from '@modlift/formats';
export type { DroppedPrime, Executor, ImageStore, Progress, RunOptions, Statistics } from '@modlift/modular';
export { InputError, type InputErrorCode, type Place } from '@modlift/polynomial';
export type { DegreeLimit, Method } from '@modlift/primdec';
export type { Family as FamilyOf } from '@modlift/solve';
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
export { type EquationValue, equation } from './equation';
export type { RunErrorCode } from './errors';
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
