export { type Factorization, factorOverRationals } from './factoring/factor';
export { polynomialGcd } from './gcd';
export { type ContentAndPrimitive, type IntegerPolynomial, type RationalPolynomial, splitContent } from './polynomial';
export { squareFreeFactors, squareFreePart } from './square-free';
