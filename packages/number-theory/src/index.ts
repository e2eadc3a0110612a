export { type Congruence, chineseRemainder, combineCongruences } from './chinese-remainder';
export { type Lift, liftErrorTolerant } from './error-tolerant';
export { fareyPreimage } from './farey';
export { extendedGcd, gcd, lcm, modularInverse } from './gcd';
export { absolute, bitLength, integerSquareRoot, modulo } from './integer';
export { liftMaximalQuotient } from './maximal-quotient';
export { modularPower } from './power';
export { isPrime, randomPrime } from './primes';
export { createRandom, type Random } from './random';
export {
  addRationals,
  compareRationals,
  divideRationals,
  formatRational,
  multiplyRationals,
  type Rational,
  rational,
  subtractRationals,
} from './rational';
export { type ReconstructionOptions, reconstructRational } from './reconstruct';
export { liftVector } from './vector';
export { invertModulo, multiplyModulo, reduceRational } from './word';
