export { areConsequences } from './consequences';
export { findTruncatedRemainder } from './find-remainder';
