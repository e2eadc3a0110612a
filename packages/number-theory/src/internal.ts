export { explainBigintOverflow, fitsBigint } from './bigint-limit';
