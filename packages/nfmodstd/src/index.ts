export { nfModStd } from './nfmodstd';
export type { AlgebraicNumber } from './system';
export { tasks } from './tasks';
