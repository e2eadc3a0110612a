export { divideExactly } from './exact-division';
export { type Factor, type Factorization, factorPolynomial, squareFreeFactors } from './factor';
export { functionField } from './function-field';
export { polynomialGcd } from './gcd';
