export { divideExactly } from './exact-division';
export { type Factorization, factorOverRationals } from './factoring/factor';
export { polynomialGcd } from './gcd';
export type { PollOptions } from './poll';
export { type ContentAndPrimitive, type IntegerPolynomial, type RationalPolynomial, splitContent } from './polynomial';
export type { Ball, Point } from './roots/ball';
export type { Root } from './roots/root';
export { complexRoots, rationalRoots, realRoots } from './roots/roots';
export { squareFreeFactors, squareFreePart } from './square-free';
