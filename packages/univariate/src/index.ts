export type { Coefficients, Division } from './arithmetic';
export type { PolynomialCongruence } from './chinese-remainder';
export type { DegreePart } from './distinct-degree';
export type { Bezout } from './gcd';
export { multiplyOverIntegers } from './kronecker';
export { comparePolynomials, type FieldModulus, type PollOptions, type UnivariateRing, univariateRing } from './ring';
export type { Factor } from './square-free';
