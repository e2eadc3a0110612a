export type { AbstractRing } from './abstract-ring';
export { derivative } from './derivative';
export type { Field } from './fields/field';
export { type FiniteExtension, type FiniteField, finiteField } from './fields/finite-field';
export type { RationalFunction } from './fields/fractions';
export { type AlgebraicNumber, type NumberField, numberField } from './fields/number-field';
export { primeField } from './fields/prime-field';
export { rationals } from './fields/rationals';
export { joinTerms } from './format';
export type { FunctionField } from './function-field';
export { dehomogenize, homogenize } from './homogenize';
export { InputError, type InputErrorCode, type Place } from './input-error';
export {
  divideMonomials,
  type Monomial,
  monomialDegree,
  monomialDivides,
  monomialLcm,
  monomialsEqual,
  multiplyMonomials,
} from './monomial';
export { dimensionAndDegree } from './monomial-ideals/dimension-and-degree';
export { type HilbertSeries, hilbertSeries } from './monomial-ideals/hilbert-series';
export { minimalMonomials } from './monomial-ideals/minimal-monomials';
export type { DimensionAndDegree } from './monomial-ideals/size-by-slices';
export { standardMonomials } from './monomial-ideals/standard-monomials';
export { MonomialTable } from './monomial-table';
export { matrixOrdering } from './orderings/matrix-ordering';
export type { Matrix, Ordering } from './orderings/ordering';
export { parseOrdering } from './orderings/parse-ordering';
export {
  type PackedPolynomials,
  packPolynomials,
  packSupport,
  type Support,
  unpackMonomials,
  unpackPolynomials,
} from './packed';
export { Evaluator, type Quotient, type Value } from './parse/evaluator';
export type { Expansion } from './parse/expansion';
export { parseExpression, type Semantics } from './parse/grammar';
export { inputLimits } from './parse/limits';
export { Scanner } from './parse/scanner';
export { isHomogeneous, type Polynomial, type Term, totalDegree } from './polynomial';
export { PolynomialRing } from './ring';
export { evaluate, substitute } from './substitute';
