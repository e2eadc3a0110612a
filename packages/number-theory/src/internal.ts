export { explainBigintOverflow, fitsBigint } from './bigint-limit';
export { log2 } from './integer';
