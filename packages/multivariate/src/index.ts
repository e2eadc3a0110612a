export { divideExactly } from './exact-division';
export { functionField } from './function-field';
export { polynomialGcd } from './gcd';
