export { explainBigintOverflow, fitsBigint } from './bigint-limit';
export { combination, concatenate, Echelon, kernel, unitVector, type Vector } from './echelon';
export { log2 } from './integer';
