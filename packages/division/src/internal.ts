export { areConsequences } from './consequences';
export { findRemainderOverFiniteField, findTruncatedRemainder } from './find-remainder';
