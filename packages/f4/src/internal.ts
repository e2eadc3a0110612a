export { divideOver } from './division';
export { f4Over } from './f4';
export { teamwork } from './kernel';
export { entryCountOf, termsOf } from './matrix-terms';
export { divideSparselyOver } from './sparse-division';
export { type WideRows, withWideRows } from './wide-rows';
