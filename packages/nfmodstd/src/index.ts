export { nfModStd } from './nfmodstd';
export { tasks } from './tasks';
